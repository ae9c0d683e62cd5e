namespace Spillover.Data;

/// <summary>What most of a column's cells are.</summary>
internal enum Content
{
    Empty,
    Dates,
    Times,
    Numbers,
    Text,
}

/// <summary>What was made of a column.</summary>
internal enum ColumnRole
{
    /// <summary>Reading stopped before it was settled.</summary>
    Open,
    Dates,
    Times,
    Tickers,
    Values,
    High,
    Low,
    LeftOut,
}

/// <summary>One column of the block of data: what its cells are, what heads it, and what was made of it.</summary>
internal sealed class Column
{
    private const int RowsSampled = 200;
    private const int FewCells = 20;

    private readonly Sheet sheet;

    public Column(Sheet sheet, List<int> rows, int index)
    {
        this.sheet = sheet;
        Index = index;
        bool IsFilled(int row) => !NumberText.IsMissing(this[row]);

        int[] filled = [.. rows.Spread(RowsSampled).Where(IsFilled)];
        IsSparse = 5 * filled.Length < Math.Min(rows.Count, RowsSampled);
        if (filled.Length < FewCells)
        {
            // A series may start late, and only a look at every row shows that a column is empty.
            filled = rows.FindAll(IsFilled).Spread(RowsSampled);
        }

        Sample = Array.ConvertAll(filled, row => this[row]);
        Numbers = [.. Sample.Select(NumberText.Ungrouped).OfType<double>()];
        Content = Judge();
    }

    public int Index { get; }

    public Content Content { get; }

    /// <summary>Cells that are not missing, from top to bottom.</summary>
    public SheetCell[] Sample { get; }

    /// <summary>The numbers among them, read without regard to separators of thousands.</summary>
    public double[] Numbers { get; }

    public bool IsSparse { get; }

    public bool IsWhole => Content == Content.Numbers && Numbers.All(double.IsInteger);

    public string Title
    {
        get;
        set
        {
            field = value;
            Kind = HeadingVocabulary.Kind(value);
        }
    } = "";

    public Heading Kind { get; private set; }

    /// <summary>The asset that a second row of headings gives it to, as in yfinance's wide download.</summary>
    public string Asset { get; set; } = "";

    /// <summary>What further rows of headings call it or its asset, such as a name above a code.</summary>
    public string[] OtherNames { get; set; } = [];

    public ColumnRole Role { get; private set; }

    /// <summary>The series that it serves, how its dates are written, or why it was left out.</summary>
    public string Detail { get; private set; } = "";

    /// <summary>Its heading, or else its number.</summary>
    public string Label => Title.Length > 0 ? Title : $"column {Index + 1}";

    public SheetCell this[int row] => sheet[row, Index];

    public void Assign(ColumnRole role, string detail = "")
    {
        Role = role;
        Detail = detail;
    }

    /// <summary>True if an option names it, by heading or by number.</summary>
    public bool IsCalled(string name) =>
        Title.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase) || name.Trim() == $"{Index + 1}";

    /// <summary>A row as a message calls it, such as "line 5".</summary>
    public string NameOf(int row) => sheet.NameOf(row);

    /// <summary>The place of a cell, as the start of a message.</summary>
    public string Place(int row) => sheet.Origin.Place(sheet.Line(row), Index, Title);

    /// <summary>The place and the text of a cell, as the start of a message.</summary>
    public string Quote(int row) => $"{Place(row)}'{this[row].Short}'";

    private Content Judge()
    {
        if (Sample.Length == 0)
        {
            return Content.Empty;
        }

        SheetCell[] words = [.. Sample.Where(cell => !NumberText.IsNumber(cell))];
        int numbers = Sample.Length - words.Length;
        var parser = new StampText.Parser();
        DateText[] dates = [.. words.Select(parser.Parse).OfType<StampText>().Select(stamp => stamp.Date)];

        // "5 maaliskuu 2020" is no fifth period, and that shows in a word that changes.
        bool marksAgree = dates.Select(date => date.PeriodMark).OfType<string>().Distinct().Count() <= 2;
        if (2 * dates.Length > Sample.Length && marksAgree)
        {
            return Content.Dates;
        }

        if (2 * words.Count(TimeText.IsTime) > Sample.Length)
        {
            return Content.Times;
        }

        // One or two words among numbers, however often they come, are marks of a gap and must be reported.
        bool isProse = numbers <= 2 || words.DistinctBy(cell => cell.Text).Count() > 2;
        return words.Length > numbers && isProse ? Content.Text : Content.Numbers;
    }
}
