namespace Spillover;

public sealed partial class MarketData
{
    /// <summary>Aligns the series on their common dates, then transforms them.</summary>
    /// <param name="transform">What is made of the prices; simple returns by default.</param>
    /// <returns>Returns in percent, differences or log variances, without gaps.</returns>
    /// <exception cref="SpilloverException">The series share no date, or do not suit the transform.</exception>
    public Panel Returns(Transform transform = Transform.Simple) =>
        new Scenario { Transform = transform }
            .Prepare(this)
            .Returns;
}
