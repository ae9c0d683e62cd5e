namespace Spillover.Data;

/// <summary>A table of the paper, or the figures quoted in one of its sections, laid out as rows and columns.</summary>
/// <param name="Name">What the paper calls it.</param>
/// <param name="Subject">What it shows, with the unit.</param>
/// <param name="RowHeading">What its rows are.</param>
internal sealed record PrintedPart(string Name, string Subject, string RowHeading = "Asset")
{
    public static IReadOnlyList<PrintedPart> All { get; } =
    [
        new("Table 2", "Moments of the percent returns, and tests of normality and of a unit root"),
        new("Table 3", "BIC by lag order; lower is better", "Lags"),
        new("Section 4.2", "The rolling TCI in percent, and the window of its peak", "Measure"),
        new("Table 4", "Directional spillovers in percent, means over the windows"),
        new("Table 5", "The leaders of each network, by their means over the windows", "Network"),
        new("Table 6", "Asset roles in the full sample"),
        new("Section S2", "Each asset's highest diffusion score"),
        new("Table S3.1", "Directional spillovers of both networks in percent, means over the windows"),
        new("Table S3.2", "Source-tracing measures of both networks, means over the windows"),
        new("Section S4", "Correlations of mean F_out with mean PR_out", "Network"),
        new("Table S4.1", "Spearman's correlation of mean F_out with mean PR_out, over the grid", "Network"),
        new("Table S5.1", "Connectedness in the full sample, percent"),
        new("Table S6.1", "Signed net pairwise spillovers in the full sample, percentage points"),
        new("Table S7.1", "Joint states, over all assets and the whole grid", "State"),
    ];

    public IReadOnlyList<PrintedCell> Cells => field ??= [.. Figures(), .. Facts()];

    public static PrintedPart Named(string name)
    {
        var part = All.FirstOrDefault(part => part.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        if (part is null)
        {
            string known = Wording.List(All.Select(part => part.Name), All.Count);
            throw new SpilloverException($"No figures are held for '{name}'. Choose from: {known}.");
        }

        return part;
    }

    /// <summary>The heading of what a figure measures, whatever the sample or the network.</summary>
    public static string HeadingOf(PrintedFigure figure) =>
        figure.Measure.Split('_')[^1] switch
        {
            "sd" or "std" => "SD",
            "fout" => "F_out",
            var word when word is "jb" or "adf" or "pp" or "to" or "from" or "net" or "vc" => word.ToUpperInvariant(),
            var word => Capitalised(word),
        };

    private static string Capitalised(string word) => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(word);

    private IEnumerable<PrintedCell> Figures()
    {
        foreach (var figure in PrintedFigure.All.Where(IsPrintedHere))
        {
            var (row, column) = PlaceOf(figure);
            yield return new(row, column, figure.Text, figure);
        }
    }

    private IEnumerable<PrintedCell> Facts()
    {
        var lines = Embedded.Rows("printed-facts.csv").Where(cells => cells[0] == Name);
        return lines.Select(cells => new PrintedCell(cells[1], cells[2], cells[3]));
    }

    /// <summary>The scorecard counts a figure once, where it first stands. Two tables print some again.</summary>
    private bool IsPrintedHere(PrintedFigure figure) =>
        Name switch
        {
            "Table 5" => figure.Measure == "rolling_tci_mean",
            "Table S3.1" => figure.Where is "Table S3.1" or "Table 4",
            _ => figure.Where == Name,
        };

    private (string Row, string Column) PlaceOf(PrintedFigure figure)
    {
        string network = Capitalised(figure.AssetSet);
        string[] pair = figure.Row.Split('|');
        return Name switch
        {
            "Table 3" => (figure.Row, network),
            "Section 4.2" => ("TCI", HeadingOf(figure)),
            "Table 5" => (network, "Mean TCI"),
            "Section S2" => (figure.Row, "Highest score"),
            "Table S3.1" or "Table S3.2" => (figure.Row, $"{network} {HeadingOf(figure)}"),
            "Table S4.1" => (network, HeadingOf(figure)),
            "Table S5.1" or "Table S6.1" => (pair[0], pair[1]),
            "Table S7.1" => (figure.Measure == "max_eds_frequency" ? "EDS" : "LDS", "Highest frequency"),
            _ => (figure.Row, HeadingOf(figure)),
        };
    }
}
