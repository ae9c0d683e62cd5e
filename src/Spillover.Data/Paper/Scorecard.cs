namespace Spillover.Data;

/// <summary>The paper's printed figures checked against computed ones.</summary>
public sealed class Scorecard : IResult
{
    // What the rounding of Table S5.1 can move.
    private const double NetAllowance = 0.025;
    private const double RoleAllowance = 0.002;

    private readonly DataSource source;

    private Scorecard(IEnumerable<CheckedFigure> figures, DataSource source)
    {
        Figures = [.. figures];
        this.source = source;
    }

    /// <summary>Gets every figure checked.</summary>
    public IReadOnlyList<CheckedFigure> Figures { get; }

    /// <summary>Gets whether no figure is a <see cref="FigureStatus.Mismatch"/>.</summary>
    public bool Passed => Count(FigureStatus.Mismatch) == 0;

    /// <summary>Gets the outcome in a sentence.</summary>
    public string Verdict =>
        source switch
        {
            DataSource.Simulated => VerdictOnSample(),
            DataSource.Record => VerdictOnRecord(),
            _ => VerdictOnPrices(),
        };

    /// <summary>What the prices gave when the record was written; empty for other data.</summary>
    private IReadOnlyList<string> RecordedVerdict { get; init; } = [];

    /// <summary>
    /// Checks all 244 figures against <see cref="Paper.Prices"/>. Of <see cref="Paper.PricesOrRecord"/>, a record
    /// checks all but Table 2's. Simulated prices check only what follows from the printed Table S5.1.
    /// </summary>
    /// <param name="prices">The paper's seven series.</param>
    /// <returns>Each figure beside the computed one, with its status.</returns>
    /// <exception cref="SpilloverException">The prices lack one of the seven series, or have too few rows.</exception>
    public static Scorecard Of(Panel prices)
    {
        if (prices.IsSimulated)
        {
            var table = Paper.PrintedTable();
            var derived = PrintedFigure.All.Where(figure => figure.Where is "Table 6" or "Table S6.1");
            return new(derived.Select(figure => FromPrintedTable(table, figure)), DataSource.Simulated);
        }

        var reproduction = new Reproduction(prices);
        var fromPrices = prices.HasRows ? null : prices.Returns().Withheld?.Recorded(PaperRecord.ScorecardName);
        return new(PrintedFigure.All.Select(reproduction.Check), prices.Labels.Source)
        {
            RecordedVerdict = fromPrices?.Notes ?? [],
        };
    }

    /// <summary>Counts the figures with each status.</summary>
    /// <returns>A row for each table or section of the paper.</returns>
    public ResultTable Summary()
    {
        FigureStatus[] found = [.. Figures.Select(figure => figure.Status).Distinct().Order()];
        object?[] Line(string name, IEnumerable<CheckedFigure> figures)
        {
            var counts = found.Select(status => (object)figures.Count(figure => figure.Status == status));
            return [name, figures.Count(), .. counts];
        }

        string[] headings = ["Where", "Figures", .. found.Select(status => status.ToString())];
        var lines = Figures.GroupBy(figure => figure.Where).Select(group => Line(group.Key, group));
        return new(Caption("Scorecard"), headings, [.. lines, Line("All", Figures)])
        {
            Notes = [Verdict, .. RecordedVerdict.Select(verdict => $"Recorded from the prices: {verdict}")],
        };
    }

    /// <summary>Lists figures beside their computed values.</summary>
    /// <param name="statuses">The statuses to list; all of them if none is given.</param>
    /// <returns>A row for each figure.</returns>
    public ResultTable Listing(params FigureStatus[] statuses)
    {
        CheckedFigure[] listed = [.. Figures.Where(figure => statuses.Length == 0 || statuses.Contains(figure.Status))];
        string[] shortcuts = [.. listed.Select(figure => figure.Shortcut).OfType<string>().Distinct()];
        List<string> headings = ["Where", "Set", "Measure", "Row", "Printed", "Computed", "Status"];
        if (shortcuts.Length > 0)
        {
            headings.Add("With shortcut");
        }

        string[] footnotes = [.. shortcuts.Select((shortcut, i) => $"({i + 1}) Matches with {shortcut}.")];
        return new(
            Caption("Printed and computed figures"),
            headings,
            [.. listed.Select(figure => Line(figure, shortcuts))]
        )
        {
            Decimals = _ => 4,
            Notes = listed.Length == 0 ? ["There are none."] : footnotes,
        };
    }

    IReadOnlyList<ResultTable> IResult.ToTables() => [Listing(), Summary()];

    /// <summary>Formats every figure and the verdict as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    private static object?[] Line(CheckedFigure figure, string[] shortcuts)
    {
        // A decimal keeps the trailing zeros of the print.
        decimal printed = decimal.Parse(figure.Source.Text, CultureInfo.InvariantCulture);
        string row = figure.Row.Replace("|", ", ", StringComparison.Ordinal);
        string footnote = figure.Shortcut is null ? "" : $" ({Array.IndexOf(shortcuts, figure.Shortcut) + 1})";
        string status = Wording.Word(figure.Status) + footnote;
        return [figure.Where, figure.AssetSet, figure.Measure, row, printed, figure.Computed, status, figure.AsAuthors];
    }

    private static CheckedFigure FromPrintedTable(ConnectednessTable table, PrintedFigure figure)
    {
        double computed = Reproduction.OfTable(table, figure);
        bool follows = figure.Measure switch
        {
            "pairwise_net" => figure.Matches(computed),
            "net" => Math.Abs(computed - figure.Value) <= NetAllowance,
            _ => Math.Abs(computed - figure.Value) <= RoleAllowance,
        };
        return new(figure, computed, follows ? FigureStatus.Consistent : FigureStatus.Mismatch);
    }

    private string VerdictOnPrices()
    {
        string counts =
            $"Of {Figures.Count} printed figures, {Count(FigureStatus.Match)} match to the printed digit, "
            + $"{Count(FigureStatus.Explained)} are explained and {Count(FigureStatus.Open)} are open";
        if (Passed)
        {
            return $"{counts}.";
        }

        return $"{counts}; {Count(FigureStatus.Mismatch)} disagree. Yahoo revises its history now and then, "
            + "so first check that the prices cover the paper's dates.";
    }

    private string VerdictOnSample() =>
        $"The data are simulated, so no reproduction is claimed. Of the {Figures.Count} figures that follow from "
        + $"the printed Table S5.1 alone, {Count(FigureStatus.Consistent)} are consistent with it. "
        + "The paper's record, or its prices, check the rest.";

    private string VerdictOnRecord()
    {
        int recorded = Count(FigureStatus.Recorded);
        string disagreeing = Passed ? "" : $"; {Count(FigureStatus.Mismatch)} disagree";
        return $"Of {Figures.Count} printed figures, {Figures.Count - recorded} are recomputed from the record: "
            + $"{Count(FigureStatus.Match)} match to the printed digit and {Count(FigureStatus.Explained)} are explained"
            + $"{disagreeing}. The {recorded} of Table 2 need the prices: they are recorded, and not checked here.";
    }

    /// <summary>What is checked on simulated prices is the printed table, and no simulated value.</summary>
    private string Caption(string title) => source == DataSource.Simulated ? title : source.Caption(title);

    private int Count(FigureStatus status) => Figures.Count(figure => figure.Status == status);
}
