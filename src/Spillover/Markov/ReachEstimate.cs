namespace Spillover;

/// <summary>A Monte Carlo estimate of each node's cascade reach.</summary>
public sealed class ReachEstimate : IResult
{
    internal ReachEstimate(AssetValues mean, AssetValues standardError)
    {
        Mean = mean;
        StandardError = standardError;
    }

    /// <summary>The mean number of other nodes reached.</summary>
    public AssetValues Mean { get; }

    /// <summary>The standard error of that mean.</summary>
    public AssetValues StandardError { get; }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [ResultTable.ByAsset("Reach of simulated cascades", [Mean, StandardError])];

    /// <summary>The estimate as plain text.</summary>
    public override string ToString() => PlainText.Of(this);
}
