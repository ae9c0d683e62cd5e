using Spillover.Rendering;

namespace Spillover.Benchmarks;

/// <summary>The analysis and its HTML report, once in a new process, on simulated data.</summary>
internal static class ReportCases
{
    [Case("report")]
    public static Outcome PaperSize() => Time(Simulated.PaperRows);

    [Case("long-report")]
    public static Outcome TenTimesTheRows() => Time(10 * Simulated.PaperRows);

    private static Outcome Time(int rows)
    {
        var returns = Simulated.Returns(6, rows);
        var clock = System.Diagnostics.Stopwatch.StartNew();
        string html = new Scenario { Transform = Transform.None, Lags = 1 }
            .Run(returns)
            .ToHtml();
        string figures = $"{clock.Elapsed.TotalSeconds:F2} s, {html.Length / 1e6:F1} MB, {Outcome.PeakMemory}";
        return new($"N 6, T {rows}: {figures}");
    }
}
