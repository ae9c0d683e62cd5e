using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Spillover.Data;

/// <summary>Finds the encoding of a text file, and refuses a file that is not text.</summary>
internal static class TextEncoding
{
    private const int LongestLine = 1 << 20;
    private const int BytesJudged = 1 << 16;

    /// <summary>Room for blank lines around the largest table allowed.</summary>
    private const int SpareLines = 1000;

    /// <summary>The bytes of each code page's everyday characters. A tie goes to the earlier one.</summary>
    private static readonly (int CodePage, string Everyday)[] CodePages =
    [
        (1252, Accents),
        (1250, Accents),
        (1254, Accents),
        (949, @"[\xB0-\xC8][\xA1-\xFE]"),
        (936, @"[\xA1\xA3\xB0-\xD7][\xA1-\xFE]"),
        (1251, @"[\xC0-\xDF][\xE0-\xFF]+|[\xC0-\xDF]{2,}|[\xE0-\xFF]+"),
        (932, @"[\x81-\x83\x88-\x98][\x40-\xFC]"),
        (950, @"[\xA1\xA4-\xC6][\x40-\x7E\xA1-\xFE]"),
    ];

    /// <summary>In Latin scripts a byte above 127 stands alone, or two stand beside a plain letter.</summary>
    private const string Accents =
        @"(?<![\x80-\xFF])(?:[\x80-\xFF]|(?<=[A-Za-z])[\x80-\xFF]{2,3}|[\x80-\xFF]{2}(?=[a-z]))(?![\x80-\xFF])";

    public static Encoding Of(string path, ReadContext reading)
    {
        byte[] start = InputFiles.Start(path, BytesJudged);
        var unicode = LikelyUnicode(start);
        try
        {
            RequireOrdinaryText(path, unicode, reading.Cancellation);
            return unicode;
        }
        catch (DecoderFallbackException)
        {
            RequireOrdinaryText(path, Encoding.Latin1, reading.Cancellation);
        }

        if (reading.Options.Encoding is string name)
        {
            reading.Used(nameof(ReadOptions.Encoding));
            return Named(name);
        }

        var guess = LikelyCodePage(path, start);
        NoteGuess(path, guess, reading);
        return guess;
    }

    /// <summary>A string of a binary file that does not state its encoding.</summary>
    public static string Decode(ReadOnlySpan<byte> text, string path, ReadContext reading)
    {
        if (Utf8.IsValid(text))
        {
            return Encoding.UTF8.GetString(text);
        }

        if (reading.Options.Encoding is string name)
        {
            reading.Used(nameof(ReadOptions.Encoding));
            return Named(name).GetString(text);
        }

        var western = Encoding.GetEncoding(CodePages[0].CodePage);
        NoteGuess(path, western, reading);
        return western.GetString(text);
    }

    private static void NoteGuess(string path, Encoding guess, ReadContext reading) =>
        reading.Note(
            $"{Path.GetFileName(path)} is not Unicode, and was read as {guess.WebName}. "
                + "If names look wrong, set --encoding (ReadOptions.Encoding)."
        );

    /// <summary>Without a byte-order mark, UTF-16 shows in the zero byte of every digit.</summary>
    private static Encoding LikelyUnicode(byte[] start)
    {
        bool ZerosAt(int parity) => start.Where((value, i) => value == 0 && i % 2 == parity).Count() > start.Length / 8;

        return (ZerosAt(0), ZerosAt(1)) switch
        {
            (false, true) => Encoding.Unicode,
            (true, false) => Encoding.BigEndianUnicode,
            _ => new UTF8Encoding(false, throwOnInvalidBytes: true),
        };
    }

    private static Encoding Named(string name)
    {
        try
        {
            bool isNumber = int.TryParse(name, CultureInfo.InvariantCulture, out int number);
            return isNumber ? Encoding.GetEncoding(number) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new SpilloverException(
                $"There is no encoding '{name}'. Give a name such as windows-1250, or a code page such as 949."
            );
        }
    }

    /// <summary>The code page that gives most known headings, and then most everyday characters.</summary>
    private static Encoding LikelyCodePage(string path, byte[] start)
    {
        using var reader = new StreamReader(InputFiles.Open(path), Encoding.Latin1, false);
        var bytes = new StringBuilder();
        while (bytes.Length < BytesJudged && reader.ReadLine() is string line)
        {
            if (!Ascii.IsValid(line))
            {
                bytes.AppendLine(line);
            }
        }

        string unusualLines = bytes.ToString();
        int EverydayBytes(string pattern) =>
            Regex.Matches(unusualLines, pattern).Sum(match => match.Value.Count(value => !char.IsAscii(value)));

        var best = CodePages.MaxBy(page => (KnownHeadings(start, page.CodePage), EverydayBytes(page.Everyday)));
        return Encoding.GetEncoding(best.CodePage);
    }

    private static int KnownHeadings(byte[] start, int codePage)
    {
        var lines = Encoding.GetEncoding(codePage).GetString(start).Split('\n', '\r').Take(30);
        var cells = lines.SelectMany(line => line.Split(',', ';', '\t'));
        return cells.Count(cell =>
            !Ascii.IsValid(cell) && cell.All(IsWordPart) && HeadingVocabulary.Kind(cell) != Heading.Other
        );
    }

    private static bool IsWordPart(char character) => char.IsAscii(character) || char.IsLetter(character);

    /// <summary>One quick pass that refuses binary and oversized files before anything is kept.</summary>
    private static void RequireOrdinaryText(string path, Encoding encoding, CancellationToken cancellation)
    {
        using var reader = new StreamReader(InputFiles.Open(path), encoding);
        var buffer = new char[1 << 16];
        long feeds = 0;
        long returns = 0;
        long sinceBreak = 0;
        while (reader.Read(buffer) is > 0 and int count)
        {
            cancellation.ThrowIfCancellationRequested();
            var text = buffer.AsSpan(0, count);
            sinceBreak = text.ContainsAny('\n', '\r') ? 0 : sinceBreak + count;
            if (text.Contains('\0') || sinceBreak > LongestLine)
            {
                throw new SpilloverException(
                    $"{path} is not a table of text: near line {feeds + 1} it holds binary data "
                        + "or a line of over a million characters. Save it as CSV or .xlsx."
                );
            }

            feeds += text.Count('\n');
            returns += text.Count('\r');
            if (Math.Max(feeds, returns) > Sheet.MostRows + SpareLines)
            {
                throw Sheet.TooManyRows(path, Sheet.MostRows);
            }
        }
    }
}
