namespace Spillover;

/// <summary>Where a bootstrap interval holds less than it claims, as docs/uncertainty.md measures it.</summary>
/// <param name="specification">How the sample was estimated.</param>
/// <param name="options">How it was resampled.</param>
/// <param name="returns">The sample.</param>
/// <param name="model">Its fit.</param>
internal sealed class BootstrapWarnings(
    Specification specification,
    BootstrapOptions options,
    Panel returns,
    VarModel model
)
{
    public const string WeakNetwork =
        "F_out, π, PR_out and VC jump when an edge turns round, so on a weak network their intervals can hold the "
        + "truth far less often than they claim.";

    public const string ChosenEdges =
        "Each draw keeps its own significant edges, so the intervals of F_out, π, PR_out and VC show how that kernel "
        + "varies. They are no intervals for the kernel of the true network.";

    /// <summary>Under heavy tails the study's intervals fell short at 500 rows, and held at 2,914.</summary>
    private const int EnoughRows = 1000;

    /// <summary>An edge that points the same way in a smaller share of the draws is in doubt.</summary>
    private const double SureEdge = 0.95;

    /// <summary>True when no interval can be trusted, so that displays lead with the probabilities of ranks.</summary>
    public bool IsShrunk => model.Penalty > 0;

    /// <summary>A warning if the links drift, which single rows and short blocks cannot imitate.</summary>
    public string[] OfDrift => field ??= FindDrift();

    /// <summary>A warning if the series forget too slowly for a sample of this length.</summary>
    public string[] OfPersistence => PersistentSeries.Warn(returns, returns.RowCount, "The sample");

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

        return $"Edges that point the same way in under 95% of the draws: {doubtful} of {pairs}. {WeakNetwork} "
            + "Read the probabilities of ranks instead.";
    }

    /// <summary>The warnings that need no draw.</summary>
    /// <param name="subject">"The sample" or "A window".</param>
    public IEnumerable<string> OfMethod(string subject)
    {
        if (IsShrunk)
        {
            yield return "The penalty pulls every estimate towards zero, and the bootstrap cannot undo that, so "
                + "these intervals can hold the truth far less often than they claim. Read the probabilities of ranks "
                + "instead, or use least squares.";
        }
        else if (!specification.Estimator.RunsInLanes)
        {
            yield return $"The bootstrap is calibrated for least squares. Its intervals for {specification.Name} "
                + "may hold the truth less often than they claim.";
        }
        else if (returns.RowCount < EnoughRows)
        {
            yield return $"{subject} has {returns.RowCount} rows. With so few, heavy tails make bootstrap intervals "
                + "too narrow. The jackknife holds better.";
        }
    }

    private string[] FindDrift()
    {
        bool longBlocks = options.BlockLength >= Drift.RunLength(returns.RowCount - specification.Lags);
        if (longBlocks || !specification.IsLeastSquares)
        {
            return [];
        }

        try
        {
            var table = model.Connectedness(specification.Horizon, specification.Identification);
            return JackknifeResult.Of(returns, specification, table, RunControl.Default).DriftWarnings;
        }
        catch (SpilloverException)
        {
            // A sample that rests on one equation cannot be checked, and its failed draws already say so.
            return [];
        }
    }
}
