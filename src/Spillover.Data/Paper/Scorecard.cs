namespace Spillover.Data;

/// <summary>How a printed figure compares with the computed one.</summary>
public enum FigureStatus
{
    /// <summary>The computed value rounds to the printed digits.</summary>
    Match,

    /// <summary>It does so when computed with a shortcut that the authors seem to have taken.</summary>
    Explained,

    /// <summary>It differs, and is one of the three figures known to differ for no known reason.</summary>
    Open,

    /// <summary>It differs, and should not.</summary>
    Mismatch,

    /// <summary>Without real prices: it follows from the printed Table S5.1, within that table's rounding.</summary>
    Consistent,
}

/// <summary>One of the paper's printed figures beside the computed one.</summary>
public sealed class CheckedFigure
{
    internal CheckedFigure(
        PrintedFigure source,
        double computed,
        FigureStatus status,
        (double Value, string Shortcut)? asAuthors = null
    ) =>
        (Source, Computed, Status, AsAuthors, Shortcut) = (
            source,
            computed,
            status,
            asAuthors?.Value,
            asAuthors?.Shortcut
        );

    /// <summary>The table or section of the paper.</summary>
    public string Where => Source.Where;

    /// <summary>"baseline", "auxiliary", or empty where it does not matter.</summary>
    public string AssetSet => Source.AssetSet;

    /// <summary>What is measured.</summary>
    public string Measure => Source.Measure;

    /// <summary>The asset, the lag, or the row and column of a matrix.</summary>
    public string Row => Source.Row;

    /// <summary>The figure in the paper.</summary>
    public double Printed => Source.Value;

    /// <summary>The figure as computed here.</summary>
    public double Computed { get; }

    /// <summary>How the two compare.</summary>
    public FigureStatus Status { get; }

    /// <summary>For an explained figure, its value with the shortcut.</summary>
    public double? AsAuthors { get; }

    /// <summary>For an explained figure, the shortcut.</summary>
    public string? Shortcut { get; }

    internal PrintedFigure Source { get; }
}

/// <summary>The paper's printed figures checked against computed ones.</summary>
public sealed class Scorecard : IResult
{
    // What the rounding of Table S5.1 can move.
    private const double NetAllowance = 0.025,
        RoleAllowance = 0.002;

    private static readonly (string Measure, string Row)[] KnownToDiffer =
    [
        ("kurtosis", Paper.Gold),
        ("jb", Paper.Gold),
        ("sd", Paper.Bitcoin),
    ];

    private readonly bool real;

    private Scorecard(IEnumerable<CheckedFigure> figures, bool real) => (Figures, this.real) = ([.. figures], real);

    /// <summary>Every figure checked.</summary>
    public IReadOnlyList<CheckedFigure> Figures { get; }

    /// <summary>True when no figure is a <see cref="FigureStatus.Mismatch"/>.</summary>
    public bool Passed => Count(FigureStatus.Mismatch) == 0;

    /// <summary>The outcome in a sentence.</summary>
    public string Verdict =>
        real
            ? $"Of {Figures.Count} printed figures, {Count(FigureStatus.Match)} match to the printed digit, {Count(FigureStatus.Explained)} are explained and {Count(FigureStatus.Open)} are open"
                + (
                    Passed
                        ? "."
                        : $"; {Count(FigureStatus.Mismatch)} disagree. Yahoo revises its history now and then, so first check that the prices cover the paper's dates."
                )
            : $"The data are simulated, so no reproduction is claimed. Of the {Figures.Count} figures that follow from the printed Table S5.1 alone, {Count(FigureStatus.Consistent)} are consistent with it. {Paper.HowToGetRealPrices}";

    /// <summary>Checks all 244 figures against <see cref="Paper.Prices"/>; if those are simulated, only what follows from the printed Table S5.1.</summary>
    public static Scorecard Of(Panel prices)
    {
        if (prices.IsSimulated)
        {
            var table = Paper.PrintedTable();
            return new(
                PrintedFigure
                    .All.Where(figure => figure.Where is "Table 6" or "Table S6.1")
                    .Select(figure => FromPrintedTable(table, figure)),
                real: false
            );
        }

        var reproduction = new Reproduction(prices);
        return new(PrintedFigure.All.Select(figure => FromPrices(reproduction, figure)), real: true);
    }

    /// <summary>The number of figures with each status, for each table of the paper.</summary>
    public ResultTable Summary()
    {
        FigureStatus[] found = [.. Figures.Select(figure => figure.Status).Distinct().Order()];
        object?[] Line(string name, IEnumerable<CheckedFigure> figures) =>
            [
                name,
                figures.Count(),
                .. found.Select(status => (object)figures.Count(figure => figure.Status == status)),
            ];
        return new(
            "Scorecard",
            ["Where", "Figures", .. found.Select(status => status.ToString())],
            [.. Figures.GroupBy(figure => figure.Where).Select(group => Line(group.Key, group)), Line("All", Figures)]
        )
        {
            Notes = [Verdict],
        };
    }

    /// <summary>The figures with the given statuses; all of them if none is given.</summary>
    public ResultTable Listing(params FigureStatus[] statuses)
    {
        CheckedFigure[] listed = [.. Figures.Where(figure => statuses.Length == 0 || statuses.Contains(figure.Status))];
        string[] shortcuts = [.. listed.Select(figure => figure.Shortcut).OfType<string>().Distinct()];
        string[] headings =
        [
            "Where",
            "Set",
            "Measure",
            "Row",
            "Printed",
            "Computed",
            "Status",
            .. shortcuts.Length > 0 ? ["With shortcut"] : Array.Empty<string>(),
        ];
        return new(
            "Printed and computed figures",
            headings,
            [
                .. listed.Select(figure =>
                    new object?[]
                    {
                        figure.Where,
                        figure.AssetSet,
                        figure.Measure,
                        figure.Row.Replace("|", ", ", StringComparison.Ordinal),
                        decimal.Parse(figure.Source.Text, CultureInfo.InvariantCulture),
                        figure.Computed,
                        FlagText.Word(figure.Status)
                            + (figure.Shortcut is null ? "" : $" ({Array.IndexOf(shortcuts, figure.Shortcut) + 1})"),
                        figure.AsAuthors,
                    }
                ),
            ]
        )
        {
            Decimals = _ => 4,
            Notes =
                listed.Length == 0
                    ? ["There are none."]
                    : [.. shortcuts.Select((shortcut, i) => $"({i + 1}) Matches with {shortcut}.")],
        };
    }

    IReadOnlyList<ResultTable> IResult.ToTables() => [Listing(), Summary()];

    /// <summary>Every figure and the verdict as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    private static CheckedFigure FromPrices(Reproduction reproduction, PrintedFigure figure)
    {
        double computed = reproduction.Exact(figure);
        return figure.Matches(computed) ? new(figure, computed, FigureStatus.Match)
            : reproduction.AsAuthors(figure) is { } shortcut && figure.Matches(shortcut.Value)
                ? new(figure, computed, FigureStatus.Explained, shortcut)
            : new(
                figure,
                computed,
                KnownToDiffer.Contains((figure.Measure, figure.Row)) ? FigureStatus.Open : FigureStatus.Mismatch
            );
    }

    private static CheckedFigure FromPrintedTable(ConnectednessTable table, PrintedFigure figure)
    {
        double computed = Reproduction.OfTable(table, figure);
        bool follows =
            figure.Measure == "pairwise_net"
                ? figure.Matches(computed)
                : Math.Abs(computed - figure.Value) <= (figure.Measure == "net" ? NetAllowance : RoleAllowance);
        return new(figure, computed, follows ? FigureStatus.Consistent : FigureStatus.Mismatch);
    }

    private int Count(FigureStatus status) => Figures.Count(figure => figure.Status == status);
}
