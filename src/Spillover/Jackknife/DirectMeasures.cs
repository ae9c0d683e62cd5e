namespace Spillover;

/// <summary>One number for each measure that is a sum of a table's cells, such as its standard error.</summary>
public sealed class DirectMeasures : IResult
{
    private readonly JackknifeResult source;
    private readonly Func<JackknifeValue, double> pick;
    private readonly string name;

    internal DirectMeasures(JackknifeResult source, string name, Func<JackknifeValue, double> pick)
    {
        this.source = source;
        this.name = name;
        this.pick = pick;
    }

    /// <summary>Gets the value for the total connectedness index, in percent.</summary>
    public double Tci => pick(source.TciValue);

    /// <summary>Gets the values for TO, in percent.</summary>
    public AssetValues To => this[Measure.To];

    /// <summary>Gets the values for FROM, in percent.</summary>
    public AssetValues From => this[Measure.From];

    /// <summary>Gets the values for NET, in percent.</summary>
    public AssetValues Net => this[Measure.Net];

    /// <summary>Gets the value for the net spillover from each row to each column, in percentage points.</summary>
    public LabelledMatrix Pairwise => source.Matrix($"Net pairwise spillovers, {name}", Unit ?? Units.Points, pick);

    /// <summary>The unit of numbers that are not in the measures' own, such as p-values.</summary>
    internal string? Unit { get; init; }

    /// <summary>Gets the values for TO, FROM or NET.</summary>
    /// <param name="measure">The measure.</param>
    /// <exception cref="SpilloverException">The measure is not TO, FROM or NET.</exception>
    public AssetValues this[Measure measure]
    {
        get
        {
            var labels = source.Table.Labels;
            double[] values = Dense.Fill(labels.Count, asset => pick(source.Value(measure, asset)));
            return new(labels, values, $"{measure.Label()} {name}", Unit ?? Units.Percent);
        }
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [
            ResultTable.ByAsset(
                $"The jackknife: {name}, {Unit ?? Units.Percent}",
                [To, From, Net],
                Invariant($"For TCI: {Tci:F2}.")
            ),
            Pairwise.ToTable(),
        ];

    /// <summary>Formats the values as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);
}
