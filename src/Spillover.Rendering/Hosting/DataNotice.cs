namespace Spillover.Rendering;

/// <summary>Who reads a notice, which decides how they can get the prices.</summary>
internal enum NoticeReader
{
    /// <summary>Runs the tool or a kernel, and so has a shell.</summary>
    Shell,

    /// <summary>Reads a page that cannot be run.</summary>
    Page,

    /// <summary>Reads a page that runs in the browser.</summary>
    LivePage,
}

/// <summary>Says, at the top of a notebook, which data stand for the paper's series.</summary>
internal static class DataNotice
{
    /// <summary>Is in the notice's HTML, so that a page can put its own notice in that place.</summary>
    public const string Marker = "data-spillover-notice";

    private const string Manual = "<a href=\"manual/records.html\">About the record</a>.";
    private const string Downloads = "<a href=\"manual/downloads.html\">How to get them</a>.";

    public static View Of(DataSource source, NoticeReader reader)
    {
        string text = Statement(source);
        if (source == DataSource.Prices)
        {
            return new($"<p class=\"sp-note\" {Marker}>{Escape(text)}</p>", text);
        }

        string kind = source == DataSource.Simulated ? "sp-callout sp-warning" : "sp-note";
        string about = source == DataSource.Record && reader != NoticeReader.Shell ? $" {Manual}" : "";
        string html = $"<p class=\"{kind}\" {Marker}>{Escape(text)}{about} {Escape(Lacking())}{Remedy(reader)}</p>";
        return new(
            html,
            reader == NoticeReader.Shell ? $"{text} {Lacking()}{ShellRemedy(command => $"`{command}`")}" : text
        );
    }

    private static string Statement(DataSource source) =>
        source switch
        {
            DataSource.Prices => "Wherever the paper's seven series appear, they are read from your price files.",
            DataSource.Record => "The paper's real results are recomputed here from its record, which holds no prices. "
                + "A cell that needs the daily rows gets a simulated sample, and says so.",
            _ => "Simulated data: wherever the paper's seven series appear, they are drawn at random, "
                + "so their results are neither the paper's nor facts about markets.",
        };

    private static string Lacking() =>
        Paper.StillToDownload() is { Length: > 0 } missing
            ? $"Your set of prices still lacks {Wording.List(missing)}. "
            : "";

    private static string Remedy(NoticeReader reader) =>
        reader switch
        {
            NoticeReader.Shell => ShellRemedy(command => $"<code>{command}</code>"),
            NoticeReader.LivePage => "To run it on the prices, drop Yahoo Finance's daily closes on this page, as "
                + $"{Escape(string.Join(", ", Paper.Files))}. They stay in your browser. {Downloads}",
            _ => $"The prices are Yahoo Finance's daily closes, which may not be passed on. {Downloads}",
        };

    private static string ShellRemedy(Func<string, string> asCode) =>
        $"For the prices run {asCode("spillover fetch")}, "
        + $"or pass {asCode("--data")} with a folder of Date,Close files, one for each ticker.";
}
