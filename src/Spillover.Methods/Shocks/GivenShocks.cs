namespace Spillover.Methods;

/// <summary>Independent shocks of unit variance whose first effects you give, as from a structural VAR.</summary>
public sealed record GivenShocks : ShockRule
{
    /// <summary>A gap between B B′ and Σ, as a share of the variances, that rounding would not explain.</summary>
    private const double NotableGap = 0.1;

    /// <summary>
    /// Gets the impact matrix B: row i, column j is the immediate response of series i to the shock of series j.
    /// </summary>
    /// <remarks>Rows and columns follow the order of the series. It is copied, and serves for every window.</remarks>
    public required IReadOnlyList<IReadOnlyList<double>> Impact
    {
        get;
        init => field = CheckedCopy(value);
    }

    private protected override string Rule => "given shocks";

    /// <inheritdoc/>
    public override Estimate Estimate(Panel returns, int lags, int horizon, Identification identification)
    {
        var estimate = base.Estimate(returns, lags, horizon, identification);
        return estimate with { Warnings = [.. estimate.Warnings, .. WarnOfMismatch(estimate.Model!)] };
    }

    /// <summary>Compares this rule with another.</summary>
    /// <param name="other">The value to compare with.</param>
    /// <returns>True for the same estimator and the same numbers.</returns>
    public bool Equals(GivenShocks? other) => base.Equals(other) && Cells().SequenceEqual(other.Cells());

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), Impact.Count);

    private protected override Matrix<double> ImpactFor(VarModel model)
    {
        if (Impact.Count != model.Assets.Count)
        {
            throw new SpilloverException(
                $"The impact matrix is for {Impact.Count} series, and the data have {model.Assets.Count}: "
                    + $"{Wording.List(model.Assets)}. Give one row and one column for each, in that order."
            );
        }

        return Matrix<double>.Build.DenseOfRows(Impact);
    }

    private static IReadOnlyList<IReadOnlyList<double>> CheckedCopy(IReadOnlyList<IReadOnlyList<double>> impact)
    {
        if (impact is null or [])
        {
            throw new SpilloverException("The impact matrix is empty. Give one row and one column for each series.");
        }

        foreach (var (index, row) in impact.Index())
        {
            if (row?.Count != impact.Count || !row.All(double.IsFinite))
            {
                throw new SpilloverException(
                    $"Row {index + 1} of the impact matrix does not hold {impact.Count} numbers. "
                        + "Give one row and one column for each series, with 0 for no effect."
                );
            }

            if (row.All(effect => effect == 0))
            {
                throw new SpilloverException(
                    $"Row {index + 1} of the impact matrix is all zero, so no shock would move that series. "
                        + "Give it at least its own shock."
                );
            }
        }

        return [.. impact.Select(IReadOnlyList<double> (row) => [.. row])];
    }

    private IEnumerable<double> Cells() => Impact.SelectMany(row => row);

    private IEnumerable<string> WarnOfMismatch(VarModel model)
    {
        var impact = ImpactFor(model);
        var implied = impact.TransposeAndMultiply(impact);
        var fitted = model.Covariance.ToMatrix();
        double[] deviations = Matrices.Deviations(fitted);
        var gaps = (implied - fitted).EnumerateIndexed();
        var (i, j, gap) = gaps.MaxBy(cell => Math.Abs(cell.Item3) / (deviations[cell.Item1] * deviations[cell.Item2]));
        if (Math.Abs(gap) > NotableGap * deviations[i] * deviations[j])
        {
            string what =
                i == j
                    ? $"variance of '{model.Assets[i]}'"
                    : $"covariance of '{model.Assets[i]}' and '{model.Assets[j]}'";
            yield return Invariant($"The impact matrix implies a shock {what} of {implied[i, j]:G3}, ")
                + Invariant($"and the fit finds {fitted[i, j]:G3}. Unless that is intended, check the order of the ")
                + "series, and that each column is the effect of a shock of one standard deviation.";
        }
    }
}
