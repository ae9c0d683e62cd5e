namespace Spillover.Benchmarks;

/// <summary>What it costs to tell connectedness from chance, on simulated data of the paper's size.</summary>
internal static class UncertaintyCases
{
    private static readonly Scenario OneLag = new() { Transform = Transform.None, Lags = 1 };

    [Case("bootstrap")]
    public static Outcome Bootstrap() => Time("1,000 draws", analysis => analysis.Bootstrap());

    private static Outcome Time(string name, Func<Analysis, object> work)
    {
        var returns = Simulated.Returns(6, Simulated.PaperRows);
        return Outcome.Of($"{name}, N 6, T 2914", () => work(OneLag.Run(returns)));
    }
}
