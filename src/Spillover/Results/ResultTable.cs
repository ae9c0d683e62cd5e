using System.Text.RegularExpressions;
using Deedle;

namespace Spillover;

/// <summary>A titled table of text, numbers and dates. Its first column labels the rows.</summary>
public sealed partial class ResultTable : IResult
{
    private readonly Func<int, int, object?> cell;

    internal ResultTable(string title, IEnumerable<string> columns, int rowCount, Func<int, int, object?> cell)
    {
        Title = title;
        Columns = [.. columns];
        RowCount = rowCount;
        this.cell = cell;
    }

    internal ResultTable(string title, IEnumerable<string> columns, IReadOnlyList<object?[]> rows)
        : this(title, columns, rows.Count, (row, column) => rows[row][column]) { }

    /// <summary>Gets what the table shows, with its unit.</summary>
    public string Title { get; }

    /// <summary>Gets the column headings.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Gets the number of rows.</summary>
    public int RowCount { get; }

    /// <summary>Gets remarks that a reader needs beside the numbers.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    internal DataSource Source => DataSources.MarkedIn(Title);

    /// <summary>The decimals that a column shows; null leaves them to the size of its numbers.</summary>
    internal Func<int, int?> Decimals { get; init; } = _ => null;

    /// <summary>True for a series, whose middle a display may leave out.</summary>
    internal bool IsSeries { get; init; }

    /// <summary>Gets one cell at full precision: a text, a number, a date, or null for a blank.</summary>
    /// <param name="row">The row, counted from 0.</param>
    /// <param name="column">The column, counted from 0.</param>
    public object? this[int row, int column] => cell(row, column);

    /// <summary>Makes a table from records, with one column for each of their properties.</summary>
    /// <typeparam name="T">The type of the records, which may be anonymous.</typeparam>
    /// <param name="records">The rows.</param>
    /// <param name="title">What the table shows, with the unit.</param>
    /// <param name="decimals">The decimals to show; null leaves them to the size of the numbers.</param>
    /// <returns>A table with one row for each record.</returns>
    /// <exception cref="SpilloverException">The type has no properties.</exception>
    public static ResultTable Of<T>(IEnumerable<T> records, string title = "", int? decimals = null)
    {
        var properties = typeof(T)
            .GetProperties()
            .Where(property => property.GetIndexParameters().Length == 0)
            .ToArray();
        if (properties.Length == 0)
        {
            throw new SpilloverException(
                $"A {typeof(T).Name} has no properties to make columns from. "
                    + "Pass records such as new { Asset = name, Value = x }."
            );
        }

        var headings = properties.Select(property => Heading(property.Name));
        var rows = records.Select(record => properties.Select(property => property.GetValue(record)));
        return FromRows(title, headings, rows, decimals);
    }

    /// <summary>Makes a table from its rows, which are copied.</summary>
    /// <param name="title">What it shows, with the unit.</param>
    /// <param name="columns">The headings. The first column labels the rows.</param>
    /// <param name="rows">A text, number, date or null for each heading.</param>
    /// <param name="decimals">The decimals to show; null leaves them to the size of the numbers.</param>
    /// <returns>A table that displays and exports like any result.</returns>
    /// <exception cref="SpilloverException">A row has more or fewer cells than there are headings.</exception>
    public static ResultTable FromRows(
        string title,
        IEnumerable<string> columns,
        IEnumerable<IEnumerable<object?>> rows,
        int? decimals = null
    )
    {
        string[] headings = [.. columns];
        object?[][] cells = [.. rows.Select(row => row.ToArray())];
        int uneven = Array.FindIndex(cells, row => row.Length != headings.Length);
        if (uneven >= 0)
        {
            throw new SpilloverException(
                $"Row {uneven + 1} of '{title}' has {Wording.Count(cells[uneven].Length, "cell")} "
                    + $"for {Wording.Count(headings.Length, "heading")}. Give one for each, with null for a blank."
            );
        }

        return new(title, headings, cells) { Decimals = _ => decimals };
    }

    /// <summary>Sets measures side by side.</summary>
    /// <param name="measures">The columns.</param>
    /// <returns>A table with one row for each asset that any of the measures has.</returns>
    public static ResultTable ByAsset(params AssetValues[] measures) => ByAsset("", measures);

    /// <summary>Sorts the rows by a column, with the largest value first.</summary>
    /// <param name="column">The heading of the column.</param>
    /// <returns>A sorted copy.</returns>
    /// <exception cref="SpilloverException">No column has this heading.</exception>
    public ResultTable SortedBy(string column)
    {
        int key = new Labels(Columns).IndexOf(column);
        int[] order = [.. Enumerable.Range(0, RowCount).OrderByDescending(row => cell(row, key))];
        return InOrder(order);
    }

    /// <summary>Adds remarks under the table.</summary>
    /// <param name="notes">The remarks. One that starts with "Warning: " shows as a warning.</param>
    /// <returns>A copy with those remarks after its own.</returns>
    public ResultTable WithNotes(params IEnumerable<string> notes) =>
        new(Title, Columns, RowCount, cell)
        {
            Notes = [.. Notes, .. notes],
            Decimals = Decimals,
            IsSeries = IsSeries,
        };

    /// <summary>Copies the table to a Deedle frame.</summary>
    /// <returns>A new frame, keyed by the first column, or by row number where that column repeats.</returns>
    public Frame<string, string> ToFrame() => Frames.FromTable(this);

    IReadOnlyList<ResultTable> IResult.ToTables() => [this];

    /// <summary>Formats the table as aligned plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    /// <summary>The number in a named row and column.</summary>
    internal double Number(string row, string column) =>
        Convert.ToDouble(
            cell(RowNames().IndexOf(row), new Labels(Columns).IndexOf(column)),
            CultureInfo.InvariantCulture
        );

    /// <summary>The named rows, in the order given.</summary>
    internal ResultTable RowsNamed(IEnumerable<string> names) => InOrder([.. names.Select(RowNames().IndexOf)]);

    internal static ResultTable ByAsset(
        string title,
        IEnumerable<AssetValues> columns,
        params IReadOnlyList<string> notes
    )
    {
        AssetValues[] measures = [.. columns];
        string[] assets = [.. measures.SelectMany(measure => measure.Assets).Distinct()];
        return new(
            DataSources.Of(measures.Select(measure => measure.Labels.Source)).Caption(title),
            ["Asset", .. measures.Select(measure => measure.Name)],
            assets.Length,
            (row, column) => column == 0 ? assets[row] : measures[column - 1].OrMissing(assets[row])
        )
        {
            Decimals = column => column == 0 ? null : measures[column - 1].Decimals,
            Notes = [.. measures.SelectMany(measure => measure.Notes).Concat(notes).Distinct()],
        };
    }

    private Labels RowNames() => new(Enumerable.Range(0, RowCount).Select(row => ShownTable.Exact(cell(row, 0))));

    private ResultTable InOrder(int[] rows) =>
        new(Title, Columns, rows.Length, (row, column) => cell(rows[row], column))
        {
            Notes = Notes,
            Decimals = Decimals,
        };

    /// <summary>MeanReturn becomes "Mean return", and TopNET "Top NET".</summary>
    private static string Heading(string property) => WordStart().Replace(property, SpacedOut);

    private static string SpacedOut(Match start)
    {
        bool isOrdinaryWord = start.Groups["word"].Success;
        return " " + (isOrdinaryWord ? start.Value.ToLowerInvariant() : start.Value);
    }

    [GeneratedRegex("(?<=[a-z])(?:(?<word>[A-Z][a-z])|[A-Z0-9])|(?<=[A-Z0-9])(?<word>[A-Z][a-z])")]
    private static partial Regex WordStart();
}
