namespace Spillover.Data;

/// <summary>A shell command that saves with Python's yfinance the files that Yahoo refused to us.</summary>
internal static class YfinanceLine
{
    public static string For(IEnumerable<string> tickers, string folder, DateSpan period, DateTimeOffset now)
    {
        // Its end is exclusive, and today's bar is not a close yet.
        var today = DateOnly.FromDateTime(now.UtcDateTime);
        var end = period.To < today ? period.To.AddDays(1) : today;
        string files = string.Join(", ", tickers.Select(ticker => $"('{ticker}', '{Yahoo.FileName(ticker)}')"));
        string closes = $"yf.Ticker(t).history(start='{period.From.Iso()}', end='{end.Iso()}')['Close'].dropna()";
        string[] statements =
        [
            "import os, yfinance as yf",
            $"d = '{Literal(Path.GetFullPath(folder))}'",
            "os.makedirs(d, exist_ok=True)",
            $"got = [(f, {closes}) for t, f in [{files}]]",
            "[c.tz_localize(None).to_csv(os.path.join(d, f)) for f, c in got if len(c)]",
        ];
        return $"python -c \"{string.Join("; ", statements)}\"";
    }

    /// <summary>A path inside a Python string, with nothing left in it that a shell would interpret.</summary>
    private static string Literal(string path)
    {
        var runes = path.Replace(Path.DirectorySeparatorChar, '/').EnumerateRunes();
        static bool IsPlain(int code) =>
            code < 128 && (char.IsAsciiLetterOrDigit((char)code) || " /:._-".Contains((char)code));

        return string.Concat(runes.Select(rune => IsPlain(rune.Value) ? $"{rune}" : $"\\U{rune.Value:x8}"));
    }
}
