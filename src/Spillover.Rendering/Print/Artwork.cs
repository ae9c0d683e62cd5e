using OxyPlot;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Spillover.Rendering;

/// <summary>A chart or a graph laid out for print, which can be written as SVG or PDF. Lengths are in points.</summary>
/// <param name="Title">What it shows, with any mark of where the data came from.</param>
/// <param name="Size">Of the drawing, without a heading.</param>
/// <param name="Draw">Draws it, with its top edge at a height.</param>
internal sealed record Artwork(string Title, OxySize Size, Action<Canvas, double> Draw)
{
    public const double Millimetre = 72 / 25.4;

    /// <summary>One column of a journal's page, and two.</summary>
    public const double OneColumn = 84 * Millimetre;
    public const double TwoColumns = 174 * Millimetre;

    private const double HeadingSize = 8.5;
    private const double HeadingLine = 11;

    /// <summary>Written above the drawing.</summary>
    public string Heading { get; init; } = Title;

    /// <summary>What a reader must know about it, for a caption.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string UnmarkedTitle => Mark.Length == 0 ? Title : Title.Replace(Mark, "", StringComparison.Ordinal);

    private DataSource Source => DataSources.MarkedIn(Title);

    private string Mark => Source.Caption("");

    private List<string> HeadingLines => PrintFont.Wrapped(Heading, HeadingSize, Size.Width - 2);

    private OxySize PageSize => new(Size.Width, Size.Height + (HeadingLines.Count * HeadingLine));

    /// <summary>For use above a caption, which gives the title. Data that are not real prices stay marked.</summary>
    public Artwork WithoutTitle() => this with { Heading = Source > DataSource.Prices ? Mark : "" };

    public string ToSvg()
    {
        var canvas = new SvgCanvas();
        DrawOn(canvas);
        return canvas.ToDocument(Title, PageSize);
    }

    public void WritePdf(Stream stream)
    {
        using var document = new PdfDocument();
        document.Info.Title = Title;

        // pdfLaTeX warns of anything newer than 1.5.
        document.Version = 14;
        var page = document.AddPage();
        page.Width = XUnit.FromPoint(PageSize.Width);
        page.Height = XUnit.FromPoint(PageSize.Height);
        using (var graphics = XGraphics.FromPdfPage(page))
        {
            DrawOn(new PdfCanvas(graphics));
        }

        // PDFsharp needs a stream that can tell its position.
        using var bytes = new MemoryStream();
        document.Save(bytes);
        bytes.WriteTo(stream);
    }

    /// <summary>The characters that it shows and the font lacks.</summary>
    public string[] MissingCharacters()
    {
        var canvas = new SvgCanvas();
        DrawOn(canvas);
        return
        [
            .. canvas
                .Characters.Where(character => PrintFont.GlyphOf(character) == 0)
                .Select(character => $"{character}"),
        ];
    }

    private void DrawOn(Canvas canvas)
    {
        var lines = HeadingLines;
        foreach (var (row, line) in lines.Index())
        {
            canvas.Text(new(1, (row * HeadingLine) + HeadingSize), line, HeadingSize);
        }

        Draw(canvas, lines.Count * HeadingLine);
    }
}
