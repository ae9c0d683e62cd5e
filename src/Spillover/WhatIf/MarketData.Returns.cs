namespace Spillover;

public sealed partial class MarketData
{
    /// <summary>Aligns the series on their common dates, then transforms them.</summary>
    public Panel Returns(Transform transform = Transform.Simple) =>
        new Scenario { Transform = transform }
            .Prepare(this)
            .Returns;
}
