using System.Text;
using Microsoft.DotNet.Interactive.Formatting;

namespace Spillover.Browser;

/// <summary>Sends what a cell shows and prints to the page, up to a limit that an endless loop cannot pass.</summary>
internal static class CellOutput
{
    private const int MostDisplays = 1000;
    private const int MostWrites = 20_000;
    private const int MostPrinted = 1_000_000;

    private static readonly Lazy<bool> HasFormatters = new(RegisterFormatters);
    private static int displays;
    private static int writes;
    private static int printed;
    private static bool isFull;

    /// <summary>Begins a cell.</summary>
    public static void Start()
    {
        displays = 0;
        writes = 0;
        printed = 0;
        isFull = false;
        Console.SetOut(new PageWriter("stdout"));
        Console.SetError(new PageWriter("stderr"));
    }

    public static void Show(object? value, string id)
    {
        displays++;
        if (HasRoom())
        {
            Host.Emit("html", Html(value), id);
        }
    }

    private static void Print(string stream, string text)
    {
        writes++;
        if (HasRoom())
        {
            Host.Emit(stream, text[..Math.Min(text.Length, MostPrinted)]);
            printed += text.Length;
        }
    }

    private static bool HasRoom()
    {
        if (!isFull && (displays > MostDisplays || writes > MostWrites || printed > MostPrinted))
        {
            isFull = true;
            Host.Emit("stderr", "Further output was dropped.");
        }

        return !isFull;
    }

    private static string Html(object? value) =>
        value switch
        {
            null => "",
            IConvertible scalar => Text(scalar.ToString(CultureInfo.InvariantCulture)),
            _ => Displays.Offline.Html(value) ?? AsInOtherKernels(value),
        };

    private static string Text(string text) => $"<pre class=\"text\">{System.Net.WebUtility.HtmlEncode(text)}</pre>";

    /// <summary>Lists, tuples and records, through .NET Interactive's formatters.</summary>
    private static string AsInOtherKernels(object value)
    {
        _ = HasFormatters.Value;
        bool prefersHtml = Formatter.GetPreferredMimeTypesFor(value.GetType()).Contains("text/html");
        return prefersHtml ? value.ToDisplayString("text/html") : Text(value.ToDisplayString("text/plain"));
    }

    /// <summary>For our values inside other values.</summary>
    private static bool RegisterFormatters()
    {
        foreach (var type in Displays.Types)
        {
            Formatter.Register(type, (value, writer) => writer.Write(Displays.Offline.Html(value)), "text/html");
        }

        return true;
    }

    private sealed class PageWriter(string stream) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => Print(stream, value.ToString());

        public override void Write(char[] buffer, int index, int count) => Print(stream, new(buffer, index, count));

        public override void Write(string? value) => Print(stream, value ?? "");

        public override void WriteLine(string? value) => Print(stream, value + "\n");
    }
}
