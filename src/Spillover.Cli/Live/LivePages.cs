using System.Text.Json;
using static Spillover.Rendering.Markup;

namespace Spillover.Cli;

/// <summary>What a live page has beyond a static one: a button, and its cells as data for the editor.</summary>
/// <param name="prices">The names of the price files that the site holds.</param>
internal sealed class LivePages(IReadOnlyList<string> prices)
{
    public const string Analyze = "analyze";
    public const string OwnNotebook = "own-notebook";

    public const string FrozenBar = $"<div class=\"live-bar\"><span>{HowToMakeLive}</span></div>";
    public const string FrozenNotice = $"<p>{HowToMakeLive}</p>";
    public const string IndexNotice =
        "<p>Press <b>Edit and run</b> on any page to change its code and run it in your browser, with nothing to "
        + $"install. You can also start <a href=\"{OwnNotebook}.html\">a notebook of your own</a>.</p>"
        + $"<p id=\"from-disk\" hidden>{HowToServe}</p>"
        + "<script>document.getElementById('from-disk').hidden = location.protocol !== 'file:';</script>";
    public const string IndexProgress =
        "<script>if (location.protocol !== 'file:') "
        + "import('./live/progress.js').then(progress => progress.showOnIndex());</script>";

    /// <summary>The scripts, as the tool carries them.</summary>
    public static readonly string Source = Path.Combine(AppContext.BaseDirectory, "site");

    private const string HowToMakeLive =
        "To edit and run the cells in your browser, use <code>spillover serve</code>, "
        + "or <code>spillover run --live</code> and a web host.";
    private const string HowToServe =
        "A page opened from disk cannot run. To edit and run it, use <code>spillover serve FOLDER</code> "
        + "on this folder, or put the folder on any web host.";

    public static NotebookFile BlankNotebook() =>
        new(
            $"{OwnNotebook}.dib",
            [
                new("markdown", "# A notebook of your own\n\nWrite in the cells below, or open a .dib file."),
                new("csharp", "#!import setup.dib"),
                new("csharp", "var analysis = Paper.Baseline.Run(Paper.PricesOrRecord());\nanalysis.Table"),
            ]
        );

    public static string? AnalyzeBody()
    {
        string path = Path.Combine(Source, $"{Analyze}.html");
        return File.Exists(path) ? ChoiceForm.Fill(File.ReadAllText(path)) : null;
    }

    /// <summary>The place where a page's scripts say how many of a lesson's exercises are done.</summary>
    public static string Progress(string name, int exercises) =>
        $"<span class=\"progress\" data-page=\"{Uri.EscapeDataString(name)}\" data-exercises=\"{exercises}\">"
        + $"{Wording.Count(exercises, "exercise")}</span>";

    /// <param name="name">The page's name.</param>
    /// <param name="notebook">Its notebook.</param>
    /// <param name="article">That notebook as HTML.</param>
    /// <param name="exercises">How many exercises it has.</param>
    public string Around(string name, NotebookFile notebook, string article, int exercises)
    {
        var data = new
        {
            name,
            cells = notebook.Cells.Select(cell => new { language = cell.Language, source = cell.Source }),
            paperFiles = LivePrices.PaperFiles,
            prices,
        };
        string page = Uri.EscapeDataString(name);
        return $"""
            <div class="live-bar" id="live-bar">
            <button type="button" id="live-start" data-page="{page}" hidden>Edit and run</button>
            {(exercises > 0 ? Progress(name, exercises) : "")}
            <span id="live-status" role="status">{HowToServe}</span>
            </div>
            {article}
            <script type="application/json" id="live-data">{ScriptSafe(JsonSerializer.Serialize(data))}</script>
            <script>{File.ReadAllText(Path.Combine(Source, "start.js"))}</script>
            """;
    }
}
