using System.Diagnostics;

namespace Spillover.Cli;

/// <summary>Results go to standard output; progress, warnings and errors to standard error.</summary>
internal static class Terminal
{
    private const int BarLength = 20;

    // Opened directly, because a kernel in this process takes the console's writers over.
    private static readonly StreamWriter Output = new(Console.OpenStandardOutput()) { AutoFlush = true };
    private static readonly StreamWriter Error = new(Console.OpenStandardError()) { AutoFlush = true };
    private static readonly bool Interactive = !Console.IsErrorRedirected;
    private static readonly Stopwatch SinceShown = Stopwatch.StartNew();
    private static readonly Lock Writing = new();

    private static int barWidth;

    public static void Print(object result) => Write(Output, result.ToString()!);

    public static void Say(string text) => Write(Error, text);

    /// <summary>Makes every long computation from now on show its progress here, and stop when cancelled.</summary>
    public static void Watch(CancellationToken cancellation)
    {
        var control = new RunControl { Cancellation = cancellation, Progress = Progress };
        RunControl.HostDefault = () => control;
    }

    /// <summary>A bar that redraws itself in a terminal, and an occasional line in a log.</summary>
    public static void Progress(string stage, double done)
    {
        using var turn = Writing.EnterScope();
        double pause = Interactive ? 0.2 : 5;
        if (done >= 1)
        {
            EraseBar();
            return;
        }

        if (SinceShown.Elapsed.TotalSeconds <= pause)
        {
            return;
        }

        SinceShown.Restart();
        string filled = new('#', (int)(BarLength * done));
        string bar = $"{stage} [{filled.PadRight(BarLength)}] {100 * done:F0}%";
        if (Interactive)
        {
            Error.Write($"\r{bar.PadRight(barWidth)}");
            barWidth = bar.Length;
        }
        else
        {
            Error.WriteLine(bar);
        }
    }

    private static void Write(StreamWriter writer, string text)
    {
        using var turn = Writing.EnterScope();
        EraseBar();
        writer.WriteLine(PlainText.Printable(text));
    }

    private static void EraseBar()
    {
        if (barWidth > 0)
        {
            Error.Write($"\r{new string(' ', barWidth)}\r");
            barWidth = 0;
        }
    }
}
