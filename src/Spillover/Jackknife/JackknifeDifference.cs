using MathNet.Numerics.Distributions;

namespace Spillover;

/// <summary>How the bias-corrected measures of one sample differ from those of another.</summary>
/// <remarks>
/// The two samples are taken as independent, so the variances of their jackknives add up. A p-value is for one
/// measure and for periods that were chosen before looking at the results.
/// </remarks>
public sealed class JackknifeDifference : IResult
{
    private readonly JackknifeResult change;

    internal JackknifeDifference(JackknifeResult change) => this.change = change;

    /// <summary>Gets each bias-corrected measure less that of the other sample, in percentage points.</summary>
    public DirectMeasures Value => new(change, "difference", value => value.Corrected);

    /// <summary>Gets the standard error of each difference, in percentage points.</summary>
    public DirectMeasures StandardError => change.StandardError;

    /// <summary>Gets the two-sided p-value of each difference, from the normal distribution.</summary>
    public DirectMeasures PValue => new(change, "p", TwoSidedP) { Unit = Units.Probability };

    /// <summary>Gets why the standard errors of either sample may be too small.</summary>
    public IReadOnlyList<string> Warnings => change.Warnings;

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable("Bias-corrected differences")];

    /// <summary>Writes the differences as a table.</summary>
    /// <returns>The table as plain text.</returns>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable ToTable(string title)
    {
        const int PColumn = 3;
        List<object?[]> rows = [Row("TCI", change.TciValue)];
        foreach (var measure in (Measure[])[Measure.Net, Measure.To, Measure.From])
        {
            foreach (var (position, asset) in change.Table.Assets.Index())
            {
                rows.Add(Row($"{measure.Label()} of {asset}", change.Value(measure, position)));
            }
        }

        string caption = change.Table.Labels.Caption($"{title}, percentage points");
        return new(caption, ["Measure", "Difference", "Standard error", "p"], rows)
        {
            Decimals = column => column == PColumn ? 4 : 2,
            Notes =
            [
                "Each sample is corrected for bias by the jackknife. A p-value is for one measure, "
                    + "and for periods that were chosen before looking at the results.",
                .. Warnings.Select(Wording.Warning),
            ],
        };
    }

    private static object?[] Row(string name, JackknifeValue value) =>
        [name, value.Corrected, value.StandardError, TwoSidedP(value)];

    private static double TwoSidedP(JackknifeValue value) => 2 * Normal.CDF(0, 1, -Math.Abs(value.Z));
}
