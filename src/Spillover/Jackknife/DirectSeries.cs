namespace Spillover;

/// <summary>One number at each date for each measure that is a sum of a table's cells.</summary>
public sealed class DirectSeries : IResult
{
    private readonly RollingJackknife source;
    private readonly Func<JackknifeValue, double> pick;
    private readonly string name;

    internal DirectSeries(RollingJackknife source, string name, Func<JackknifeValue, double> pick)
    {
        this.source = source;
        this.name = name;
        this.pick = pick;
    }

    /// <summary>For the total connectedness index, as a panel of one series.</summary>
    public Panel Tci =>
        field ??= Columns(source.Labels.With([$"TCI {name}"]), "TCI", DirectLayout.Tci).As(SeriesKind.Variants);

    /// <summary>For TO, in percent.</summary>
    public Panel To => this[Measure.To];

    /// <summary>For FROM, in percent.</summary>
    public Panel From => this[Measure.From];

    /// <summary>For NET, in percent.</summary>
    public Panel Net => this[Measure.Net];

    /// <summary>For TO, FROM or NET.</summary>
    public Panel this[Measure measure] => Columns(source.Labels, measure.Label(), source.Layout.Start(measure));

    IReadOnlyList<ResultTable> IResult.ToTables() => [Tci.ToTable(), To.ToTable(), From.ToTable(), Net.ToTable()];

    /// <summary>The values for TCI as plain text.</summary>
    public override string ToString() => Tci.ToString();

    private Panel Columns(Labels labels, string measure, int start) =>
        source.AsPanel(labels, $"{measure} {name}", Units.Percent, (date, i) => pick(source.Row(date)[start + i]));
}
