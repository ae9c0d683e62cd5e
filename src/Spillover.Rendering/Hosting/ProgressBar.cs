using System.Diagnostics;

namespace Spillover.Rendering;

/// <summary>A bar under the running cell. It appears once the work has lasted a while, and goes when it ends.</summary>
/// <param name="show">Puts a view in the bar's place, or clears that place when given null.</param>
internal sealed class ProgressBar(Action<View?> show)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.4);

    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private bool isShown;

    public void Report(string stage, double done)
    {
        if (done < 1 && sinceShown.Elapsed > Pause)
        {
            sinceShown.Restart();
            string text = Invariant($"{stage}: {100 * done:F0}%");
            show(new(Invariant($"<progress value=\"{done:F3}\"></progress> {Escape(text)}"), text));
            isShown = true;
        }
        else if (done >= 1 && isShown)
        {
            show(null);
            isShown = false;
        }
    }
}
