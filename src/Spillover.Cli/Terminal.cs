using System.Diagnostics;

namespace Spillover.Cli;

/// <summary>Results go to standard output; progress, warnings and errors to standard error.</summary>
internal static class Terminal
{
    // Opened directly, because a kernel in this process takes the console's writers over.
    private static readonly StreamWriter Output = new(Console.OpenStandardOutput()) { AutoFlush = true },
        Error = new(Console.OpenStandardError()) { AutoFlush = true };
    private static readonly bool Interactive = !Console.IsErrorRedirected;
    private static readonly Stopwatch SinceShown = Stopwatch.StartNew();
    private static int barWidth;

    public static void Print(object result) => Write(Output, result.ToString()!);

    public static void Say(string text) => Write(Error, text);

    /// <summary>A bar that redraws itself in a terminal, and an occasional line in a log.</summary>
    public static void Progress(string stage, double done)
    {
        if (done < 1 && SinceShown.Elapsed.TotalSeconds > (Interactive ? 0.2 : 5))
        {
            SinceShown.Restart();
            string bar = $"{stage} [{new string('#', (int)(20 * done)), -20}] {100 * done:F0}%";
            Error.Write(Interactive ? $"\r{bar.PadRight(barWidth)}" : bar + Error.NewLine);
            barWidth = Interactive ? bar.Length : 0;
        }
    }

    private static void Write(StreamWriter writer, string text)
    {
        Error.Write(barWidth > 0 ? $"\r{new string(' ', barWidth)}\r" : "");
        barWidth = 0;
        writer.WriteLine(PlainText.Printable(text));
    }
}
