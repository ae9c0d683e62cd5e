namespace Spillover.Reports;

/// <summary>The flags that say how files are read.</summary>
internal static class ReadFlags
{
    private static readonly PropertyFlags<ReadOptions> Property = new(new());

    public static readonly IReadOnlyList<Flag<ReadOptions>> All =
    [
        Property.For("--date-column", nameof(ReadOptions.DateColumn), "NAME|N", "The column of dates."),
        Property.For(
            "--value-column",
            nameof(ReadOptions.ValueColumn),
            "NAME|N",
            "Which of an asset's columns to take."
        ),
        Property.For("--missing", nameof(ReadOptions.Missing), "A,B", "Further marks of a missing value."),
        Property.For("--date-order", nameof(ReadOptions.DateOrder), null, "The order of day, month and year."),
        Property.For("--day-numbers", nameof(ReadOptions.DayNumbers), null, "Whose day numbers the dates are."),
        Property.For("--decimal", nameof(ReadOptions.DecimalMark), null, "The decimal mark."),
        Property.For("--encoding", nameof(ReadOptions.Encoding), "NAME", "The code page, such as windows-1251."),
        Property.For(
            "--sheet",
            nameof(ReadOptions.Sheet),
            "NAME",
            "The sheet of a workbook, or the table of an R file."
        ),
        Property.For("--at", nameof(ReadOptions.At), "HH:MM", "Of intraday rows, take each day's last by this time."),
        new("--zone", "ZONE", "The zone of --at and of the days, such as America/New_York.", WithZone),
        new("--file-zone", "ZONE", "The zone of stamps without an offset, if it is not --zone.", WithFileZone),
        Property.For(
            "--keep-stub-days",
            nameof(ReadOptions.KeepStubDays),
            null,
            "Keep days with a sliver of the usual intraday rows, or a stale price."
        ),
    ];

    /// <summary>What the scenario's flags of the same names mean for reading.</summary>
    public static readonly IReadOnlyList<Flag<ReadOptions>> Series =
    [
        Property.For("--columns", nameof(ReadOptions.Columns), "A,B", "Read only these series."),
        Property.For("--without", nameof(ReadOptions.Without), "A,B", "Leave these series out."),
        Property.For("--from", nameof(ReadOptions.From), "DATE", "The first date to read."),
        Property.For("--to", nameof(ReadOptions.To), "DATE", "The last date to read."),
    ];

    /// <summary>The same options, reading only the series and the period that a scenario uses.</summary>
    public static ReadOptions For(ReadOptions options, Scenario scenario) =>
        options with
        {
            Columns = scenario.Assets,
            Without = scenario.Without,
            From = scenario.From,
            To = scenario.To,
        };

    private static ReadOptions WithZone(ReadOptions options, string name) =>
        options with
        {
            Zone = Zone.Named(name).Name,
        };

    private static ReadOptions WithFileZone(ReadOptions options, string name) =>
        options with
        {
            FileZone = Zone.Named(name).Name,
        };
}
