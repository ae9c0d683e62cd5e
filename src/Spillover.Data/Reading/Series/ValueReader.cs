namespace Spillover.Data;

/// <summary>Reads the numbers of a table's columns, and keeps count of what it takes as missing.</summary>
internal sealed class ValueReader(SheetTable table, ReadContext reading)
{
    private readonly HashSet<string> words = new(
        reading.Options.Missing.Select(word => word.Trim()),
        StringComparer.OrdinalIgnoreCase
    );
    private readonly double[] numbers = [.. reading.Options.Missing.Select(AsNumber).OfType<double>()];
    private readonly OrderedDictionary<string, int> taken = [];
    private bool tookCodes;

    /// <summary>The values in some rows, with NaN for a missing one.</summary>
    /// <param name="column">The column.</param>
    /// <param name="rows">The rows.</param>
    /// <param name="matters">False for a row outside the chosen period, whose faults are passed over.</param>
    public double[] Read(Column column, int[] rows, Predicate<int> matters)
    {
        reading.Cancellation.ThrowIfCancellationRequested();
        table.Marks!.RequireSettled(column, rows);
        var mark = table.Marks.Of(column);
        var values = new double[rows.Length];
        List<int> faulty = [];
        for (int i = 0; i < rows.Length; i++)
        {
            var cell = column[rows[i]];
            double? number = NumberText.Parse(cell, mark);
            if (number is double value && !numbers.AsSpan().Contains(value))
            {
                values[i] = value;
                continue;
            }

            values[i] = double.NaN;
            if (!cell.IsEmpty && !TakeAsMissing(cell, isCode: number is not null) && matters(rows[i]))
            {
                faulty.Add(rows[i]);
            }
        }

        if (faulty.Count > 0)
        {
            throw NotNumbers(column, faulty, mark);
        }

        BlankCodes(column, values);
        return values;
    }

    public void NoteMissing()
    {
        if (taken.Count == 0)
        {
            return;
        }

        string counts = Wording.List(taken.Select(mark => $"'{mark.Key}' ({Wording.Count(mark.Value, "cell")})"));
        string reason = tookCodes ? " Those numbers lie far outside their series, as codes for a gap do." : "";
        reading.Note($"{table.Sheet.Origin.Short}: taken as missing: {counts}.{reason}");
    }

    private static double? AsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static SpilloverException NotNumbers(Column column, List<int> rows, DecimalMark mark)
    {
        var first = column[rows[0]];
        if (first.IsFormula)
        {
            return Workbook.Uncalculated(column.Quote(rows[0]));
        }

        int[] different = [.. rows.DistinctBy(row => column[row].Text)];
        string unlike = NumberText.IsNumber(first) ? $" with a decimal {Wording.Word(mark)}, as the others are" : "";
        var others = different.Skip(1).Select(row => $"'{column[row].Short}' ({column.NameOf(row)})");
        string likewise = different.Length > 1 ? $" Nor is {Wording.List(others)}." : "";

        // A price with a slip or a footnote in it is to be corrected. Calling it missing would lose it.
        bool IsMark(string text) => text.Count(char.IsLetter) >= text.Count(char.IsAsciiDigit);

        string[] marks = [.. different.Select(row => column[row].Text).Where(IsMark)];
        string option = marks.Length > 0 ? ", or name it with --missing (ReadOptions.Missing)" : "";
        return new(
            $"{column.Quote(rows[0])} is not a number{unlike}.{likewise} "
                + $"Correct it, or leave the cell empty to mark it missing{option}."
        );
    }

    private bool TakeAsMissing(SheetCell cell, bool isCode)
    {
        bool isGiven = isCode || words.Contains(cell.Text);
        if (isGiven)
        {
            reading.Used(nameof(ReadOptions.Missing));
        }

        bool isMissing = isGiven || NumberText.IsMissing(cell);
        if (isMissing)
        {
            Count(cell.Short);
        }

        return isMissing;
    }

    private void Count(string mark) => taken[mark] = taken.GetValueOrDefault(mark) + 1;

    private void BlankCodes(Column column, double[] values)
    {
        var (codes, doubtful) = GapCodes.In(values);
        for (int i = 0; i < values.Length && codes.Count > 0; i++)
        {
            if (codes.Contains(values[i]))
            {
                Count(Invariant($"{values[i]}"));
                values[i] = double.NaN;
                tookCodes = true;
            }
        }

        foreach (double value in doubtful)
        {
            string shown = Invariant($"{value}");
            int count = values.AsSpan().Count(value);
            reading.Warn(
                $"{table.Sheet.Origin.Short}: {shown} comes {count} times in '{column.Label}', beyond all its other "
                    + $"values. If it marks a gap, say so with --missing {shown} (ReadOptions.Missing)."
            );
        }
    }
}
