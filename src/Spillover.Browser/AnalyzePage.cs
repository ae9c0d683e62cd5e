using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;

namespace Spillover.Browser;

/// <summary>What analyze.html calls. It needs no compiler.</summary>
internal static partial class AnalyzePage
{
    private static readonly PageAnalysis Analysis = new();

    [JSExport]
    public static string Ask(string question)
    {
        var asked = JsonSerializer.Deserialize<PageQuestion>(question, JsonSerializerOptions.Web)!;
        var answer = Analysis.Ask(asked, showFirstLook: partial => Host.Emit("answer", Json(partial)));
        return Json(answer);
    }

    [JSExport]
    public static string ChoicesIn(string scenarioFile)
    {
        try
        {
            return JsonSerializer.Serialize(new { choices = PageAnalysis.ChoicesIn(scenarioFile) });
        }
        catch (SpilloverException fault)
        {
            return JsonSerializer.Serialize(new { error = fault.Message });
        }
    }

    [JSExport]
    public static void Forget() => Analysis.Forget();

    /// <summary>Writes the downloads, outside the folder of the reader's files.</summary>
    [JSExport]
    public static void Save() => Analysis.Save("/results");

    /// <summary>Writes the manuscript's zip there, and returns any warnings.</summary>
    [JSExport]
    public static string SaveManuscript() => Analysis.SaveManuscript("/results");

    private static string Json(PageAnswer answer) => JsonSerializer.Serialize(answer, JsonSerializerOptions.Web);
}
