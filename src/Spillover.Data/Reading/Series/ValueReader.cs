namespace Spillover.Data;

/// <summary>Reads the numbers of a table's columns, and keeps count of what it takes as missing.</summary>
internal sealed class ValueReader(SheetTable table, ReadContext reading)
{
    /// <summary>What data libraries write for a gap.</summary>
    private static readonly double[] Codes =
    [
        -99,
        -99.9,
        -99.99,
        -999,
        -999.9,
        -999.99,
        -9999,
        -9999.99,
        -99_999,
        -999_999,
    ];

    private readonly HashSet<string> words = new(
        reading.Options.Missing.Select(word => word.Trim()),
        StringComparer.OrdinalIgnoreCase
    );
    private readonly double[] numbers = [.. reading.Options.Missing.Select(AsNumber).OfType<double>()];
    private readonly OrderedDictionary<string, int> taken = [];
    private bool tookCodes;

    /// <summary>The values in some rows, with NaN for a missing one.</summary>
    public double[] Read(Column column, int[] rows)
    {
        reading.Cancellation.ThrowIfCancellationRequested();
        table.Marks!.RequireSettled(column, rows);
        var mark = table.Marks.Of(column);
        var values = new double[rows.Length];
        double lowest = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            var cell = column[rows[i]];
            double? number = NumberText.Parse(cell, mark);
            if (number is double value && !numbers.AsSpan().Contains(value))
            {
                values[i] = value;
                lowest = Math.Min(lowest, value);
                continue;
            }

            values[i] = double.NaN;
            if (!cell.IsEmpty && !TakeAsMissing(cell, isCode: number is not null))
            {
                throw NotNumber(column, rows[i], mark);
            }
        }

        if (Codes.Contains(lowest))
        {
            BlankCodes(values);
        }

        return values;
    }

    public void NoteMissing()
    {
        if (taken.Count == 0)
        {
            return;
        }

        string counts = Wording.List(taken.Select(mark => $"'{mark.Key}' ({Wording.Count(mark.Value, "cell")})"));
        string reason = tookCodes ? " Those numbers lie far below all others, and are usual codes for a gap." : "";
        reading.Note($"{table.Sheet.Origin.Short}: taken as missing: {counts}.{reason}");
    }

    private static double? AsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static SpilloverException NotNumber(Column column, int row, DecimalMark mark)
    {
        if (column[row].IsFormula)
        {
            return Workbook.Uncalculated(column.Quote(row));
        }

        string unlike = NumberText.IsNumber(column[row])
            ? $" with a decimal {Wording.Word(mark)}, as the others are"
            : "";
        return new(
            $"{column.Quote(row)} is not a number{unlike}. Correct it, or leave the cell empty to mark it missing, "
                + "or name it with --missing (ReadOptions.Missing)."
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

    /// <summary>A code is plainly one where no true value comes near it. −99.99 is seldom true even then.</summary>
    private void BlankCodes(double[] values)
    {
        double lowestTrue = values
            .Where(value => !double.IsNaN(value) && !Codes.Contains(value))
            .DefaultIfEmpty()
            .Min();
        double[] plain = Array.FindAll(Codes, code => lowestTrue > code * (double.IsInteger(code) ? 0.5 : 0.9));
        for (int i = 0; i < values.Length; i++)
        {
            if (plain.Contains(values[i]))
            {
                Count(Invariant($"{values[i]}"));
                values[i] = double.NaN;
                tookCodes = true;
            }
        }
    }
}
