using Microsoft.DotNet.Interactive.Formatting;
using GenericChart = Plotly.NET.GenericChart;

namespace Spillover.Notebooks;

/// <summary>Registers the shared displays with the kernel.</summary>
internal static class Formatters
{
    public static readonly string[] MimeTypes = ["text/html", "text/plain"];

    private static readonly Displays Displays = new(Chart);

    public static void Register()
    {
        foreach (var type in Displays.Types)
        {
            Formatter.Register(type, (value, writer) => writer.Write(Displays.Html(value)), "text/html");
            Formatter.Register(type, (value, writer) => writer.Write(Displays.Text(value)), "text/plain");
            Formatter.SetPreferredMimeTypesFor(type, MimeTypes);
        }
    }

    private static string Chart(GenericChart chart) => Notebook.OnlineCharts ? OnlineChart(chart) : ChartHtml.Of(chart);

    // In a method of its own, so that the assembly loads only when the switch is on.
    private static string OnlineChart(GenericChart chart) => Plotly.NET.Interactive.Formatters.toInteractiveHTML(chart);
}
