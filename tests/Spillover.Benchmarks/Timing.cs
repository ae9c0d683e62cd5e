using System.Diagnostics;

namespace Spillover.Benchmarks;

/// <summary>The seconds that each repetition of some work took.</summary>
internal sealed record Timing(IReadOnlyList<double> Seconds)
{
    /// <summary>The peak memory after the first call. Later ones only add garbage that is not yet collected.</summary>
    public string FirstPeak { get; private init; } = "";

    public double Best => Seconds.Min();

    public double Median => Seconds.Order().ElementAt(Seconds.Count / 2);

    /// <summary>Repeats the work five times, or for two seconds if that is longer, as baseline.py does.</summary>
    public static Timing Of(Func<object> work, bool once = false)
    {
        List<double> seconds = [];
        string? firstPeak = null;
        do
        {
            var clock = Stopwatch.StartNew();
            work();
            seconds.Add(clock.Elapsed.TotalSeconds);
            firstPeak ??= Outcome.PeakMemory;
        } while (!once && (seconds.Count < 5 || seconds.Sum() < 2));

        return new(seconds) { FirstPeak = firstPeak };
    }

    public static string Show(double seconds) => seconds < 1 ? $"{1000 * seconds:G3} ms" : $"{seconds:G3} s";

    public override string ToString()
    {
        if (Seconds.Count == 1)
        {
            return Show(Best);
        }

        return $"{Show(Best)} (median {Show(Median)}, first call {Show(Seconds[0])})";
    }
}
