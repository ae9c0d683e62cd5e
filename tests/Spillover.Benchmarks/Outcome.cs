using System.Diagnostics;

namespace Spillover.Benchmarks;

/// <summary>What a case found.</summary>
/// <param name="Line">What it prints.</param>
/// <param name="Ratio">NumPy's time over ours, if it has one.</param>
internal sealed record Outcome(string Line, double? Ratio = null)
{
    public static string PeakMemory => $"peak {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB";

    /// <summary>Times work that has no baseline.</summary>
    public static Outcome Of(string description, Func<object> work, bool once = false)
    {
        var timing = Timing.Of(work, once);
        return new($"{description}: {timing}, {timing.FirstPeak}");
    }
}
