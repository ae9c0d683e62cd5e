namespace Spillover.Methods;

/// <summary>Where all the starts ended, and what that says about how far the best can be trusted.</summary>
/// <param name="Data">The equations.</param>
/// <param name="Pooled">The fit with one regime.</param>
/// <param name="Climbs">Every start.</param>
/// <param name="Best">The start with the highest likelihood, among those that did not collapse.</param>
internal sealed record RegimeSearch(
    RegimeData Data,
    RegimeRegression Pooled,
    ExpectationMaximisation[] Climbs,
    ExpectationMaximisation Best
)
{
    /// <summary>Starts whose log-likelihoods are this close have found the same maximum.</summary>
    private const double SameMaximum = 1e-3;

    /// <summary>Below this autocorrelation of the regime, one row's says little about the next row's.</summary>
    private const double LeastPersistence = 0.2;

    private const int FewestSpells = 3;
    private const int EquationsPerCoefficient = 3;

    public int Agreeing => Climbs.Count(climb => !climb.Collapsed && !IsLower(climb));

    /// <summary>Names the series that repeats one value most often, since flat days are the usual cause.</summary>
    public static string AdviceOnCollapse(Panel data)
    {
        int Repeats(string asset) => data[asset].CountBy(value => value).Max(count => count.Value);
        string flattest = data.Assets.MaxBy(Repeats)!;
        if (Repeats(flattest) == 1)
        {
            return "Use a longer period, fewer series or fewer lags, and check the data for outliers.";
        }

        return $"'{flattest}' has the same value in {Repeats(flattest)} of {data.RowCount} rows: "
            + $"leave it out with {Setting.Without}, or leave out the period in which it is flat.";
    }

    public IEnumerable<string> Warnings(Panel returns)
    {
        if (!Best.Converged)
        {
            yield return "The regime fit did not converge, so its tables are only the best found. "
                + "The data may not hold two distinct regimes; use fewer series or lags, or one VAR.";
        }

        double[] lower = [.. Climbs.Where(IsLower).Select(climb => Best.LogLikelihood - climb.LogLikelihood)];
        if (lower.Length > 0)
        {
            yield return $"The starts disagree: {Agreeing} of {Climbs.Length} reached the best fit, and "
                + Invariant($"{lower.Length} ended at least {lower.Min():0.###} lower in log-likelihood, with other ")
                + "regimes. A better fit may exist: "
                + $"raise {Setting.Of<MarkovSwitchingVar>(nameof(MarkovSwitchingVar.Starts))}, "
                + "and see if the tables hold.";
        }

        int collapsed = Climbs.Count(climb => climb.Collapsed);
        if (collapsed > 0)
        {
            yield return $"{collapsed} of {Climbs.Length} starts were discarded, because a regime shrank onto rows "
                + $"that it fits exactly. {AdviceOnCollapse(returns)}";
        }

        if (!BeatsOneRegime())
        {
            yield return "By BIC, one VAR describes these data better than two regimes, so the differences between "
                + "the regimes may be chance.";
        }

        double persistence = Best.Stay.First + Best.Stay.Second - 1;
        if (persistence < LeastPersistence)
        {
            yield return Invariant($"The regimes do not persist: p11 + p22 − 1 is {persistence:F2}, ")
                + "where 0 means that the regime is drawn anew for each row. They sort large shocks from small ones, "
                + "as heavy tails alone would, and are no periods. Use one VAR, or for the tails "
                + $"{Setting.Model<QuantileVar>()}.";
        }

        double fewestRows = Best.Chances.Smoothed.Min(chances => chances.Sum());
        if (fewestRows < EquationsPerCoefficient * Data.Regressors)
        {
            yield return Invariant($"One regime has about {fewestRows:F0} rows for {Data.Regressors} coefficients ")
                + "an equation, so chance inflates its connectedness. Use fewer series or lags, or a longer period.";
        }

        if (Math.Min(Spells(0, Best.Stay.First), Spells(1, Best.Stay.Second)) < FewestSpells)
        {
            yield return $"A regime comes fewer than {FewestSpells} times, so this is a break in the sample more than "
                + "a recurring state, and the durations say little. Look at the probabilities over time.";
        }
    }

    private bool IsLower(ExpectationMaximisation climb) =>
        !climb.Collapsed && Best.LogLikelihood - climb.LogLikelihood > SameMaximum;

    /// <summary>The expected number of times that a regime ends.</summary>
    private double Spells(int regime, double stay) => Best.Chances.Smoothed[regime].Sum() * (1 - stay);

    private bool BeatsOneRegime()
    {
        var logDensities = new double[Data.Equations];
        Pooled.LogDensities(logDensities, new double[Data.Equations]);
        double gain = Best.LogLikelihood - (logDensities.Sum() + Data.LogLikelihoodOfUnits);

        int coefficients = Data.Series * Data.Regressors;
        int covariances = Data.Series * (Data.Series + 1) / 2;
        int transitions = 2;
        return 2 * gain > (coefficients + covariances + transitions) * Math.Log(Data.Equations);
    }
}
