using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace Spillover.Tests;

/// <summary>
/// Inputs for the further methods: the paper's returns, and seeded simulations with known parameters.
/// </summary>
internal static class MethodSamples
{
    public static RunControl Cancelled => new() { Cancellation = new(canceled: true) };

    /// <summary>The paper's six returns, under the short names of the outside answers.</summary>
    public static Panel Six()
    {
        var returns = Paper.Prices(Places.Reference("prices")).Returns().Without(Paper.DollarIndex);
        string[] names = ["JPY", "GBP", "EUR", "CNY", "Gold", "BTC"];
        return Panel.FromColumns(names.Zip(returns.Assets.Select(asset => returns[asset])), returns.Dates);
    }

    public static Panel Named(string name) => name == "six" ? Six() : Peers.Data(name);

    /// <summary>The rows of an outside answer, each by its headings.</summary>
    public static Dictionary<string, string>[] Rows(string name)
    {
        string[] lines = File.ReadAllLines(Places.Reference($"peers/expected/{name}.csv"));
        string[] headings = lines[0].Split(',');
        return [.. lines.Skip(1).Select(line => headings.Zip(line.Split(',')).ToDictionary())];
    }

    public static double Number(this Dictionary<string, string> row, string heading) => Peers.Number(row[heading]);

    public static double Scalar(string file, string name, string column = "value") =>
        Rows(file).Single(row => row["name"] == name).Number(column);

    /// <summary>The position, among some dates, of a row of an outside answer.</summary>
    public static int PositionIn(this Dictionary<string, string> row, IReadOnlyList<DateOnly> dates) =>
        dates.ToList().IndexOf(DateOnly.Parse(row["date"], CultureInfo.InvariantCulture));

    public static Panel Dated(params double[][] columns) =>
        Panel.FromColumns(
            Samples.Names(columns.Length).Zip(columns),
            Enumerable.Range(0, columns[0].Length).Select(new DateOnly(2020, 1, 1).AddDays)
        );

    public static double[] Noise(int rows, int seed) =>
        [.. Normal.Samples(new Xoshiro256StarStar(seed), 0, 1).Take(rows)];

    /// <summary>Returns with mean 0.1 and a GARCH variance with ω = 0.05, α = 0.1 and β = 0.85.</summary>
    public static double[] Clustered(double[] shocks)
    {
        var returns = new double[shocks.Length];
        double variance = 1;
        for (int row = 0; row < shocks.Length; row++)
        {
            double error = Math.Sqrt(variance) * shocks[row];
            returns[row] = 0.1 + error;
            variance = 0.05 + (0.1 * error * error) + (0.85 * variance);
        }

        return returns;
    }

    /// <summary>Two GARCH series whose correlation follows a DCC with a = 0.05 and b = 0.9 around 0.4.</summary>
    public static Panel DriftingPair(int rows)
    {
        double[] first = Noise(rows, seed: 11);
        double[] second = Noise(rows, seed: 12);
        var (q11, q12, q22) = (1.0, 0.4, 1.0);
        for (int row = 0; row < rows; row++)
        {
            double correlation = q12 / Math.Sqrt(q11 * q22);
            second[row] = (correlation * first[row]) + (Math.Sqrt(1 - (correlation * correlation)) * second[row]);
            q11 = 0.05 + (0.05 * first[row] * first[row]) + (0.9 * q11);
            q12 = (0.05 * 0.4) + (0.05 * first[row] * second[row]) + (0.9 * q12);
            q22 = 0.05 + (0.05 * second[row] * second[row]) + (0.9 * q22);
        }

        return Dated(Clustered(first), Clustered(second));
    }

    /// <summary>
    /// A Markov chain of calm spells, of 50 rows on average, in which S0 leads S1, and turbulent ones of 20, in which
    /// S1 leads S0 and shocks are three times the size.
    /// </summary>
    public static (Panel Returns, bool[] Turbulent) Switching(int rows)
    {
        double[] first = Noise(rows, seed: 21);
        double[] second = Noise(rows, seed: 22);
        var random = new Xoshiro256StarStar(23);
        var turbulent = new bool[rows];
        for (int row = 1; row < rows; row++)
        {
            double duration = turbulent[row - 1] ? 20 : 50;
            bool switches = random.NextDouble() < 1 / duration;
            turbulent[row] = turbulent[row - 1] != switches;
            if (turbulent[row])
            {
                first[row] = (3 * first[row]) + (0.6 * second[row - 1]);
                second[row] = (3 * second[row]) - 1;
            }
            else
            {
                second[row] += 0.6 * first[row - 1];
            }
        }

        return (Dated(first, second), turbulent);
    }

    public static void Warns(IEnumerable<string> warnings, params string[] phrases) =>
        Assert.Contains(warnings, warning => phrases.All(phrase => warning.Contains(phrase, StringComparison.Ordinal)));

    public static void AllMarkedSimulated(params IEnumerable<IResult> results) =>
        Assert.All(results.SelectMany(result => result.ToTables()), table =>
            Assert.Contains("simulated data", table.Title, StringComparison.Ordinal)
        );
}
