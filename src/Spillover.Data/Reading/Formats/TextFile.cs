using CsvHelper;
using CsvHelper.Configuration;

namespace Spillover.Data;

/// <summary>Splits delimited text into cells.</summary>
internal static class TextFile
{
    public const string Space = " ";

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
        var top = Enumerable.Range(0, Math.Min(Sheet.TopRows, sheet.RowCount));
        var notTitles = top.Select(row => sheet[row, 0])
            .SkipWhile(cell => !IsPackedLine(cell) && !NumberText.IsNumber(cell));
        if (sheet.ColumnCount != 1 || !notTitles.Most(IsPackedLine))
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

    private static bool IsPackedLine(SheetCell cell) =>
        !cell.IsExact && cell.Bytes.ContainsAny(",;\t"u8) && !NumberText.IsNumber(cell);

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

        Sheet.ReportRead(1);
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
        var reader = open();
        using var parser = new CsvParser(reader, settings);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            // Columns that are lined up by spaces have any number of them in between.
            string[] cells = parser.Record!;
            yield return (line, delimiter == Space ? Array.FindAll(cells, cell => cell.Length > 0) : cells);
            if (line % Sheet.RowsBetweenReports == 0 && reader is StreamReader { BaseStream: { CanSeek: true } file })
            {
                Sheet.ReportRead((double)file.Position / file.Length);
            }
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
        var spaced = Regularity(open, Space);

        // Spaces also occur in dates, names and numbers, so they count only where nothing else does.
        bool showsData = best.Rows.OfData > 0 || spaced.OfData > 2;
        bool isSpaced = showsData ? spaced.OfData > (2 * best.Rows.OfData) + 1 : spaced.All > (2 * best.Rows.All) + 1;
        return isSpaced ? Space : best.Mark;
    }

    /// <summary>How many of the top rows split into the same number of cells, more than one.</summary>
    /// <remarks>Titles may outnumber the data and be as regular, so the rows that hold numbers count first.</remarks>
    private static (int OfData, int All) Regularity(Func<TextReader> open, string delimiter)
    {
        bool HoldsData(string[] cells) => delimiter == Space ? cells.Most(IsFigure) : cells.Any(IsFigure);

        var rows = Rows(open, delimiter)
            .Select(row => row.Cells)
            .Where(cells => !cells.All(string.IsNullOrWhiteSpace))
            .Take(Sheet.TopRows)
            .Where(cells => cells.Length > 1)
            .Select(cells => (cells.Length, IsData: HoldsData(cells)))
            .ToList();
        int Commonest(IEnumerable<(int Length, bool IsData)> some) =>
            some.CountBy(row => row.Length).Select(group => group.Value).DefaultIfEmpty().Max();

        return (Commonest(rows.Where(row => row.IsData)), Commonest(rows));
    }

    /// <summary>True for what is mostly digits, as a number or a date is.</summary>
    private static bool IsFigure(string cell) => cell.Count(char.IsAsciiDigit) > cell.Count(char.IsLetter);
}
