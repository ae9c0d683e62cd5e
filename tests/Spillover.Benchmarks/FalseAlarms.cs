using Spillover.Methods;

namespace Spillover.Benchmarks;

/// <summary>How often each warning comes on simulated data that do not have its fault.</summary>
internal static class FalseAlarms
{
    private const int Series = 6;

    private static readonly int[] Lengths = [100, 500, Simulated.PaperRows];
    private static readonly VarModel Market = Simulated.Market(Series);
    private static readonly Scenario OfPrices = new() { Lags = 1, Window = null };

    private static readonly Alarm[] Alarms =
    [
        new("ruling dates", 1000, "rule", prices => (OfPrices with { Window = 100 }).Run(prices).Warnings),
        new("persistence", 1000, "persistent", prices => OfPrices.Run(prices).Jackknife().Warnings),
        new("tied quantiles", 200, "equally well", prices => InTheTail(prices, window: null).Warnings),
        new("tied windows", 25, "equally well", prices => InTheTail(prices, window: 100).Rolling.Warnings),
    ];

    /// <summary>Prints the percent of samples in which the named warnings, or all, come.</summary>
    public static void Print(string[] names)
    {
        bool IsAsked(string name) => names.Length == 0 || names.Contains(name);

        var cells = Lengths.SelectMany(rows => Enum.GetValues<Shocks>().Select(shocks => (rows, shocks))).ToArray();
        Console.WriteLine($"| | {string.Join(" | ", cells.Select(cell => $"{cell.rows} {cell.shocks}"))} |");
        foreach (var alarm in Alarms.Where(alarm => IsAsked(alarm.Name)))
        {
            var percents = cells.Select(cell =>
                Percent(alarm, seed => Prices(Simulated.Returns(Market, cell.rows, cell.shocks, seed)))
            );
            Console.WriteLine($"| {alarm.Name}, {alarm.Samples} samples | {string.Join(" | ", percents)} |");
        }

        if (IsAsked("fleeting regimes"))
        {
            PrintFleetingRegimes();
        }

        if (IsAsked("false rankings"))
        {
            PrintFalseRankings();
        }
    }

    private static void PrintFleetingRegimes()
    {
        var alarm = new Alarm("fleeting regimes", 100, "do not persist", prices => new MarkovSwitchingVar { Starts = 3 }
                .FitRegimes(prices.Returns(), lags: 1)
                .Warnings);
        foreach (int rows in Lengths)
        {
            string percent = Percent(alarm, seed => Prices(InRegimes(rows, seed)));
            Console.WriteLine($"{alarm.Name}, {alarm.Samples} samples of {rows} rows in two regimes: {percent}");
        }
    }

    /// <summary>Among series that are all alike, any asset that is established as highest is so by chance.</summary>
    private static void PrintFalseRankings()
    {
        const int Samples = 200;

        var unrelated = Simulated.Market(Series, strength: 0);
        foreach (int rows in new[] { 500, 1100, Simulated.PaperRows })
        {
            bool IsEstablished(int seed)
            {
                var rolling = ConnectednessSeries.Rolling(unrelated.Simulate(rows, seed), window: 100, lags: 1);
                return rolling.MeansWithErrors().Highest(Measure.Net) is not null;
            }

            double percent = 100.0 * Enumerable.Range(1, Samples).Count(IsEstablished) / Samples;
            Console.WriteLine($"false rankings, {Samples} samples of {rows} rows: {percent:F1}");
        }
    }

    private static Analysis InTheTail(Panel prices, int? window) =>
        (OfPrices with { Estimator = new QuantileVar(0.05), Window = window }).Run(prices);

    private static string Percent(Alarm alarm, Func<int, Panel> prices)
    {
        var warned = new bool[alarm.Samples];
        RunControl.Default.For("Samples", warned.Length, sample =>
        {
            var warnings = alarm.Warnings(prices(sample + 1));
            warned[sample] = warnings.Any(warning => warning.Contains(alarm.Phrase, StringComparison.Ordinal));
        });
        return $"{100.0 * warned.Count(came => came) / warned.Length:F1}";
    }

    /// <summary>Prices from 100, in cents, as a file would have them.</summary>
    private static Panel Prices(Panel returns)
    {
        double[] Path(string asset)
        {
            List<double> path = [100];
            foreach (double change in returns[asset])
            {
                path.Add(path[^1] * (1 + (change / 100)));
            }

            return [.. path.Select(price => Math.Round(price, 2))];
        }

        return Panel.FromColumns(returns.Assets.Select(asset => (asset, Path(asset))));
    }

    /// <summary>Spells of 20 rows on average, in every other one of which the returns are twice as large.</summary>
    private static Panel InRegimes(int rows, int seed)
    {
        const double ChanceOfSwitch = 0.05;

        var random = new Random(seed);
        var scales = new double[rows];
        bool isTurbulent = false;
        for (int row = 0; row < rows; row++)
        {
            isTurbulent ^= random.NextDouble() < ChanceOfSwitch;
            scales[row] = isTurbulent ? 2 : 1;
        }

        var returns = Market.Simulate(rows, seed);
        double[] Scaled(string asset) => [.. returns[asset].Zip(scales, (value, scale) => value * scale)];
        return Panel.FromColumns(returns.Assets.Select(asset => (asset, Scaled(asset))));
    }

    private sealed record Alarm(string Name, int Samples, string Phrase, Func<Panel, IEnumerable<string>> Warnings);
}
