using Microsoft.DotNet.Interactive.Formatting;

namespace Spillover.Notebooks;

/// <summary>Ties a computation to the running cell's stop button, and shows its progress there.</summary>
internal sealed class CellProgress(KernelInvocationContext context)
{
    private DisplayedValue? place;

    public static RunControl ForCurrentCell()
    {
        if (KernelInvocationContext.Current is not { } context)
        {
            return new();
        }

        var bar = new ProgressBar(new CellProgress(context).Show);
        return new() { Cancellation = context.CancellationToken, Progress = bar.Report };
    }

    private void Show(View? bar)
    {
        bar ??= new View("", "");
        if (place is null)
        {
            place = context.Display(bar, "text/html");
        }
        else
        {
            place.Update(bar);
        }
    }
}
