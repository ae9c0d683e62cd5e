using System.Diagnostics;
using Spillover.Data;

namespace Spillover.Benchmarks;

/// <summary>The cases of `compare`, all on seeded simulated data and through the public calls. Each gives its line, and its ratio to NumPy if it has one.</summary>
internal static class Cases
{
    private const int PaperRows = 2914;
    private static readonly int[] Windows = [52, 100, 150],
        Horizons = [5, 10, 15];

    public static readonly OrderedDictionary<string, Func<(string Line, double? Ratio)>> All = new()
    {
        ["paper"] = () =>
            AgainstNumPy(
                "N 6, T 2914, p 1, W 100",
                Simulated.Returns(6, PaperRows),
                lags: 1,
                window: 100,
                tablesOnly: false
            ),
        ["grid"] = Grid,
        ["wide"] = () =>
            AgainstNumPy(
                "N 50, T 3000, p 2, W 250",
                Simulated.Returns(50, 3000),
                lags: 2,
                window: 250,
                tablesOnly: true
            ),
        ["long"] = Long,
        ["huge"] = () =>
            Alone(
                "N 150, T 3000, p 1, W 500",
                Simulated.Returns(150, 3000),
                returns => ConnectednessSeries.Rolling(returns, 500, 1),
                once: true
            ),
        ["tvp"] = () =>
            Alone("TVP-VAR, N 6, T 2914", Simulated.Returns(6, PaperRows), returns =>
                ConnectednessSeries.Rolling(returns, 100, 1, estimator: new TvpVar())
            ),
        ["quantile"] = () =>
            Alone("rolling quantile VAR at 0.05, N 6, T 2914, W 200", Simulated.Returns(6, PaperRows), returns =>
                ConnectednessSeries.Rolling(returns, 200, 1, estimator: new QuantileVar(0.05))
            ),
        ["elastic"] = () =>
            Alone(
                "elastic net, N 100, W 100, 101 windows",
                Simulated.Returns(100, 200),
                returns => ConnectednessSeries.Rolling(returns, 100, 1, estimator: new ElasticNetVar()),
                once: true
            ),
        ["bootstrap"] = () =>
            Alone("1,000 draws, N 6, T 2914", Simulated.Returns(6, PaperRows), returns =>
                new Scenario { Transform = Transform.None, Lags = 1 }
                    .Run(returns)
                    .Bootstrap()
            ),
        ["read"] = Read,
    };

    private static string Peak => $"peak {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB";

    private static (string, double?) AgainstNumPy(string name, Panel returns, int lags, int window, bool tablesOnly)
    {
        var timing = Time(() => ConnectednessSeries.Rolling(returns, window, lags));
        string peak = Peak;
        var (seconds, gap) = NumPy.Compare(returns, lags, [window], [10], tablesOnly, [timing.Result]);
        return (
            $"{name}: {timing}, {peak}; NumPy{(tablesOnly ? " (tables only)" : "")} {Show(seconds)}, {seconds / timing.Best:F1} times ours; answers within {gap:0E+0}",
            seconds / timing.Best
        );
    }

    private static (string, double?) Grid()
    {
        (Panel Returns, int Lags)[] sets = [(Simulated.Returns(6, PaperRows), 1), (Simulated.Returns(7, PaperRows), 2)];
        var timing = Time(() =>
            Array.ConvertAll(sets, set => SensitivityGrid.Run(set.Returns, Windows, Horizons, set.Lags))
        );
        var theirs = sets.Zip(timing.Result, (set, grid) =>
                NumPy.Compare(set.Returns, set.Lags, Windows, Horizons, false, grid.Cells.Select(cell => cell.Rolling))
            )
            .ToArray();
        double seconds = theirs.Sum(run => run.Seconds);
        return (
            $"18 specifications: {timing}; NumPy {Show(seconds)}, {seconds / timing.Best:F1} times ours; answers within {theirs.Max(run => run.Gap):0E+0}",
            seconds / timing.Best
        );
    }

    private static (string, double?) Long()
    {
        static (double Seconds, double Working) Run(int rows)
        {
            var returns = Simulated.Returns(6, rows);
            double best = Time(() => ConnectednessSeries.Rolling(returns, 100, 1)).Best;
            long before = GC.GetTotalAllocatedBytes(precise: true);
            int windows = ConnectednessSeries.Rolling(returns, 100, 1).Count;

            // A window's results: its table, seven measures of each asset, TCI, its date and its state.
            return (
                best,
                GC.GetTotalAllocatedBytes(precise: true)
                    - before
                    - (windows * ((8.0 * ((6 * 6) + (7 * 6) + 1)) + 4 + 1))
            );
        }

        var (usual, longer) = (Run(PaperRows), Run(10 * PaperRows));
        return (
            $"T 29,140: {Show(longer.Seconds)}, {longer.Seconds / usual.Seconds:F1} times T 2,914; allocated beyond results {longer.Working / 1e3:F0} KB against {usual.Working / 1e3:F0} KB",
            null
        );
    }

    private static (string, double?) Read()
    {
        string path = Path.Combine(Directory.CreateTempSubdirectory("spillover").FullName, "prices.csv");
        var random = new Random(1);
        File.WriteAllLines(
            path,
            Enumerable
                .Range(0, 50_000)
                .Select(row =>
                    $"{new DateOnly(1880, 1, 1).AddDays(row):O},{string.Join(',', Enumerable.Range(0, 100).Select(_ => $"{100 + random.NextDouble():F4}"))}"
                )
                .Prepend($"Date,{string.Join(',', Enumerable.Range(1, 100).Select(i => $"S{i}"))}")
        );
        var line = Alone("100 series by 50,000 rows of CSV", path, file => PriceFiles.Read(file), once: true);
        Directory.Delete(Path.GetDirectoryName(path)!, recursive: true);
        return line;
    }

    private static (string, double?) Alone<T>(string name, T input, Func<T, object> work, bool once = false) =>
        ($"{name}: {Time(() => work(input), once)}, {Peak}", null);

    /// <summary>Repeats the work five times, or for two seconds if that is longer, which is how baseline.py times itself too.</summary>
    private static Timing<T> Time<T>(Func<T> work, bool once = false)
    {
        var clock = Stopwatch.StartNew();
        var result = work();
        List<double> seconds = [clock.Elapsed.TotalSeconds];
        while (!once && (seconds.Count < 5 || seconds.Sum() < 2))
        {
            clock.Restart();
            work();
            seconds.Add(clock.Elapsed.TotalSeconds);
        }

        return new(result, seconds);
    }

    private static string Show(double seconds) => seconds < 1 ? $"{1000 * seconds:G3} ms" : $"{seconds:G3} s";

    private sealed record Timing<T>(T Result, List<double> Seconds)
    {
        public double Best => Seconds.Min();

        public override string ToString() =>
            Seconds.Count > 1
                ? $"{Show(Best)} (median {Show(Seconds.Order().ElementAt(Seconds.Count / 2))}, first call {Show(Seconds[0])})"
                : Show(Best);
    }
}
