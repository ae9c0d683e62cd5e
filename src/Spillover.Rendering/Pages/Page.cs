namespace Spillover.Rendering;

/// <summary>The shell of every HTML page.</summary>
internal static class Page
{
    public static string SelfContained(string title, string content, bool wide = false)
    {
        string main = wide ? "<main class=\"wide\">" : "<main>";
        return Of(title, main + content + "</main>", () => "<script>" + ChartHtml.Library + "</script>");
    }

    /// <param name="title">The page's title, as text.</param>
    /// <param name="body">Its HTML.</param>
    /// <param name="chartScript">The element that loads the chart library; asked for only if there is a chart.</param>
    public static string Of(string title, string body, Func<string> chartScript)
    {
        string head = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(title)}</title>
            <link rel="icon" href="data:,">
            <style>{Asset("page.css")}</style>
            {Style}
            </head>
            """;
        string styledOnce = body.Replace(Style, "", StringComparison.Ordinal);
        string library = body.Contains(ChartHtml.Marker, StringComparison.Ordinal) ? chartScript() : "";

        // Joined in one step, since interpolation would copy these megabytes several times.
        return string.Join('\n', head, "<body>", styledOnce, library, "</body>", "</html>", "");
    }
}
