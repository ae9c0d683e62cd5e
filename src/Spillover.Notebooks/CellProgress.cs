using System.Diagnostics;
using Microsoft.DotNet.Interactive.Formatting;

namespace Spillover.Notebooks;

/// <summary>A progress bar under the running cell. It appears only when the work has lasted a while, and goes when it ends.</summary>
internal sealed class CellProgress(KernelInvocationContext context)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.4);

    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private DisplayedValue? bar;

    public static RunControl ForCurrentCell() =>
        KernelInvocationContext.Current is { } context
            ? new() { Cancellation = context.CancellationToken, Progress = new CellProgress(context).Report }
            : new();

    private void Report(string stage, double done)
    {
        if (done >= 1)
        {
            bar?.Update(new View("", ""));
        }
        else if (sinceShown.Elapsed > Pause)
        {
            sinceShown.Restart();
            string text = Invariant($"{stage}: {100 * done:F0}%");
            var view = new View(Invariant($"<progress value=\"{done:F3}\"></progress> {text}"), text);
            bar?.Update(view);
            bar ??= context.Display(view, "text/html");
        }
    }
}
