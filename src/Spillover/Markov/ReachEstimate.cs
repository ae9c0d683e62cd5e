namespace Spillover;

/// <summary>A Monte Carlo estimate of each node's cascade reach.</summary>
public sealed class ReachEstimate : IResult
{
    internal ReachEstimate(AssetValues mean, AssetValues standardError)
    {
        Mean = mean;
        StandardError = standardError;
    }

    /// <summary>Gets the mean number of other nodes reached.</summary>
    public AssetValues Mean { get; }

    /// <summary>Gets the standard error of that mean.</summary>
    public AssetValues StandardError { get; }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [ResultTable.ByAsset("Reach of simulated cascades", [Mean, StandardError])];

    /// <summary>Formats the estimate as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);
}
