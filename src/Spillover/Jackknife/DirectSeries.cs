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
        Title = name;
    }

    /// <summary>Gets the values for the total connectedness index in percent, as a panel of one series.</summary>
    public Panel Tci =>
        field ??= Columns(source.Labels.With([$"TCI {name}"]), "TCI", DirectLayout.Tci).As(SeriesKind.Variants);

    /// <summary>Gets the values for TO, in percent.</summary>
    public Panel To => this[Measure.To];

    /// <summary>Gets the values for FROM, in percent.</summary>
    public Panel From => this[Measure.From];

    /// <summary>Gets the values for NET, in percent.</summary>
    public Panel Net => this[Measure.Net];

    /// <summary>What follows the measure in a title. The name, which labels a series, is promised.</summary>
    internal string Title { get; init; }

    /// <summary>Gets the values for TO, FROM or NET, in percent.</summary>
    /// <param name="measure">The measure.</param>
    /// <exception cref="SpilloverException">The measure is not TO, FROM or NET.</exception>
    public Panel this[Measure measure] => Columns(source.Labels, measure.Label(), source.Layout.Start(measure));

    IReadOnlyList<ResultTable> IResult.ToTables() => [Tci.ToTable(), To.ToTable(), From.ToTable(), Net.ToTable()];

    /// <summary>Formats the values for TCI as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => Tci.ToString();

    private Panel Columns(Labels labels, string measure, int start) =>
        source.AsPanel(labels, $"{measure} {Title}", Units.Percent, (date, i) => pick(source.Row(date)[start + i]));
}
