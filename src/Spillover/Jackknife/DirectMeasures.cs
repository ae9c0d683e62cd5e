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

    /// <summary>For the total connectedness index, in percent.</summary>
    public double Tci => pick(source.TciValue);

    /// <summary>For TO, in percent.</summary>
    public AssetValues To => this[Measure.To];

    /// <summary>For FROM, in percent.</summary>
    public AssetValues From => this[Measure.From];

    /// <summary>For NET, in percent.</summary>
    public AssetValues Net => this[Measure.Net];

    /// <summary>For the net spillover from each row to each column, in percentage points.</summary>
    public LabelledMatrix Pairwise => source.Matrix($"Net pairwise spillovers, {name}", Unit ?? Units.Points, pick);

    /// <summary>The unit of numbers that are not in the measures' own, such as p-values.</summary>
    internal string? Unit { get; init; }

    /// <summary>For TO, FROM or NET.</summary>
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

    /// <summary>The values as plain text.</summary>
    public override string ToString() => PlainText.Of(this);
}
