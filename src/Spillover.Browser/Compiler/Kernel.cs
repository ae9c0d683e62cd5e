using System.Runtime.InteropServices.JavaScript;

namespace Spillover.Browser;

/// <summary>Runs cells. The page decides their order, and passes the cells above each, which must have run.</summary>
internal static partial class Kernel
{
    private const string WarmUpCell =
        "var prices = Paper.Assets.Select(asset => asset.Name);\n$\"{prices.Count():F0}\"";

    /// <summary>Runs a cell, and returns its error, or null.</summary>
    [JSExport]
    public static async Task<string?> Run(string[] above, string cell)
    {
        CellOutput.Start();
        try
        {
            var parts = CellPart.Of(cell).Where(part => !part.IsBlank);
            await RunParts(parts, above);
            return null;
        }
        catch (Exception error)
        {
            return Explained(error);
        }
    }

    /// <summary>Takes the compiler through its slow first steps while the reader is still reading.</summary>
    [JSExport]
    public static void WarmUp() => Submission.After([]).Then(WarmUpCell).Compilation.Emit(Stream.Null);

    /// <summary>The text of a notebook that the reader opened, as HTML that can run or fetch nothing.</summary>
    [JSExport]
    public static string Markdown(string text) => new Prose(_ => null) { IsTrusted = false }.ToHtml(text);

    private static async Task RunParts(IEnumerable<CellPart> parts, string[] above)
    {
        Submission? last = null;
        foreach (var part in parts)
        {
            if (part.IsCode)
            {
                last = (last ?? Submission.After(above)).Then(part.Text);
                object? value = await last.RunAsync();
                if (value is not (null or DisplayedValue))
                {
                    value.Display();
                }
            }
            else
            {
                Directives.Run(part.Text);
            }
        }
    }

    private static string Explained(Exception error) =>
        error switch
        {
            SpilloverException => error.Message,
            PlatformNotSupportedException => $"This cannot be done in a browser: {error.Message} "
                + "A page has one thread and no network. Use await, or download the notebook for `spillover run`.",
            OutOfMemoryException => "The browser has too little memory for this. Use fewer series or a shorter period.",
            _ => $"{error.GetType()}: {error.Message}",
        };
}
