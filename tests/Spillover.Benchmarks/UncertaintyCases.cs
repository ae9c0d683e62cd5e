namespace Spillover.Benchmarks;

/// <summary>What it costs to tell connectedness from chance, on simulated data of the paper's size.</summary>
internal static class UncertaintyCases
{
    private static readonly Scenario OneLag = new() { Transform = Transform.None, Lags = 1 };

    [Case("bootstrap")]
    public static Outcome Bootstrap() => Time("1,000 draws", analysis => analysis.Bootstrap());

    [Case("jackknife")]
    public static Outcome Jackknife() => Time("all 2,815 windows", analysis => analysis.JackknifeRolling());

    [Case("chance")]
    public static Outcome ChanceFloor() => Time("100 draws, with W 100", analysis => analysis.ChanceFloor());

    [Case("constant")]
    public static Outcome ConstantLinks() => Time("100 draws, with W 100", analysis => analysis.ConstantLinks());

    private static Outcome Time(string name, Func<Analysis, object> work)
    {
        var returns = Simulated.Returns(6, Simulated.PaperRows);
        return Outcome.Of($"{name}, N 6, T 2914", () => work(OneLag.Run(returns)));
    }
}
