using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>How much the rolling index moves, against how much it would if the links never changed.</summary>
/// <remarks>
/// Each draw runs the full-sample least-squares VAR on its own residuals, drawn row by row, and repeats the rolling
/// analysis. So volatility does not cluster in the draws, and that too can make the p-value low.
/// </remarks>
public sealed class ConstantLinks : IResult
{
    private readonly Labels labels;
    private readonly Movement observed;
    private readonly NullDistribution deviations;
    private readonly NullDistribution ranges;

    internal ConstantLinks(Analysis analysis, ChanceOptions options)
    {
        Options = options;
        labels = analysis.Returns.Labels;
        observed = Movement.Of(analysis.Rolling.Tables);
        var draws = Draw(analysis, options);
        Warnings = draws.Warnings;
        deviations = new(draws.Results.Select(movement => movement.StandardDeviation));
        ranges = new(draws.Results.Select(movement => movement.Range));
    }

    /// <summary>Gets the standard deviation over time of the data's rolling TCI, in percentage points.</summary>
    public double ObservedDeviation => observed.StandardDeviation;

    /// <summary>
    /// Gets the mean of <see cref="ObservedDeviation"/>'s counterpart in the draws, in percentage points.
    /// </summary>
    public double Deviation => deviations.Mean;

    /// <summary>Gets the standard deviation that 95% of the draws stay under, in percentage points.</summary>
    public double Deviation95 => deviations.Quantile(0.95);

    /// <summary>Gets the data's highest rolling TCI less their lowest, in percentage points.</summary>
    public double ObservedRange => observed.Range;

    /// <summary>
    /// Gets the mean of <see cref="ObservedRange"/>'s counterpart in the draws, in percentage points.
    /// </summary>
    public double Range => ranges.Mean;

    /// <summary>Gets the range that 95% of the draws stay under, in percentage points.</summary>
    public double Range95 => ranges.Quantile(0.95);

    /// <summary>
    /// Gets the chance of a standard deviation as high as the data's. It is at least 1 / (draws + 1).
    /// </summary>
    public double PValue => deviations.PValue(ObservedDeviation);

    /// <summary>Gets what could mislead, such as draws that could not be estimated.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal ChanceOptions Options { get; }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [
            new(
                labels.Caption("How much rolling TCI moves, percentage points"),
                ["", "In the data", "With constant links", "95% point", "p-value"],
                [
                    ["Standard deviation", ObservedDeviation, Deviation, Deviation95, PValue],
                    ["Range", ObservedRange, Range, Range95, ranges.PValue(ObservedRange)],
                ]
            )
            {
                Decimals = column => column == 4 ? 3 : 2,
                Notes =
                [
                    $"The full-sample least-squares VAR was run on resampled residuals: {Options.Description}. "
                        + "Volatility does not cluster in the draws, so that too can make the data move more.",
                    .. Warnings.Select(Wording.Warning),
                ],
            },
        ];

    /// <summary>Formats the comparison as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    private static Draws<Movement> Draw(Analysis analysis, ChanceOptions options)
    {
        const string Needs = "The test of constant links simulates the full-sample least-squares VAR";

        var returns = analysis.Returns;
        var model = SpilloverException.Prefixed($"{Needs}. ", () =>
            new LeastSquares().FitChecked(returns, analysis.Lags)
        );
        if (!model.IsStable)
        {
            throw new SpilloverException(
                $"{Needs}, which is not stable. Use returns in place of levels, or more rows."
            );
        }

        var rebuilder = new Rebuilder(returns, model, blockLength: 1);
        int window = analysis.Scenario.Window!.Value;
        return Draws.Of("Constant links", options.Draws, analysis.Control, draw =>
        {
            var copy = rebuilder.Draw(Seeds.Stream(options.Seed, draw));
            return Movement.Of(analysis.Specification.Roll(copy, window, RunControl.Default));
        });
    }

    private sealed record Movement(double StandardDeviation, double Range)
    {
        public static Movement Of(DatedTables tables)
        {
            double[] tci = NullDraw.Tci(tables);
            if (tci.Length < 2)
            {
                throw new SpilloverException(
                    "One window cannot show whether the index moves. "
                        + $"Use a shorter {Setting.Window} or a longer period."
                );
            }

            return new(tci.StandardDeviation(), tci.Max() - tci.Min());
        }
    }
}
