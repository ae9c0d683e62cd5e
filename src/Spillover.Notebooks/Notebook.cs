using Microsoft.DotNet.Interactive.Formatting;

namespace Spillover.Notebooks;

/// <summary>Settings of the running notebook.</summary>
public static class Notebook
{
    /// <summary>Starts the output that holds plotly.js, so that a page can link the library instead.</summary>
    internal const string LibraryMarker = "<script data-spillover-charts>";

    private static DisplayedValue? library;
    private static bool online;

    /// <summary>
    /// Hands charts to Plotly.NET.Interactive, which loads plotly.js from the internet. That takes 3.6 MB off the saved
    /// notebook, and leaves its charts blank offline.
    /// </summary>
    public static bool OnlineCharts
    {
        get => online;
        set
        {
            online = value;
            library?.Update(Library());
        }
    }

    /// <summary>The analysis that the last #!spillover magic ran.</summary>
    public static Analysis? LastAnalysis { get; internal set; }

    internal static void Reset()
    {
        (online, library, LastAnalysis) = (false, null, null);
        Palette.Reset();
    }

    /// <summary>The first cell carries the chart library: it is the one output that is never replaced by another's.</summary>
    internal static void Greet()
    {
        string notice = Paper.DataNotice();
        var context = KernelInvocationContext.Current;
        context?.Display(
            new View(Paper.RealFolder() is null ? Markup.Callout("warning", notice) : Markup.Notes([notice]), notice),
            Formatters.MimeTypes
        );
        library = context?.Display(Library(), "text/html");
    }

    private static Microsoft.AspNetCore.Html.HtmlString Library() =>
        new(online ? "<span></span>" : $"{LibraryMarker}{ChartHtml.Library}</script>");
}
