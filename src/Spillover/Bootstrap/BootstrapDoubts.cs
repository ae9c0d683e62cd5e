namespace Spillover;

/// <summary>Where a bootstrap interval holds less than it claims, as docs/uncertainty.md measures it.</summary>
/// <param name="specification">How the sample was estimated.</param>
/// <param name="options">How it was resampled.</param>
/// <param name="model">Its fit.</param>
/// <param name="rows">Its length.</param>
internal sealed class BootstrapDoubts(Specification specification, BootstrapOptions options, VarModel model, int rows)
{
    public const string WeakNetwork =
        "F_out, π, PR_out and VC jump when an edge turns round, so on a weak network their intervals hold the truth "
        + "far less often than they claim.";

    /// <summary>With fewer rows, the residual bootstrap fell below 90% in the study.</summary>
    private const int EnoughRows = 1000;

    /// <summary>An edge that points the same way in a smaller share of the draws is in doubt.</summary>
    private const double SureEdge = 0.95;

    /// <summary>True when no interval can be trusted, so that displays lead with the probabilities of ranks.</summary>
    public bool IsShrunk => model.Penalty > 0;

    /// <summary>The warnings that need no draw.</summary>
    public IEnumerable<string> OfMethod(string subject)
    {
        if (IsShrunk)
        {
            yield return "The penalty pulls every estimate towards zero, and the bootstrap cannot undo that, so "
                + "these intervals hold the truth far less often than they claim. Read the probabilities of ranks "
                + "instead, or use least squares.";
        }
        else if (!specification.Estimator.RunsInLanes)
        {
            yield return $"The bootstrap is calibrated for least squares. Its intervals for {specification.Name} "
                + "may hold the truth less often than they claim.";
        }
        else if (!options.WholeEquations && rows < EnoughRows)
        {
            yield return $"{subject} has {rows} rows. With so few, and heavy tails or changing volatility, residual "
                + "bootstrap intervals are too narrow. The jackknife and BootstrapOptions.WholeEquations hold better.";
        }
    }

    /// <summary>A warning if the direction of any edge is in doubt.</summary>
    /// <param name="chances">How often the row drives the column.</param>
    public static string? OfNetwork(LabelledMatrix chances)
    {
        int n = chances.Rows.Count;
        int pairs = n * (n - 1) / 2;
        int doubtful = pairs - chances.Values.Count(chance => chance >= SureEdge);
        if (doubtful == 0)
        {
            return null;
        }

        return $"{doubtful} of {pairs} edges point the same way in under 95% of the draws. {WeakNetwork} "
            + "Read the probabilities of ranks instead.";
    }
}
