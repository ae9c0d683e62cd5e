namespace Spillover;

/// <summary>How a bootstrap draws. The same options give the same answer on any number of threads.</summary>
public sealed record BootstrapOptions
{
    /// <summary>Gets the number of draws, from 10 to 1,000,000.</summary>
    public int Draws
    {
        get;
        init => field = Require.InRange(value, 10, 1_000_000, "The number of draws");
    } = 1000;

    /// <summary>Gets the seed of the random numbers.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>
    /// Gets how many consecutive rows are drawn together, up to half the sample. Blocks keep clusters of volatility.
    /// </summary>
    public int BlockLength
    {
        get;
        init => field = Require.InRange(value, 1, Require.MaxRows, "The block length");
    } = 1;

    /// <summary>Draws each row together with its own lags, instead of rebuilding the data from residuals.</summary>
    /// <remarks>For least squares. It keeps each shock with the volatility of the days before it.</remarks>
    public bool WholeEquations { get; init; }

    /// <summary>Gets the coverage that the intervals aim at, above 0 and below 1.</summary>
    public double Level
    {
        get;
        init => field = Require.Fraction(value, "The level");
    } = 0.95;

    internal string Description =>
        Invariant($"{100 * Level:0.#}% intervals from {Draws:N0} draws of the {Method}, seed {Seed}.");

    private string Method =>
        (WholeEquations, BlockLength) switch
        {
            (false, 1) => "residual bootstrap",
            (false, _) => $"moving-block bootstrap, in blocks of {BlockLength}",
            (true, 1) => "bootstrap of whole equations",
            (true, _) => $"bootstrap of whole equations, in blocks of {BlockLength}",
        };
}
