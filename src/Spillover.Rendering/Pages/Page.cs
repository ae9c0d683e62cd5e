namespace Spillover.Rendering;

/// <summary>The shell of every HTML page.</summary>
internal static class Page
{
    public static string SelfContained(string title, string content, bool wide = false) =>
        Of(title, $"<main{(wide ? " class=\"wide\"" : "")}>{content}</main>", () =>
            $"<script>{ChartHtml.Library}</script>"
        );

    /// <param name="title">The page's title, as text.</param>
    /// <param name="body">Its HTML.</param>
    /// <param name="chartScript">The element that loads the chart library, asked for only if the page has a chart.</param>
    public static string Of(string title, string body, Func<string> chartScript) =>
        $"""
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
            <body>
            {body.Replace(Style, "", StringComparison.Ordinal)}
            {(body.Contains(ChartHtml.Marker, StringComparison.Ordinal) ? chartScript() : "")}
            </body>
            </html>

            """;
}
