using System.Diagnostics;
using MathNet.Numerics.Statistics;

namespace Spillover.Benchmarks;

/// <summary>One figure of one repetition.</summary>
internal sealed record Reading(string Name, double Value, string Unit = "s")
{
    public static Reading Of(string name, Stopwatch clock) => new(name, clock.Elapsed.TotalSeconds);

    /// <summary>Measures this clone and the earlier one in turns, and gives the medians of each.</summary>
    public static Outcome InTurns(string description, int repetitions, Func<Clone, Reading[]> measure)
    {
        List<Reading> own = [];
        List<Reading> earlier = [];
        for (int repetition = 0; repetition < repetitions; repetition++)
        {
            own.AddRange(measure(Clone.Own));
            earlier.AddRange(Clone.Earlier is null ? [] : measure(Clone.Earlier));
        }

        var lines = own.GroupBy(reading => reading.Name).Select(same => Line([.. same], earlier));
        return new(string.Join("\n  ", lines.Prepend($"{description}, medians of {repetitions}:")));
    }

    private static string Line(Reading[] own, List<Reading> allEarlier)
    {
        var (name, _, unit) = own[0];
        double median = Median(own);
        string line = $"{name}: {median:G3} {unit} (first {own[0].Value:G3})";
        Reading[] earlier = [.. allEarlier.Where(reading => reading.Name == name)];
        return earlier.Length == 0
            ? line
            : $"{line}, {median / Median(earlier):F2} of the earlier {Median(earlier):G3}";
    }

    private static double Median(Reading[] readings) => readings.Select(reading => reading.Value).Median();
}
