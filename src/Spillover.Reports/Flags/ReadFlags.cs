namespace Spillover.Reports;

/// <summary>The flags that say how files are read, the same in the shell, the magic and the browser.</summary>
internal static class ReadFlags
{
    public static readonly IReadOnlyList<Flag<ReadOptions>> All =
    [
        new("--date-column", "NAME|N", "The column of dates, by heading or number.", (options, text) =>
            options with
            {
                DateColumn = text,
            }
        ),
        new("--value-column", "NAME|N", "The column to take where an asset has several.", (options, text) =>
            options with
            {
                ValueColumn = text,
            }
        ),
        new("--missing", "A,B", "Further words or numbers that mark a missing value.", (options, text) =>
            options with
            {
                Missing = FlagText.List(text),
            }
        ),
        Choice<DateOrder>(
            "--date-order",
            "The order of numeric dates, where a file leaves it open.",
            (options, order) => options with { DateOrder = order }
        ),
        Choice<DayNumbers>("--day-numbers", "Whose day numbers the dates are.", (options, days) =>
            options with
            {
                DayNumbers = days,
            }
        ),
        Choice<DecimalMark>("--decimal", "The decimal mark, where a file leaves it open.", (options, mark) =>
            options with
            {
                DecimalMark = mark,
            }
        ),
        new("--encoding", "NAME", "The code page of a file that is not Unicode.", (options, text) =>
            options with
            {
                Encoding = text,
            }
        ),
        new("--sheet", "NAME", "The sheet of a workbook.", (options, text) => options with { Sheet = text }),
        new("--at", "HH:MM", "Of intraday rows, take each day's last price at or before this time.", (options, text) =>
            options with
            {
                At = TimeOfDay(text),
            }
        ),
        new("--zone", "ZONE", "The zone of --at and of the days, such as America/New_York.", (options, text) =>
            options with
            {
                Zone = Zone.Named(text).Name,
            }
        ),
        new("--file-zone", "ZONE", "The zone of stamps without an offset; --zone by default.", (options, text) =>
            options with
            {
                FileZone = Zone.Named(text).Name,
            }
        ),
    ];

    /// <summary>The options after the flags that were given.</summary>
    /// <param name="start">The options before.</param>
    /// <param name="valuesOf">The values given for a flag, by its name.</param>
    public static ReadOptions Apply(ReadOptions start, Func<string, IEnumerable<string>> valuesOf) =>
        All.Aggregate(start, (options, flag) => flag.ApplyAll(options, valuesOf(flag.Name)));

    /// <summary>The same options, reading only the series that a scenario uses.</summary>
    public static ReadOptions For(ReadOptions options, Scenario scenario) =>
        options with
        {
            Columns = scenario.Assets,
            Without = scenario.Without,
        };

    private static Flag<ReadOptions> Choice<T>(string name, string help, Func<ReadOptions, T, ReadOptions> apply)
        where T : struct, Enum =>
        new(name, FlagText.Choices<T>(), help, (options, text) => apply(options, FlagText.Choice<T>(text)));

    private static TimeOnly TimeOfDay(string text)
    {
        if (text == "24:00")
        {
            return TimeOnly.MaxValue;
        }

        string[] forms = ["H:mm", "H:mm:ss"];
        if (!TimeOnly.TryParseExact(text, forms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time))
        {
            throw new SpilloverException($"'{text}' is not a time of day. Write it like 09:30 or 16:00.");
        }

        return time;
    }
}
