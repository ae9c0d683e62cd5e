using System.Runtime.InteropServices.JavaScript;

namespace Spillover.Browser;

/// <summary>Runs cells. The page decides their order, and passes the cells above each, which must have run.</summary>
internal static partial class Kernel
{
    private const string WarmUpCell =
        "var prices = Paper.Assets.Select(asset => asset.Name);\n$\"{prices.Count():F0}\"";

    private static bool isWarm;

    /// <summary>Runs a cell, and returns its error, or null.</summary>
    /// <param name="above">The cells above it.</param>
    /// <param name="cell">Its code.</param>
    /// <param name="shown">How many of its characters the reader sees. The rest is an exercise's check.</param>
    [JSExport]
    public static async Task<string?> Run(string[] above, string cell, int shown)
    {
        isWarm = true;
        CellOutput.Start();
        try
        {
            var parts = CellPart.Of(cell).Where(part => !part.IsBlank);
            await RunParts(parts, above, shown);
            return null;
        }
        catch (Exception error)
        {
            return Explained(error);
        }
    }

    /// <summary>Takes the compiler and the engine through their slow first steps while the reader reads.</summary>
    [JSExport]
    public static void WarmUp()
    {
        if (isWarm)
        {
            return;
        }

        isWarm = true;
        Submission.After([]).Then(WarmUpCell).Compilation.Emit(Stream.Null);

        var market = VarModel.FromCoefficients(
            ["A", "B"],
            new double[,]
            {
                { 1, 0.5 },
                { 0.5, 1 },
            },
            new double[2, 2]
        );
        var analysis = new Scenario { Transform = Transform.None }.Run(market.Simulate(rows: 50, seed: 1));
        Displays.Offline.Html(analysis.Table);
        Palette.Reset();
    }

    /// <summary>Text that the reader wrote or opened, as HTML that can run or fetch nothing.</summary>
    [JSExport]
    public static string Markdown(string text) => new Prose(_ => null) { IsTrusted = false }.ToHtml(text);

    private static async Task RunParts(IEnumerable<CellPart> parts, string[] above, int shown)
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

                if (part.Start < shown)
                {
                    Warn(last);
                }
            }
            else
            {
                Directives.Run(part.Text);
            }
        }
    }

    private static void Warn(Submission submission)
    {
        foreach (var warning in Pitfalls.Warnings(submission))
        {
            string text = Invariant($"Line {warning.Line}: {warning.Message}");
            new View(Markup.Callout("warning", text), text).Display();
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
