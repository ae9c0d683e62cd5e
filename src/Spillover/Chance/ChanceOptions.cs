namespace Spillover;

/// <summary>How a null is drawn. The same options give the same answer on any number of threads.</summary>
public sealed record ChanceOptions
{
    /// <summary>Gets the number of copies of the data to analyse, from 10 to 100,000.</summary>
    public int Draws
    {
        get;
        init => field = Require.InRange(value, 10, 100_000, "The number of draws");
    } = 100;

    /// <summary>Gets the seed of the random numbers.</summary>
    public int Seed { get; init; } = 1;

    internal string Description => Invariant($"{Draws:N0} draws, seed {Seed}");
}
