using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Spillover.Rendering;

/// <summary>A manuscript's methods, references and tables as a Word document on A4 paper.</summary>
internal static class WordDocument
{
    /// <summary>Word measures pages in twentieths of a point, and type in half points.</summary>
    private const uint ShortSide = 11_906;
    private const uint LongSide = 16_838;
    private const int Margin = 1_134;

    public static void Write(string title, MethodsParagraph methods, IEnumerable<ResultTable> tables, Stream stream)
    {
        var body = new Body();
        body.Append(Styled("Title", title), Styled("Heading1", "Methods"));
        body.Append(methods.AsText().Select(paragraph => Styled("Normal", paragraph)));
        body.Append(Styled("Heading1", "References"));
        body.Append(methods.Bibliography.Select(reference => Styled("Bibliography", reference.ToString())));
        body.Append(Styled("Heading1", "Tables"));
        AppendTables(body, tables);

        // The package needs a stream that it can read back.
        using var bytes = new MemoryStream();
        using (var package = WordprocessingDocument.Create(bytes, WordprocessingDocumentType.Document))
        {
            var main = package.AddMainDocumentPart();
            main.AddNewPart<StyleDefinitionsPart>().Styles = AllStyles();
            main.Document = new(body);
        }

        bytes.WriteTo(stream);
    }

    public static Paragraph Styled(string style, string text) =>
        new(new ParagraphProperties(new ParagraphStyleId { Val = style }), RunOf(text));

    private static Run RunOf(string text)
    {
        var allowed = PlainText
            .Printable(text)
            .Where(letter => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter));
        return new(new Text(string.Concat(allowed)) { Space = SpaceProcessingModeValues.Preserve });
    }

    /// <summary>A table that is too wide for an upright page gets one that is turned.</summary>
    private static void AppendTables(Body body, IEnumerable<ResultTable> tables)
    {
        bool isTurned = false;
        foreach (var (position, table) in tables.Index())
        {
            var columns = new WordTable(table);
            bool needsTurning = columns.NarrowestWidth > TextWidth(isTurned: false);
            if (needsTurning != isTurned)
            {
                body.Append(new Paragraph(new ParagraphProperties(Pages(isTurned))));
                isTurned = needsTurning;
            }

            body.Append(CaptionOf(position + 1, table.Title));
            foreach (var block in columns.Blocks(TextWidth(isTurned)))
            {
                // With no paragraph between them, Word would join two tables.
                body.Append(block, Styled("TableNote", ""));
            }

            body.Append(table.Notes.Select(note => Styled("TableNote", note)));
        }

        body.Append(Pages(isTurned));
    }

    private static int TextWidth(bool isTurned) => (int)(isTurned ? LongSide : ShortSide) - (2 * Margin);

    /// <summary>Its number is a field, which Word renumbers when the table is moved into a paper.</summary>
    private static Paragraph CaptionOf(int number, string title)
    {
        var caption = Styled("Caption", "Table ");
        caption.Append(
            new SimpleField(RunOf(Invariant($"{number}"))) { Instruction = @"SEQ Table \* ARABIC" },
            RunOf($". {title}")
        );
        return caption;
    }

    /// <summary>Describes the pages that end here.</summary>
    private static SectionProperties Pages(bool isTurned)
    {
        var size = isTurned
            ? new PageSize
            {
                Width = LongSide,
                Height = ShortSide,
                Orient = PageOrientationValues.Landscape,
            }
            : new PageSize { Width = ShortSide, Height = LongSide };
        var margins = new PageMargin
        {
            Top = Margin,
            Bottom = Margin,
            Left = Margin,
            Right = Margin,
            Header = 0,
            Footer = 0,
            Gutter = 0,
        };
        return new(size, margins);
    }

    private static Styles AllStyles() =>
        new(
            StyleOf("Normal", "Normal", points: 11, before: 0, after: 8),
            StyleOf("Title", "Title", points: 16, before: 0, after: 8, leads: true),
            StyleOf("Heading1", "heading 1", points: 13, before: 14, after: 6, leads: true),
            StyleOf("Bibliography", "Bibliography", points: 10, before: 0, after: 4),
            StyleOf("Caption", "caption", points: 10, before: 14, after: 4, leads: true),
            StyleOf("TableText", "Table Text", WordTable.Points, before: 1, after: 1),
            StyleOf("TableNote", "Table Note", points: 8, before: 0, after: 0)
        );

    /// <summary>Sizes and spaces are in points. A paragraph that leads is bold, and stays with the next.</summary>
    private static Style StyleOf(string id, string name, int points, int before, int after, bool leads = false)
    {
        const string Typeface = "Times New Roman";
        var spacing = new SpacingBetweenLines
        {
            Before = Invariant($"{20 * before}"),
            After = Invariant($"{20 * after}"),
        };
        var paragraph = new StyleParagraphProperties(new KeepNext { Val = leads }, spacing);
        var type = new StyleRunProperties(
            new RunFonts { Ascii = Typeface, HighAnsi = Typeface },
            new Bold { Val = leads },
            new FontSize { Val = Invariant($"{2 * points}") }
        );
        return new(new StyleName { Val = name }, paragraph, type)
        {
            Type = StyleValues.Paragraph,
            StyleId = id,
            Default = id == "Normal",
        };
    }
}
