namespace Spillover;

// New panels from this one, for methods of your own.
public sealed partial class Panel
{
    /// <summary>Puts other series on this panel's rows.</summary>
    /// <param name="columns">Each series' name and one value for each row, with NaN for a gap. They are copied.</param>
    /// <param name="title">What the series are.</param>
    /// <param name="unit">Their unit, such as "percent".</param>
    /// <returns>A new panel, with this one's dates and its mark of simulated data.</returns>
    /// <exception cref="SpilloverException">
    /// A series does not have one value for each row, or a name is used twice.
    /// </exception>
    public Panel WithColumns(IEnumerable<(string Name, double[] Values)> columns, string title, string unit = "")
    {
        (string Name, double[] Values)[] all = [.. columns];
        var labels = Labels.With(all.Select(column => column.Name));
        RequireLength(all, RowCount);
        double[] values = Dense.Fill(RowCount, all.Length, (row, column) => all[column].Values[row]);
        return new(labels, Timeline, values, title, unit)
        {
            Kind = labels.All(Labels.Has) ? Kind : SeriesKind.Other,
            LookAhead = LookAhead,
        };
    }

    /// <summary>Marks the panel as a computed measure, which shows as a chart where data show as a table.</summary>
    /// <returns>A marked copy.</returns>
    public Panel AsMeasure() => Relabelled(Labels, isMeasure: true, Notes, LookAhead);

    /// <summary>Marks the panel as simulated, so that everything computed from it says so.</summary>
    /// <returns>A marked copy.</returns>
    public Panel AsSimulated() => MarkedAs(DataSource.Simulated);

    /// <summary>Marks the title of a table or chart of your own with what these data are.</summary>
    /// <param name="title">What the table or chart shows.</param>
    /// <returns>
    /// The title, followed by "(simulated data)", "(from the record)" or "(from prices)". Your own data add nothing.
    /// </returns>
    public string Caption(string title) => Labels.Caption(title);

    /// <summary>Adds remarks to show under the panel.</summary>
    /// <param name="notes">The remarks. One that starts with "Warning: " shows as a warning.</param>
    /// <returns>A copy with those remarks after its own.</returns>
    public Panel WithNotes(params IEnumerable<string> notes) =>
        Relabelled(Labels, IsMeasure, [.. Notes, .. notes], LookAhead);

    internal Panel MarkedAs(DataSource source) =>
        Relabelled(new(Labels, DataSources.Of(source, Labels.Source)), IsMeasure, Notes, LookAhead);

    /// <summary>The same panel, with a further reason why its rows depend on later data.</summary>
    internal Panel LookingAhead(string clause) =>
        Relabelled(Labels, IsMeasure, Notes, LookAhead is null ? clause : $"{LookAhead}, and {clause}");

    /// <summary>The same panel, with what its series are of.</summary>
    internal Panel As(SeriesKind kind) => Relabelled(Labels, IsMeasure, Notes, LookAhead, kind);

    /// <summary>The same values under another title, without the notes.</summary>
    internal Panel Titled(string title) =>
        new(Labels, Timeline, Values, title, Unit) { IsMeasure = IsMeasure, Kind = Kind };

    private static void RequireLength((string Name, double[] Values)[] columns, int rows)
    {
        foreach (var (name, values) in columns)
        {
            if (values.Length != rows)
            {
                throw new SpilloverException(
                    $"'{name}' has {values.Length} values where {rows} are expected. "
                        + "Give every series one value a row, with NaN for a gap."
                );
            }
        }
    }

    private Panel Relabelled(
        Labels labels,
        bool isMeasure,
        IReadOnlyList<string> notes,
        string? lookAhead,
        SeriesKind? kind = null
    ) =>
        new(labels, Timeline, HasRows ? Values : [], Title, Unit)
        {
            Withheld = Withheld,
            IsMeasure = isMeasure,
            IsBand = IsBand,
            IsDifferences = IsDifferences,
            Kind = kind ?? Kind,
            Notes = notes,
            LookAhead = lookAhead,
        };
}
