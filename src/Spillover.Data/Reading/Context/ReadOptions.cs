namespace Spillover.Data;

/// <summary>The order of day, month and year in a date such as 01/02/03.</summary>
public enum DateOrder
{
    /// <summary>Day, month, year.</summary>
    Dmy,

    /// <summary>Month, day, year.</summary>
    Mdy,

    /// <summary>Year, month, day.</summary>
    Ymd,
}

/// <summary>The mark between the whole part of a number and its fraction.</summary>
public enum DecimalMark
{
    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}

/// <summary>The program whose count of days a column of dates holds.</summary>
public enum DayNumbers
{
    /// <summary>1 January 2020 is 43831.</summary>
    Excel,

    /// <summary>Excel's 1904 date system, in which it is 42369.</summary>
    Excel1904,

    /// <summary>It is 21915, as in SAS.</summary>
    Stata,

    /// <summary>It is 737791.</summary>
    Matlab,

    /// <summary>It is 18262.</summary>
    R,
}

/// <summary>Settles what a file leaves open. Most files need none of these.</summary>
public sealed record ReadOptions
{
    /// <summary>Gets the order of numeric dates; null infers it.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>Gets the decimal mark; null infers it.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>Gets the code page of a file that is not Unicode, such as "windows-1251"; null infers it.</summary>
    public string? Encoding { get; init; }

    /// <summary>Gets the sheet of a workbook, or the table of an R workspace.</summary>
    /// <remarks>Null takes the first with data, or one for each asset.</remarks>
    public string? Sheet { get; init; }

    /// <summary>Gets the series to read; empty for all. Faults in the others are ignored.</summary>
    public IReadOnlyList<string> Columns
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>Gets the series not to read. Faults in them are ignored.</summary>
    public IReadOnlyList<string> Without
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>Gets the first date to read; null for the first that there is. Faults before it are ignored.</summary>
    public DateOnly? From { get; init; }

    /// <summary>Gets the last date to read; null for the last that there is. Faults after it are ignored.</summary>
    public DateOnly? To { get; init; }

    /// <summary>Gets the column of dates, by its heading or its number from 1; null finds it.</summary>
    public string? DateColumn { get; init; }

    /// <summary>
    /// Gets the column to take where an asset has several, by heading or number; null takes the close.
    /// </summary>
    public string? ValueColumn { get; init; }

    /// <summary>Gets further words or numbers that mark a missing value, such as "closed" or "0".</summary>
    public IReadOnlyList<string> Missing
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>
    /// Gets whose day numbers the dates are; null takes Excel's, or MATLAB's where they are that large.
    /// </summary>
    public DayNumbers? DayNumbers { get; init; }

    /// <summary>
    /// Gets the time of day at or before which the last intraday price is taken; null takes each day's last.
    /// </summary>
    public TimeOnly? At { get; init; }

    /// <summary>Gets the IANA zone of <see cref="At"/> and of the days, such as "America/New_York".</summary>
    /// <remarks>Null keeps to the clock of the file.</remarks>
    public string? Zone { get; init; }

    /// <summary>Gets the IANA zone of intraday stamps that have no offset; null for <see cref="Zone"/>.</summary>
    public string? FileZone { get; init; }

    /// <summary>
    /// Gets whether every date of intraday rows counts as a day. Otherwise a day with a sliver of the usual rows, or
    /// whose price at <see cref="At"/> is many hours stale, is left out with a note.
    /// </summary>
    public bool KeepStubDays { get; init; }

    /// <summary>Another clock may move a stamp to the next day or the one before.</summary>
    private int SpareDays => At is null && Zone is null && FileZone is null ? 0 : 1;

    internal bool StartsAfter(DateTime stamp) => DateOnly.FromDateTime(stamp).DayNumber + SpareDays < From?.DayNumber;

    internal bool EndsBefore(DateTime stamp) => DateOnly.FromDateTime(stamp).DayNumber - SpareDays > To?.DayNumber;

    internal bool Covers(DateTime stamp) => !StartsAfter(stamp) && !EndsBefore(stamp);

    /// <summary>True for a name that was either asked for or excluded.</summary>
    internal bool Mentions(string series) => Asks(series) || Lists(Without, series);

    internal bool Wants(string series) => (Columns.Count == 0 || Asks(series)) && !Lists(Without, series);

    /// <summary>True for a series that was asked for by name.</summary>
    internal bool Asks(string series) => Lists(Columns, series);

    private static bool Lists(IReadOnlyList<string> names, string series) =>
        names.Any(name => name.AsSpan().Trim().Equals(series, StringComparison.OrdinalIgnoreCase));
}
