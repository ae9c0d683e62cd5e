namespace Spillover.Data;

/// <summary>Finds the rows that add up or average a run of rows next to them, as in a pivot table.</summary>
/// <param name="table">A table whose dates are known.</param>
internal sealed class SubtotalRows(SheetTable table)
{
    private const int ColumnsJudged = 8;

    /// <summary>A column of row numbers or years beside the prices has no total.</summary>
    private const double ShareOfColumns = 0.6;

    /// <summary>The rows that all comparisons together may visit, since each may reach across the table.</summary>
    private const int MostVisits = 20_000_000;

    private readonly Column[] columns =
    [
        .. table
            .Columns.Where(column => column is { Role: ColumnRole.Open, Content: Content.Numbers })
            .TakeLast(ColumnsJudged),
    ];

    private readonly Dictionary<int, double[]> numbers = [];
    private double[] rounding = [];
    private int visits;

    private List<int> Rows => table.Block.Rows;

    /// <summary>Takes them out of the table's rows, with a note.</summary>
    public void LeaveOut(ReadContext reading)
    {
        var suspects = Suspects();
        if (suspects.Count == 0 || 2 * suspects.Count > Rows.Count + 2)
        {
            return;
        }

        rounding = Array.ConvertAll(columns, column => RunningTotal.RoundingOf(column.Numbers));
        var lengths = suspects.ToDictionary(position => position, position => RunLength(position, suspects));

        // A row that repeats its neighbour is the total of that one row only in a table that has other totals.
        int shortest = lengths.Values.Any(length => length > 1) ? 1 : 2;
        bool IsTotal(int position) => lengths[position] >= shortest || IsLabelledSo(Rows[position]);

        var totals = suspects.Where(IsTotal).Select(position => Rows[position]).ToHashSet();
        if (totals.Count > 0)
        {
            string Called(int row) =>
                $"{table.Sheet.NameOf(row)} ('{table.Sheet.Cells(row).First(cell => !cell.IsEmpty).Short}')";

            reading.Note(
                $"{table.Sheet.Origin.Short}: left out as totals or means of other rows: {Wording.List(totals.Order().Select(Called), 3)}."
            );
            Rows.RemoveAll(totals.Contains);
        }
    }

    /// <summary>The number of runs of digits, and whether it has letters: "Jan 2022" differs from "2022-01-03".</summary>
    private static (int Numbers, int Words) Shape(SheetCell cell)
    {
        var shape = (Numbers: 0, Words: 0);
        byte previous = 0;
        foreach (byte next in cell.Number is null ? cell.Bytes : "0"u8)
        {
            static bool IsLetter(byte value) => value > 127 || char.IsAsciiLetter((char)value);

            shape.Numbers += char.IsAsciiDigit((char)next) && !char.IsAsciiDigit((char)previous) ? 1 : 0;
            shape.Words += IsLetter(next) && !IsLetter(previous) ? 1 : 0;
            previous = next;
        }

        return shape;
    }

    /// <summary>The positions of the rows with numbers that lack a date, or have one written unlike the rest.</summary>
    private SortedSet<int> Suspects()
    {
        var positions = Enumerable.Range(0, Rows.Count);
        bool HasNumbers(int position) => columns.Any(column => NumberText.IsNumber(column[Rows[position]]));

        if (table.Times is not { } times)
        {
            bool IsSuspect(int position) =>
                (position == Rows.Count - 1 && position >= MajorityVote.EnoughRows) || IsLabelledSo(Rows[position]);

            return [.. positions.Where(IsSuspect).Where(HasNumbers)];
        }

        var usual = times.Column.Sample.CountBy(Shape).DefaultIfEmpty().MaxBy(shape => shape.Value).Key;
        bool IsOdd(int row) => !times.Has(row) || (!times.Column[row].IsEmpty && Shape(times.Column[row]) != usual);

        return [.. positions.Where(position => IsOdd(Rows[position])).Where(HasNumbers)];
    }

    private bool IsLabelledSo(int row)
    {
        var label = table.Times?.Column ?? table.Columns[0];
        return label[row].Number is null && HeadingVocabulary.MentionsTotal(label[row].Text);
    }

    /// <summary>How many rows above or below it a row totals; 0 if none. Their run ends at a suspect, or with the table.</summary>
    private int RunLength(int position, SortedSet<int> suspects)
    {
        double[] values = Numbers(position);
        foreach (int step in new[] { -1, 1 })
        {
            var total = new RunningTotal(columns.Length);
            bool varies = false;
            for (int other = position + step; other >= 0 && other < Rows.Count && visits++ < MostVisits; other += step)
            {
                if (suspects.Contains(other))
                {
                    continue;
                }

                total.Add(Numbers(other), Rounding);
                varies |= !Numbers(other).SequenceEqual(values);
                bool endsRun = suspects.Contains(other + step) || other + step < 0 || other + step == Rows.Count;
                if (endsRun && total.Explains(values, Rounding, ShareOfColumns) is not null)
                {
                    return varies ? total.Parts : 1;
                }
            }
        }

        return 0;
    }

    private double Rounding(int column) => rounding[column];

    private double[] Numbers(int position)
    {
        if (!numbers.TryGetValue(position, out double[]? values))
        {
            values = Array.ConvertAll(columns, column => NumberText.Ungrouped(column[Rows[position]]) ?? double.NaN);
            numbers[position] = values;
        }

        return values;
    }
}
