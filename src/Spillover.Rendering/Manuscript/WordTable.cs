using DocumentFormat.OpenXml.Wordprocessing;

namespace Spillover.Rendering;

/// <summary>A table as Word's own, with three rules and rounded as it displays. Widths are in twentieths of a point.</summary>
internal sealed class WordTable
{
    /// <summary>The size of its type.</summary>
    public const int Points = 9;

    /// <summary>Where Times is missing, a wider font stands in for it, and a number must still not wrap.</summary>
    private const double Leeway = 1.25;

    private const int Padding = 60;

    /// <summary>A table of more rows may run over a page.</summary>
    private const int MostRowsKeptTogether = 30;

    private readonly ResultTable table;
    private readonly ShownTable shown;

    /// <summary>For their widths in em.</summary>
    private readonly LatexColumn[] columns;

    public WordTable(ResultTable table)
    {
        this.table = table;
        shown = new(table, whole: true);
        columns = LatexColumn.AllOf(table);
    }

    /// <summary>With every heading and text wrapped.</summary>
    public int NarrowestWidth => Enumerable.Range(0, columns.Length).Sum(Narrowest);

    /// <summary>The table, or where it is wider than the page several, which each repeat its first column.</summary>
    public IEnumerable<Table> Blocks(int pageWidth)
    {
        List<int> block = [0];
        for (int column = 1; column < columns.Length; column++)
        {
            if (block.Count > 1 && block.Append(column).Sum(Narrowest) > pageWidth)
            {
                yield return TableOf(block, pageWidth);
                block = [0];
            }

            block.Add(column);
        }

        yield return TableOf(block, pageWidth);
    }

    private static int WidthOf(double ems) => (int)(20 * Points * Leeway * ems) + (3 * Padding);

    private static TableWidth Fixed(int width) =>
        new() { Width = Invariant($"{width}"), Type = TableWidthUnitValues.Dxa };

    private int Narrowest(int column) => WidthOf(columns[column].Narrowest);

    /// <summary>Each column gets the same share of the room that it would need to go unwrapped.</summary>
    private int[] Widths(List<int> block, int pageWidth)
    {
        int Wanted(int column) => WidthOf(columns[column].Widest) - Narrowest(column);
        double share = Math.Clamp((double)(pageWidth - block.Sum(Narrowest)) / Math.Max(1, block.Sum(Wanted)), 0, 1);
        return [.. block.Select(column => Narrowest(column) + (int)(share * Wanted(column)))];
    }

    private Table TableOf(List<int> block, int pageWidth)
    {
        int[] widths = Widths(block, pageWidth);
        var properties = new TableProperties(
            Fixed(widths.Sum()),
            new TableBorders(
                new TopBorder { Val = BorderValues.Single, Size = 8 },
                new BottomBorder { Val = BorderValues.Single, Size = 8 }
            ),
            new TableLayout { Type = TableLayoutValues.Fixed },
            new TableCellMarginDefault(
                new TableCellLeftMargin { Width = Padding, Type = TableWidthValues.Dxa },
                new TableCellRightMargin { Width = Padding, Type = TableWidthValues.Dxa }
            )
        );
        var grid = new TableGrid(widths.Select(width => new GridColumn { Width = Invariant($"{width}") }));

        var headings = new TableRow(new TableRowProperties(new TableHeader()));
        headings.Append(block.Zip(widths, HeadingCell));
        var whole = new Table(properties, grid, headings);
        foreach (int row in shown.Rows)
        {
            whole.Append(new TableRow(block.Zip(widths, (column, width) => Cell(TextAt(row, column), column, width))));
        }

        return whole;
    }

    private string TextAt(int row, int column)
    {
        string text = shown.Text(row, column);
        return columns[column].IsNumeric && text.StartsWith('-') ? $"−{text[1..]}" : text;
    }

    private TableCell HeadingCell(int column, int width)
    {
        var cell = Cell(table.Columns[column], column, width);
        cell.TableCellProperties!.TableCellBorders = new(new BottomBorder { Val = BorderValues.Single, Size = 4 });
        cell.TableCellProperties.TableCellVerticalAlignment = new() { Val = TableVerticalAlignmentValues.Bottom };
        return cell;
    }

    private TableCell Cell(string text, int column, int width)
    {
        var paragraph = WordDocument.Styled("TableText", text);
        paragraph.ParagraphProperties!.KeepNext = new() { Val = table.RowCount <= MostRowsKeptTogether };
        paragraph.ParagraphProperties.Justification = new()
        {
            Val = columns[column].IsNumeric ? JustificationValues.Right : JustificationValues.Left,
        };
        var size = new TableCellWidth { Width = Invariant($"{width}"), Type = TableWidthUnitValues.Dxa };
        return new(new TableCellProperties(size), paragraph);
    }
}
