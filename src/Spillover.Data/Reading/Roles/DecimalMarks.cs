namespace Spillover.Data;

/// <summary>Settles the decimal mark of each column, from the cells that can be read in only one way.</summary>
internal sealed class DecimalMarks
{
    private const int EnoughVotes = 25;

    /// <summary>Columns pasted together from two sources may differ, but one slip must not turn a column.</summary>
    private const int VotesToDiffer = 3;

    private readonly Sheet sheet;
    private readonly DecimalMark? given;
    private readonly Dictionary<Column, DecimalMark> own = [];
    private readonly DecimalMark? common;

    public DecimalMarks(Sheet sheet, List<int> rows, Column[] numbers, DecimalMark? given)
    {
        this.sheet = sheet;
        this.given = given;
        if (given is not null)
        {
            return;
        }

        List<DecimalMark> all = [];
        foreach (var column in numbers)
        {
            var votes = Votes(column.Sample);
            all.AddRange(votes);
            if (votes.Count >= VotesToDiffer && votes.Distinct().Count() == 1)
            {
                own[column] = votes[0];
            }
        }

        if (all.Count == 0)
        {
            all = Votes(rows.SelectMany(row => numbers.Select(column => column[row])));
        }

        if (all.Count > 0)
        {
            common = all.Most(vote => vote == DecimalMark.Comma) ? DecimalMark.Comma : DecimalMark.Point;
        }
    }

    public DecimalMark Of(Column column) =>
        given ?? (own.TryGetValue(column, out var mark) ? mark : common ?? DecimalMark.Point);

    /// <summary>Refuses a column whose numbers would change with a mark that nothing in the file shows.</summary>
    public void RequireSettled(Column column, IEnumerable<int> rows)
    {
        if ((given ?? common) is not null)
        {
            return;
        }

        // 1.234 is a fraction, unless semicolons hint at a country that groups thousands with points.
        bool IsAmbiguous(SheetCell cell) =>
            !cell.IsExact
            && (sheet.Delimiter == ";" || cell.Bytes.Contains((byte)','))
            && NumberText.Parse(cell, DecimalMark.Point) != NumberText.Parse(cell, DecimalMark.Comma);

        int row = rows.FirstOrDefault(row => IsAmbiguous(column[row]), -1);
        if (row >= 0)
        {
            throw new SpilloverException(
                $"{column.Quote(row)} is ambiguous: nothing in the file shows whether that mark separates thousands "
                    + "or decimals. Choose with --decimal point or --decimal comma (ReadOptions.DecimalMark)."
            );
        }
    }

    private static List<DecimalMark> Votes(IEnumerable<SheetCell> cells) =>
        [.. cells.Select(Proves).OfType<DecimalMark>().Take(EnoughVotes)];

    private static DecimalMark? Proves(SheetCell cell)
    {
        if (cell.IsExact || !cell.Bytes.ContainsAny(".,"u8))
        {
            return null;
        }

        return (NumberText.Parse(cell, DecimalMark.Point), NumberText.Parse(cell, DecimalMark.Comma)) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => null,
        };
    }
}
