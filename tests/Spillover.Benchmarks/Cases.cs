using Spillover.Data;
using Spillover.Methods;

namespace Spillover.Benchmarks;

/// <summary>Rolling runs and reading, on seeded simulated data and through the public calls.</summary>
internal static class Cases
{
    private const int PaperRows = Simulated.PaperRows;

    [Case("paper")]
    public static Outcome Paper() =>
        AgainstNumPy("N 6, T 2914, p 1, W 100", Simulated.Returns(6, PaperRows), 1, 100, Scope.All);

    [Case("grid")]
    public static Outcome Grid()
    {
        int[] windows = [52, 100, 150];
        int[] horizons = [5, 10, 15];
        (Panel Returns, int Lags)[] sets = [(Simulated.Returns(6, PaperRows), 1), (Simulated.Returns(7, PaperRows), 2)];
        SensitivityGrid Run((Panel Returns, int Lags) set) =>
            SensitivityGrid.Run(set.Returns, windows, horizons, set.Lags);

        var timing = Timing.Of(() =>
            sets.SelectMany(set => Run(set).Cells).Select(cell => cell.Rolling.OutFlow).ToArray()
        );
        double seconds = 0;
        double gap = 0;
        foreach (var set in sets)
        {
            var ours = Run(set).Cells.Select(cell => cell.Rolling);
            var theirs = NumPy.Compare(set.Returns, set.Lags, windows, horizons, Scope.All, ours);
            seconds += theirs.Seconds;
            gap = Math.Max(gap, theirs.Gap);
        }

        return Compared($"18 specifications: {timing}; NumPy", timing, seconds, gap);
    }

    [Case("wide")]
    public static Outcome Wide() =>
        AgainstNumPy("N 50, T 3000, p 2, W 250", Simulated.Returns(50, 3000), 2, 250, Scope.Tables);

    [Case("long")]
    public static Outcome Long()
    {
        var usual = TimeAndScratch(PaperRows);
        var longer = TimeAndScratch(10 * PaperRows);
        return new(
            $"T 29,140: {Timing.Show(longer.Seconds)}, {longer.Seconds / usual.Seconds:F1} times T 2,914; "
                + $"allocated beyond results {longer.Bytes / 1e3:F0} KB against {usual.Bytes / 1e3:F0} KB"
        );
    }

    [Case("huge")]
    public static Outcome Huge()
    {
        var returns = Simulated.Returns(150, 3000);
        return Outcome.Of(
            "N 150, T 3000, p 1, W 500",
            () => ConnectednessSeries.Rolling(returns, 500, 1).OutFlow,
            once: true
        );
    }

    [Case("r2-wide")]
    public static Outcome WideRSquared() =>
        AgainstNumPy("rolling R², N 60, p 1, W 250, 250 windows", Simulated.Returns(60, 499), 1, 250, Scope.R2);

    [Case("tvp")]
    public static Outcome Tvp() => Rolling("TVP-VAR, N 6, T 2914", Simulated.Returns(6, PaperRows), 100, new TvpVar());

    [Case("quantile")]
    public static Outcome Quantile()
    {
        var returns = Simulated.Returns(6, PaperRows);
        return Rolling("rolling quantile VAR at 0.05, N 6, T 2914, W 200", returns, 200, new QuantileVar(0.05));
    }

    [Case("elastic")]
    public static Outcome ElasticNet()
    {
        var returns = Simulated.Returns(100, 200);
        return Rolling("elastic net, N 100, W 100, 101 windows", returns, 100, new ElasticNetVar(), once: true);
    }

    [Case("read")]
    public static Outcome Read()
    {
        var folder = Directory.CreateTempSubdirectory("spillover");
        string path = Path.Combine(folder.FullName, "prices.csv");
        File.WriteAllLines(path, PriceLines(series: 100, rows: 50_000));
        var outcome = Outcome.Of("100 series by 50,000 rows of CSV", () => PriceFiles.Read(path), once: true);
        folder.Delete(recursive: true);
        return outcome;
    }

    private static Outcome Rolling(string name, Panel returns, int window, Estimator estimator, bool once = false) =>
        Outcome.Of(name, () => ConnectednessSeries.Rolling(returns, window, 1, estimator: estimator).OutFlow, once);

    private static Outcome AgainstNumPy(string name, Panel returns, int lags, int window, Scope scope)
    {
        Estimator estimator = scope == Scope.R2 ? new RSquared() : new LeastSquares();
        ConnectednessSeries Run() => ConnectednessSeries.Rolling(returns, window, lags, estimator: estimator);

        var timing = Timing.Of(() => scope == Scope.All ? Run().OutFlow : Run().Tci);
        var (seconds, gap) = NumPy.Compare(returns, lags, [window], [10], scope, [Run()]);
        string baseline = scope == Scope.All ? "NumPy" : "NumPy (tables only)";
        return Compared($"{name}: {timing}, {timing.FirstPeak}; {baseline}", timing, seconds, gap);
    }

    private static Outcome Compared(string start, Timing ours, double theirSeconds, double gap)
    {
        double ratio = theirSeconds / ours.Median;
        return new($"{start} {Timing.Show(theirSeconds)}, {ratio:F1} times ours; answers within {gap:0E+0}", ratio);
    }

    private static (double Seconds, double Bytes) TimeAndScratch(int rows)
    {
        // A window's results: its table, seven measures of each asset, TCI, its date and its state.
        const double BytesPerWindow = (8.0 * ((6 * 6) + (7 * 6) + 1)) + 4 + 1;

        var returns = Simulated.Returns(6, rows);
        double best = Timing.Of(() => ConnectednessSeries.Rolling(returns, 100, 1).OutFlow).Best;
        long before = GC.GetTotalAllocatedBytes(precise: true);
        int windows = ConnectednessSeries.Rolling(returns, 100, 1).OutFlow.RowCount;
        long allocated = GC.GetTotalAllocatedBytes(precise: true) - before;
        return (best, allocated - (windows * BytesPerWindow));
    }

    internal static IEnumerable<string> PriceLines(int series, int rows)
    {
        var random = new Random(1);
        var columns = Enumerable.Range(1, series);
        yield return $"Date,{string.Join(',', columns.Select(i => $"S{i}"))}";
        for (int row = 0; row < rows; row++)
        {
            var prices = columns.Select(_ => $"{100 + random.NextDouble():F4}");
            yield return $"{new DateOnly(1880, 1, 1).AddDays(row):O},{string.Join(',', prices)}";
        }
    }
}
