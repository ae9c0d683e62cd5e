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

/// <summary>Settles what a file leaves open. Most files need none of these.</summary>
public sealed record ReadOptions
{
    /// <summary>The order of numeric dates; null infers it.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The decimal mark; null infers it.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The code page of a file that is not Unicode, such as "windows-1251"; null infers it.</summary>
    public string? Encoding { get; init; }

    /// <summary>The sheet of a workbook; null takes the first that holds data.</summary>
    public string? Sheet { get; init; }

    /// <summary>The series to read; empty for all. Faults in the others are ignored.</summary>
    public IReadOnlyList<string> Columns
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    internal bool Wants(string series) =>
        Columns.Count == 0 || Columns.Any(wanted => wanted.Trim().Equals(series, StringComparison.OrdinalIgnoreCase));
}
