using Spillover.Methods;

namespace Spillover.Reports;

/// <summary>What `--as-in-r` does: the further flags that give the numbers of R's ConnectednessApproach.</summary>
/// <remarks>The window and the horizon that are given are read as R's. Any other flag that is given stays.</remarks>
internal sealed class RConventions
{
    public static readonly Flag Switch = new(
        "--as-in-r",
        null,
        "Take the conventions of R's ConnectednessApproach, and list what that changes."
    );

    private readonly FlagValues given;
    private readonly List<(string Flag, string Value, string Reason)> changes = [];

    /// <param name="scenario">The scenario that the other flags make.</param>
    /// <param name="given">Those flags.</param>
    public RConventions(Scenario scenario, FlagValues given)
    {
        this.given = given;
        Scenario = scenario;
        if (scenario.Lags is null)
        {
            RequireNoCriterion();
            Change("--lags", "1", "R's nlag is 1 unless given, and no criterion chooses it.");
        }

        FollowTvpDefaults();
        FollowWindow();
        if (scenario.Bands is not null)
        {
            string reason = Invariant($"With nfore = {scenario.Horizon}, R's frequency code sums one term more.");
            Change("--horizon", Invariant($"{scenario.Horizon + 1}"), reason);
        }

        if (given.Has("--summary"))
        {
            ChangeUnlessGiven("--raw-squares", "", "R's Q² is of squared values, not of squared deviations.");
        }

        if (given.Has("--portfolios"))
        {
            ChangeUnlessGiven("--weights", "clipped", "R clips the free weights and rescales them.");
            ChangeUnlessGiven("--earn-same-row", "", "R lets weights earn the return that they have already seen.");
        }
    }

    /// <summary>The scenario with the changes so far.</summary>
    public Scenario Scenario { get; private set; }

    /// <summary>Each change, as the flag that would make it.</summary>
    public IEnumerable<(string Flag, string Reason)> Changes =>
        changes.Select(change => ($"{change.Flag} {change.Value}".TrimEnd(), change.Reason));

    /// <summary>R's Bayes prior, given no window, is trained on all rows.</summary>
    private bool TrainsOnAllRows =>
        Scenario.BareEstimator() is TvpVar { Prior: TvpPrior.ConnectednessApproachBayes } && !HasOwnWindow;

    private bool HasOwnWindow { get; set; }

    /// <summary>The flags that were given, with those of the changes.</summary>
    public IEnumerable<string> ValuesOf(string flag) =>
        given(flag).Concat(changes.Where(change => change.Flag == flag).Select(change => change.Value));

    /// <summary>The same analysis, or the one that R would make where that depends on the number of rows.</summary>
    public Analysis Completed(Analysis analysis)
    {
        if (!TrainsOnAllRows)
        {
            return analysis;
        }

        Change(
            "--window",
            Invariant($"{analysis.Returns.RowCount}"),
            "Given no window.size, R trains its prior on all rows."
        );
        HasOwnWindow = true;
        return analysis.Under(Scenario);
    }

    private void RequireNoCriterion()
    {
        if (given.Has("--lags"))
        {
            throw new SpilloverException(
                "--as-in-r needs a number of lags, since R's windows depend on it. Give one, as in --lags 1."
            );
        }
    }

    private void FollowTvpDefaults()
    {
        var usual = new TvpVar();
        if (Scenario.BareEstimator() is not TvpVar tvp)
        {
            return;
        }

        if (tvp.Prior == usual.Prior)
        {
            ChangeUnlessGiven(
                "--prior",
                "connectedness-approach-bayes",
                "R's prior depends on the units, and looks ahead."
            );
        }

        if (tvp.CovarianceMemory == usual.CovarianceMemory)
        {
            ChangeUnlessGiven("--kappa2", "0.99", "R's default.");
        }

        if (tvp.Prior == TvpPrior.ConnectednessApproachMinnesota && tvp.MinnesotaVariance == usual.MinnesotaVariance)
        {
            ChangeUnlessGiven("--prior-variance", "0.01", "R's default.");
        }
    }

    private void FollowWindow()
    {
        HasOwnWindow = given.Has("--window") || Scenario.Window is not (null or Scenario.UsualWindow);
        bool hasNoUseForIt =
            Scenario.BareEstimator() is TvpVar { Prior: TvpPrior.ConnectednessApproachMinnesota } or MarkovSwitchingVar;
        if (Scenario is { Window: int size, Lags: int lags and > 0 } && !hasNoUseForIt && !TrainsOnAllRows)
        {
            Change(
                "--window",
                Invariant($"{size - lags}"),
                Invariant($"With window.size = {size}, R uses that less nlag rows.")
            );
        }
    }

    private void ChangeUnlessGiven(string flag, string value, string reason)
    {
        if (!given.Has(flag))
        {
            Change(flag, value, reason);
        }
    }

    private void Change(string flag, string value, string reason)
    {
        changes.Add((flag, value, reason));
        Scenario = ScenarioFlags.Apply(Scenario, name => name == flag ? [value] : []);
    }
}
