using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Spillover.Data;

/// <summary>Delimited text: finds its encoding and its delimiter.</summary>
internal static class TextFile
{
    private const int LongestLine = 1 << 20;

    /// <summary>Room for titles and notes around the largest table allowed.</summary>
    private const int SpareLines = 1000;

    // A tie goes to the earlier one, since commas also occur inside numbers.
    private static readonly string[] Delimiters = ["\t", ";", "|", ","];
    private static readonly int[] CodePages = [1252, 1250, 1251, 949, 932, 936];

    public static Sheet Open(string path, string? encodingName, List<string> notes)
    {
        var encoding = Unicode(path) ?? CodePage(path, encodingName, notes);
        string delimiter = Delimiters.MaxBy(candidate => Regularity(path, encoding, candidate))!;
        return new(
            path,
            Rows(path, encoding, delimiter).Select(row => RequireClosedQuotes(row, path, delimiter)),
            delimiter == ";"
        );
    }

    private static IEnumerable<SheetRow> Rows(string path, Encoding encoding, string delimiter)
    {
        using var parser = new CsvParser(
            new StreamReader(Sheet.OpenShared(path), encoding),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = delimiter,
                BadDataFound = null,
                TrimOptions = TrimOptions.Trim,
                IgnoreBlankLines = false,
                BufferSize = 1 << 16,
            }
        );
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var row = new SheetRow(
                line,
                Array.ConvertAll<string, object>(parser.Record!, cell => cell.Trim().Trim('\uFEFF', '\u200B', '\u001A'))
            );
            if (row.Width > 0)
            {
                yield return row;
            }
        }
    }

    /// <summary>An open quote swallows the lines after it, and their data with them.</summary>
    private static SheetRow RequireClosedQuotes(SheetRow row, string path, string delimiter)
    {
        int open = Array.FindIndex(row.Cells, cell =>
            cell is string { Length: > 12 } text
            && text.AsSpan().LastIndexOfAny('\n', '\r') is >= 0 and int end
            && text.IndexOf(delimiter, end, StringComparison.Ordinal) > 0
            && char.IsAsciiDigit(text[end + 1])
        );
        return open < 0
            ? row
            : throw new SpilloverException(
                $"{path}, line {row.Line}, column {open + 1}: a quotation mark opens here and is not closed on this line. Close or remove it."
            );
    }

    /// <summary>How many of the first rows split into the same number of cells, more than one.</summary>
    private static int Regularity(string path, Encoding encoding, string delimiter) =>
        Rows(path, encoding, delimiter)
            .Take(200)
            .Where(row => row.Cells.Length > 1)
            .CountBy(row => row.Cells.Length)
            .Select(group => group.Value)
            .DefaultIfEmpty()
            .Max();

    private static Encoding? Unicode(string path)
    {
        var start = new byte[4096];
        using (var stream = Sheet.OpenShared(path))
        {
            start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        }

        // Without a byte-order mark, UTF-16 shows in the zero byte of every digit.
        bool ZerosAt(int parity) => start.Where((value, i) => value == 0 && i % 2 == parity).Count() > start.Length / 8;
        Encoding encoding =
            ZerosAt(0) == ZerosAt(1) ? new UTF8Encoding(false, throwOnInvalidBytes: true)
            : ZerosAt(1) ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
        try
        {
            RequireOrdinaryText(path, encoding);
            return encoding;
        }
        catch (DecoderFallbackException)
        {
            RequireOrdinaryText(path, Encoding.Latin1);
            return null;
        }
    }

    private static Encoding CodePage(string path, string? name, List<string> notes)
    {
        if (name is not null)
        {
            try
            {
                return int.TryParse(name, CultureInfo.InvariantCulture, out int number)
                    ? Encoding.GetEncoding(number)
                    : Encoding.GetEncoding(name);
            }
            catch (Exception error) when (error is ArgumentException or NotSupportedException)
            {
                throw new SpilloverException(
                    $"There is no encoding '{name}'. Give a name such as windows-1250, or a code page such as 949."
                );
            }
        }

        // The code page in which most headings are known words is the likeliest.
        var guess = CodePages
            .Select(Encoding.GetEncoding)
            .MaxBy(encoding =>
                File.ReadLines(path, encoding)
                    .Take(30)
                    .SelectMany(line => line.Split([',', ';', '\t']))
                    .Count(cell => Headings.Kind(cell) != Heading.Other)
            )!;
        notes.Add(
            $"{Path.GetFileName(path)} is not Unicode, and was read as {guess.WebName}. If names look wrong, set --encoding (ReadOptions.Encoding)."
        );
        return guess;
    }

    /// <summary>One quick pass that refuses binary and oversized files before anything is kept.</summary>
    private static void RequireOrdinaryText(string path, Encoding encoding)
    {
        using var reader = new StreamReader(Sheet.OpenShared(path), encoding);
        var buffer = new char[1 << 16];
        long feeds = 0,
            returns = 0,
            sinceBreak = 0;
        for (int count; (count = reader.Read(buffer)) > 0; )
        {
            var text = buffer.AsSpan(0, count);
            sinceBreak = text.ContainsAny('\n', '\r') ? 0 : sinceBreak + count;
            if (text.Contains('\0') || sinceBreak > LongestLine)
            {
                throw new SpilloverException(
                    $"{path} is not a table of text: near line {feeds + 1} it holds binary data or a line of over a million characters. Save it as CSV or .xlsx."
                );
            }

            if (Math.Max(feeds += text.Count('\n'), returns += text.Count('\r')) > Require.MaxRows + SpareLines)
            {
                throw Sheet.TooManyRows(path);
            }
        }
    }
}
