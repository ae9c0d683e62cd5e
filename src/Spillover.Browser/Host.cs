using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

namespace Spillover.Browser;

/// <summary>The page, as the code in its worker sees it.</summary>
internal static partial class Host
{
    /// <summary>Sends an output to the page.</summary>
    /// <param name="kind">
    /// "html", "stdout", "stderr", "progress" or "answer". An empty progress ends the bar, and an answer holds the
    /// first results of analyze.html.
    /// </param>
    /// <param name="text">Its content.</param>
    /// <param name="id">The name under which it replaces an earlier output, if any.</param>
    [JSImport("emit", "host")]
    public static partial void Emit(string kind, string text, string? id = null);

    private static void Main()
    {
        Files.Start();
        Interaction.KeepForLater = OnDemandStates.Keep;
        RunControl.HostDefault = () => new() { Progress = new ProgressBar(ShowProgress).Report };
    }

    private static void ShowProgress(View? bar) => Emit("progress", bar?.Html ?? "");
}
