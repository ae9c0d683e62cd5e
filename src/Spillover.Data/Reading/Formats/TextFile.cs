using CsvHelper;
using CsvHelper.Configuration;

namespace Spillover.Data;

/// <summary>Splits delimited text into cells.</summary>
internal static class TextFile
{
    public const string Space = " ";

    private const int RowsJudged = 200;

    /// <summary>A tie goes to the earlier one, since commas also occur inside numbers.</summary>
    private static readonly string[] Delimiters = ["\t", ";", "|", ","];

    public static Sheet Read(string path, ReadContext reading)
    {
        var encoding = TextEncoding.Of(path, reading);
        var sheet = Split(new(path), () => new StreamReader(InputFiles.Open(path), encoding), reading.Cancellation);
        return Unpacked(sheet, reading.Cancellation);
    }

    /// <summary>A spreadsheet that expects another delimiter saves each whole line as one cell.</summary>
    public static Sheet Unpacked(Sheet sheet, CancellationToken cancellation)
    {
        var top = Enumerable.Range(0, Math.Min(RowsJudged, sheet.RowCount));
        int packed = top.Count(row => IsPackedLine(sheet[row, 0]));
        if (sheet.ColumnCount != 1 || 2 * packed <= top.Count())
        {
            return sheet;
        }

        var lines = new string?[sheet.Line(sheet.RowCount - 1)];
        for (int row = 0; row < sheet.RowCount; row++)
        {
            lines[sheet.Line(row) - 1] = sheet[row, 0].Text;
        }

        string text = string.Join('\n', lines);
        return Split(sheet.Origin, () => new StringReader(text), cancellation);
    }

    private static bool IsPackedLine(SheetCell cell) => cell.Bytes.ContainsAny(",;\t"u8) && !NumberText.IsNumber(cell);

    private static Sheet Split(Origin origin, Func<TextReader> open, CancellationToken cancellation)
    {
        string delimiter = LikelyDelimiter(open);
        var sheet = new Sheet(origin, cancellation) { Delimiter = delimiter };
        foreach (var (line, cells) in Rows(open, delimiter))
        {
            for (int column = 0; column < cells.Length; column++)
            {
                if (SwallowsLines(cells[column].TrimEnd(), delimiter))
                {
                    throw new SpilloverException(
                        origin.Place(line, column, "")
                            + "a quotation mark opens here and is not closed on this line. Close or remove it."
                    );
                }

                sheet.Put(column, cells[column]);
            }

            sheet.EndRow(line, cells.Length);
        }

        return sheet;
    }

    private static IEnumerable<(int Line, string[] Cells)> Rows(Func<TextReader> open, string delimiter)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            BadDataFound = null,
            TrimOptions = delimiter == Space ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = delimiter == Space ? [] : [' '],
            IgnoreBlankLines = false,
            BufferSize = 1 << 16,
        };
        using var parser = new CsvParser(open(), settings);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            // Columns that are lined up by spaces have any number of them in between.
            string[] cells = parser.Record!;
            yield return (line, delimiter == Space ? Array.FindAll(cells, cell => cell.Length > 0) : cells);
        }
    }

    /// <summary>An open quote swallows the lines after it, and their data with them.</summary>
    private static bool SwallowsLines(string cell, string delimiter)
    {
        int lastBreak = cell.Length > 12 ? cell.AsSpan().LastIndexOfAny('\n', '\r') : -1;
        return lastBreak >= 0
            && cell.IndexOf(delimiter, lastBreak, StringComparison.Ordinal) > 0
            && char.IsAsciiDigit(cell[lastBreak + 1]);
    }

    private static string LikelyDelimiter(Func<TextReader> open)
    {
        var best = Delimiters.Select(mark => (Mark: mark, Rows: Regularity(open, mark))).MaxBy(one => one.Rows);

        // Spaces also occur in dates, names and numbers, so they count only where nothing else does.
        return Regularity(open, Space) > (2 * best.Rows) + 1 ? Space : best.Mark;
    }

    /// <summary>How many of the first rows split into the same number of cells, more than one.</summary>
    private static int Regularity(Func<TextReader> open, string delimiter) =>
        Rows(open, delimiter)
            .Where(row => !row.Cells.All(string.IsNullOrWhiteSpace))
            .Take(RowsJudged)
            .Where(row => row.Cells.Length > 1)
            .CountBy(row => row.Cells.Length)
            .Select(group => group.Value)
            .DefaultIfEmpty()
            .Max();
}
