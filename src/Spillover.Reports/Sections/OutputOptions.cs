namespace Spillover.Reports;

internal enum ReachMethod
{
    Exact,
    Simulated,
}

/// <summary>What to compute beyond an analysis itself.</summary>
internal sealed record OutputOptions
{
    public bool Summary { get; init; }

    public PortfolioChoices? Portfolios { get; init; }

    public bool Pairs { get; init; }

    public ReachMethod? Reach { get; init; }

    public int? DiffusionSteps { get; init; }

    public int? StatesHistory { get; init; }

    public ChanceOptions? Chance { get; init; }

    /// <summary>A report also gets the chance floor unasked, where that is quick.</summary>
    public bool IsForReport { get; init; }

    public bool Jackknife { get; init; }

    public BootstrapOptions? Bootstrap { get; init; }

    public int Seed { get; init; } = 1;

    public bool DrawsAtRandom => Chance is not null || Bootstrap is not null || Reach == ReachMethod.Simulated;
}
