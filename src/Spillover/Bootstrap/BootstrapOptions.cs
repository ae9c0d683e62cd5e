namespace Spillover;

/// <summary>How a bootstrap draws. The same options give the same answer on any number of threads.</summary>
public sealed record BootstrapOptions
{
    /// <summary>The number of draws.</summary>
    public int Draws
    {
        get;
        init => field = Require.InRange(value, 10, 1_000_000, "The number of draws");
    } = 1000;

    /// <summary>The seed of the random numbers.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Consecutive residual rows drawn together: 1 is the residual bootstrap, more the moving-block one, which keeps clusters of volatility.</summary>
    public int BlockLength
    {
        get;
        init => field = Require.InRange(value, 1, Require.MaxRows, "The block length");
    } = 1;

    /// <summary>The coverage that the intervals aim at.</summary>
    public double Level
    {
        get;
        init => field = Require.Fraction(value, "The level");
    } = 0.95;

    internal string Description =>
        Invariant(
            $"{100 * Level:0.#}% intervals from {Draws:N0} draws of the {(BlockLength == 1 ? "residual bootstrap" : $"moving-block bootstrap, in blocks of {BlockLength}")}, seed {Seed}."
        );
}
