using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace Spillover.Rendering;

/// <summary>The font of saved figures. It has Arial's widths, and Latin, Greek and Cyrillic letters.</summary>
internal static class PrintFont
{
    public const string Family = "Liberation Sans";

    /// <summary>Above and below the baseline, as shares of the size.</summary>
    public const double Ascent = 0.905;
    public const double Descent = 0.212;

    public static readonly byte[] File = LiberationSans.Read();

    /// <summary>Made from the bytes, since PDFsharp's resolver of font names is global, and may be the user's.</summary>
    private static readonly XGlyphTypeface Typeface = new(XFontSource.GetOrCreateFrom(File));

    public static XFont At(double size) => new(Typeface, size, XPdfFontOptions.UnicodeDefault);

    /// <summary>In the unit of the size.</summary>
    public static double Width(string text, double size)
    {
        using var measurer = XGraphics.CreateMeasureContext(new(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
        return measurer.MeasureString(text, At(size)).Width;
    }

    /// <summary>The number of a character's glyph; 0 if the font has none.</summary>
    public static int GlyphOf(Rune character) => GlyphHelper.GlyphIndexFromCodePoint(character.Value, At(1));

    /// <summary>The text in lines no wider than given, unless one word is.</summary>
    public static List<string> Wrapped(string text, double size, double width)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word}", size) <= width)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    /// <summary>The text, with an ellipsis for whatever does not fit.</summary>
    public static string Cut(string text, double size, double width)
    {
        var letters = new StringInfo(text);
        string cut = text;
        for (int kept = letters.LengthInTextElements - 1; kept > 0 && Width(cut, size) > width; kept--)
        {
            cut = letters.SubstringByTextElements(0, kept) + "…";
        }

        return cut;
    }
}
