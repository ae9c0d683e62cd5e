namespace Spillover.Data;

/// <summary>
/// The rows of a sheet that hold its data: below titles and headings, above remarks and other tables.
/// </summary>
internal sealed class DataBlock
{
    private const int ColumnsSearched = 40;

    private readonly Sheet sheet;

    /// <summary>How many numbers each of the top rows holds.</summary>
    private readonly int[] numbers;
    private readonly int usualNumbers;

    public DataBlock(Sheet sheet)
    {
        this.sheet = sheet;
        var top = Enumerable.Range(0, Math.Min(Sheet.TopRows, sheet.RowCount));
        numbers = [.. top.Select(row => sheet.Cells(row).Count(NumberText.IsNumber))];
        usualNumbers = numbers
            .Where(count => count > 0)
            .Order()
            .ElementAtOrDefault(numbers.Count(count => count > 0) / 2);
        Anchor = FindAnchor();
        First = sheet.HeadingRowCount is int known && known < sheet.RowCount ? known : FindFirst();
        End = sheet.RowCount;
        if (First >= 0)
        {
            CollectRows();
        }
    }

    /// <summary>The first column that spells dates out, or −1. A row with a date there is data.</summary>
    public int Anchor { get; }

    /// <summary>The first row of data, or −1 in a sheet that has none.</summary>
    public int First { get; }

    /// <summary>The row at which another table starts, or else the number of rows.</summary>
    public int End { get; private set; }

    /// <summary>The rows that hold a date or numbers.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>The rows of words alone that lie between rows of data.</summary>
    public List<int> Remarks { get; } = [];

    private int FindAnchor()
    {
        bool HoldsDates(int column)
        {
            int[] dated = [.. Enumerable.Range(0, numbers.Length).Where(row => StampText.IsDate(sheet[row, column]))];

            // Titles may hold numbers too, and be many. They lie above the dates, and leave their column a word.
            bool IsTitle(int row) =>
                dated.Length >= MajorityVote.EnoughRows && row < dated[0] && NumberText.IsWord(sheet[row, column]);

            return 2 * dated.Length > numbers.Where((count, row) => count > 0 && !IsTitle(row)).Count();
        }

        return Enumerable.Range(0, Math.Min(ColumnsSearched, sheet.ColumnCount)).FirstOrDefault(HoldsDates, -1);
    }

    private int FindFirst()
    {
        bool StartsRun(int row) =>
            IsData(row) && IsData(row + 1) && (IsData(row + 2) || IsData(row + 3) || IsNumeric(row));

        int first = Enumerable.Range(0, numbers.Length).FirstOrDefault(StartsRun, -1);

        // A first row with a slip in its date is data still, and must be reported rather than taken for headings.
        while (first > 1 && (IsSlip(first - 1) || (Anchor >= 0 && Interrupts(first - 1))))
        {
            first--;
        }

        return first;
    }

    private bool IsSlip(int row) =>
        (IsData(row) || (IsNumeric(row) && sheet[row, Anchor].HasDigit)) && sheet.Width(row - 1) >= sheet.Width(row);

    /// <summary>True for a row that parts the data from a full row of more, which has headings above it.</summary>
    private bool Interrupts(int row) =>
        row > 1 && IsData(row - 1) && IsNumeric(row - 1) && sheet.Width(row - 1) >= sheet.Width(row + 1);

    private bool IsData(int row)
    {
        if (row >= numbers.Length)
        {
            return true;
        }

        if (Anchor >= 0)
        {
            return StampText.IsDate(sheet[row, Anchor]) && !HeadsWithDate(row);
        }

        return (IsNumeric(row) || numbers[row] >= Math.Max(1, usualNumbers)) && !HeadsWithNumbers(row);
    }

    private bool IsNumeric(int row) =>
        numbers[row] > 0 && 2 * numbers[row] >= sheet.Cells(row).Count(cell => !NumberText.IsMissing(cell));

    /// <summary>Some vendors put the date of the download in the corner above the dates.</summary>
    private bool HeadsWithDate(int row) =>
        row == 0
        && numbers is [0, > 0, ..]
        && Enumerable
            .Range(0, sheet.Width(1))
            .Where(column => NumberText.IsNumber(sheet[1, column]))
            .All(column => NumberText.IsWord(sheet[0, column]));

    /// <summary>Headings can be numbers: stock codes, maturities, or the 0, 1, 2 of pandas.</summary>
    private bool HeadsWithNumbers(int row)
    {
        int[] below = [.. Enumerable.Range(row + 1, 5).Where(next => next < numbers.Length)];
        if (below.Length == 0)
        {
            return false;
        }

        bool isTopmost = row == 0 || sheet.Width(row - 1) < sheet.Width(row);
        double?[] leading = [.. below.Select(next => NumberText.Ungrouped(sheet[next, 0]))];
        if (!NumberText.IsNumber(sheet[row, 0]) && leading.Most(number => number is not null))
        {
            bool overDates = leading.Most(number => number >= 1000 && number % 1 == 0) && !sheet[row, 0].HasDigit;
            bool isGap = !sheet[row, 0].IsEmpty && NumberText.IsMissing(sheet[row, 0]);
            return !isGap && (isTopmost || overDates);
        }

        bool IsWhole(SheetCell cell) => NumberText.Ungrouped(cell) % 1 == 0;

        bool namesColumns =
            sheet.Width(row) > 1 && sheet.Cells(row).DistinctBy(cell => cell.Text).Count() == sheet.Width(row);
        return row == 0
            && namesColumns
            && sheet.Cells(row).All(IsWhole)
            && !below.SelectMany(sheet.Cells).Most(IsWhole);
    }

    private void CollectRows()
    {
        var above = Enumerable.Range(0, First).Select(Joined).ToHashSet();
        List<int> words = [];
        for (int row = First; row < sheet.RowCount; row++)
        {
            if (!HoldsData(row))
            {
                // Pages of a report, and files joined end to end, repeat their titles and headings.
                words.Add(row);
                continue;
            }

            if (words.Count > 0)
            {
                int[] fresh = [.. words.Where(word => !above.Contains(Joined(word)))];
                if (fresh.Length > 0 && words.Any(sheet.FollowsBlank) && words.Any(IsHeadingRow))
                {
                    End = words[0];
                    return;
                }

                Remarks.AddRange(fresh);
                words.Clear();
            }

            Rows.Add(row);
        }
    }

    private bool HoldsData(int row)
    {
        var anchor = sheet[row, Anchor];
        bool startsLikeDate =
            anchor.Bytes is [>= (byte)'0' and <= (byte)'9', _, _, _, _, .., >= (byte)'0' and <= (byte)'9'];
        return startsLikeDate
            || StampText.IsDate(anchor)
            || sheet.Cells(row).Any(NumberText.IsNumber)
            || sheet.Cells(row).All(NumberText.IsMissing);
    }

    private bool IsHeadingRow(int row) =>
        sheet.Width(row) > 1 && 2 * sheet.Cells(row).Count(NumberText.IsWord) >= sheet.Width(First);

    private string Joined(int row) => string.Join('\t', sheet.Cells(row).Select(cell => cell.Text));
}
