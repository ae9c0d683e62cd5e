namespace Spillover.Data;

/// <summary>Finds the rows that add up or average a run of rows next to them, as in a pivot table.</summary>
internal sealed class SubtotalRows
{
    private const int ColumnsJudged = 8;
    private const int OddDatesTried = 9;

    /// <summary>A column of row numbers or years beside the prices has no total.</summary>
    private const double ShareOfColumns = 0.6;

    /// <summary>The rows that all comparisons together may visit, since each may reach across the table.</summary>
    private const int MostVisits = 3 * Require.MaxRows;

    /// <summary>The longest run that a row with a date, such as "Jan 2022", is compared with.</summary>
    private const int LongestDatedRun = 2000;

    private readonly SheetTable table;
    private readonly Column[] columns;
    private readonly double[] rounding;

    /// <summary>The positions of the rows that may be totals. They also end the runs.</summary>
    private readonly HashSet<int> suspects = [];
    private int visits;

    /// <param name="table">A table whose dates are known.</param>
    public SubtotalRows(SheetTable table)
    {
        this.table = table;
        var numbers = table.Columns.Where(column => column is { Role: ColumnRole.Open, Content: Content.Numbers });
        columns = [.. numbers.TakeLast(ColumnsJudged)];
        rounding = Array.ConvertAll(columns, column => RunningTotal.RoundingOf(column.Numbers));
    }

    private List<int> Rows => table.Block.Rows;

    /// <summary>Takes them out of the table's rows, with a note.</summary>
    public void LeaveOut(ReadContext reading)
    {
        FindSuspects();
        var lengths = suspects.Order().ToDictionary(position => position, RunLength);

        // A row that repeats its neighbour is the total of that one row only in a table that has other totals.
        int shortest = lengths.Values.Any(length => length > 1) ? 1 : 2;
        bool IsTotal(int position) => lengths[position] >= shortest || IsLabelledSo(position);

        var totals = suspects.Where(IsTotal).Select(position => Rows[position]).ToHashSet();
        if (totals.Count == 0 || 2 * totals.Count > Rows.Count + 1)
        {
            return;
        }

        var sheet = table.Sheet;
        string Called(int row) => $"{sheet.NameOf(row)} ('{sheet.Cells(row).First(cell => !cell.IsEmpty).Short}')";

        string examples = Wording.List(totals.Order().Select(Called), 3);
        reading.Note($"{sheet.Origin.Short}: left out as totals or means of other rows: {examples}.");
        Rows.RemoveAll(totals.Contains);
    }

    /// <summary>How many numbers and words it has: "Jan 2022" differs from "2022-01-03".</summary>
    private static (int Numbers, int Words) Shape(SheetCell cell)
    {
        static bool IsLetter(byte value) => value > 127 || char.IsAsciiLetter((char)value);

        var shape = (Numbers: 0, Words: 0);
        byte previous = 0;
        foreach (byte next in cell.Number is null ? cell.Bytes : "0"u8)
        {
            shape.Numbers += char.IsAsciiDigit((char)next) && !char.IsAsciiDigit((char)previous) ? 1 : 0;
            shape.Words += IsLetter(next) && !IsLetter(previous) ? 1 : 0;
            previous = next;
        }

        return shape;
    }

    /// <summary>The rows with numbers that lack a date, or have one written unlike the rest.</summary>
    private void FindSuspects()
    {
        var positions = Enumerable.Range(0, Rows.Count);
        bool HasNumbers(int position) => columns.Any(column => NumberText.IsNumber(column[Rows[position]]));

        if (table.Times is not { } times)
        {
            // In one or two columns, the last value is now and then the mean by chance.
            bool canTellLast = columns.Length > 2 && Rows.Count > MajorityVote.EnoughRows;
            bool IsSuspect(int position) => (canTellLast && position == Rows.Count - 1) || IsLabelledSo(position);

            suspects.UnionWith(positions.Where(IsSuspect).Where(HasNumbers));
            return;
        }

        var usual = times.Column.Sample.CountBy(Shape).DefaultIfEmpty().MaxBy(shape => shape.Value).Key;
        bool IsOdd(int position) => times.Column[Rows[position]] is { IsEmpty: false } cell && Shape(cell) != usual;

        suspects.UnionWith(positions.Where(position => !IsDated(position) || IsOdd(position)).Where(HasNumbers));

        // Midnight is often written without its time. Subtotals are totals all through, and not now and then.
        int[] dated = [.. suspects.Where(IsDated).Order()];
        if (!dated.Spread(OddDatesTried).Most(position => RunLength(position) > 1 || IsLabelledSo(position)))
        {
            suspects.ExceptWith(dated);
        }
    }

    private bool IsDated(int position) => table.Times?.Has(Rows[position]) == true;

    private bool IsLabelledSo(int position)
    {
        var label = (table.Times?.Column ?? table.Columns[0])[Rows[position]];
        return NumberText.IsWord(label) && HeadingVocabulary.MentionsTotal(label.Text);
    }

    /// <summary>How many rows above or below it a row totals; 0 if none.</summary>
    private int RunLength(int position) => RunLength(position, step: -1) ?? RunLength(position, step: 1) ?? 0;

    private int? RunLength(int position, int step)
    {
        double[] values = Numbers(position);
        int longest = IsDated(position) ? LongestDatedRun : int.MaxValue;
        var total = new RunningTotal(columns.Length);
        bool varies = false;
        bool IsInTable(int other) => other >= 0 && other < Rows.Count;

        for (int other = position + step; IsInTable(other) && total.Parts < longest; other += step)
        {
            if (++visits > MostVisits)
            {
                return null;
            }

            if (suspects.Contains(other))
            {
                continue;
            }

            double[] part = Numbers(other);
            total.Add(part, Rounding);
            varies |= !part.SequenceEqual(values);
            bool endsRun = suspects.Contains(other + step) || !IsInTable(other + step);
            if (endsRun && total.Explains(values, Rounding, ShareOfColumns) is not null)
            {
                return varies ? total.Parts : 1;
            }
        }

        return null;
    }

    private double Rounding(int column) => rounding[column];

    private double[] Numbers(int position) =>
        Array.ConvertAll(columns, column => NumberText.Ungrouped(column[Rows[position]]) ?? double.NaN);
}
