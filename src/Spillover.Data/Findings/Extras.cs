namespace Spillover.Data;

internal enum ReachMethod
{
    Exact,
    Simulated,
}

/// <summary>What to compute beyond an analysis itself.</summary>
internal sealed record Extras
{
    public bool Summary { get; init; }

    public PortfolioChoices? Portfolios { get; init; }

    public bool Pairs { get; init; }

    public ReachMethod? Reach { get; init; }

    public int? DiffusionSteps { get; init; }

    public int? StatesHistory { get; init; }

    public BootstrapOptions? Bootstrap { get; init; }

    public int Seed { get; init; } = 1;

    public bool DrawsAtRandom => Bootstrap is not null || Reach == ReachMethod.Simulated;
}
