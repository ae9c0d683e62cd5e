namespace Spillover;

/// <summary>How far the measures of one sample would move in another like it.</summary>
/// <remarks>
/// Chance correlation inflates TO, FROM and TCI, in the draws as in the data, so their intervals and NET's are
/// reflected about the estimate (the basic bootstrap). The source-tracing measures jump when an edge turns, and get
/// plain percentiles. <see cref="Warnings"/> says where an interval holds less than it claims.
/// </remarks>
public sealed class BootstrapResult : IResult
{
    private const double Tie = 1e-12;

    private readonly ConnectednessTable table;
    private readonly ConnectednessSeries draws;

    internal BootstrapResult(
        ConnectednessTable table,
        AssetRoles estimate,
        ConnectednessSeries draws,
        BootstrapOptions options,
        BootstrapWarnings doubts,
        string[] drawWarnings
    )
    {
        this.table = table;
        this.draws = draws;
        Estimate = estimate;
        Options = options;
        Doubts = doubts;
        DrawWarnings = drawWarnings;
        Lower = Bound((1 - options.Level) / 2, "lower");
        Upper = Bound((1 + options.Level) / 2, "upper");
    }

    /// <summary>Gets the measures of the data.</summary>
    public AssetRoles Estimate { get; }

    /// <summary>Gets the lower end of every confidence interval.</summary>
    public AssetRoles Lower { get; }

    /// <summary>Gets the upper end of every confidence interval.</summary>
    public AssetRoles Upper { get; }

    /// <summary>Gets why some of the intervals hold less than they claim.</summary>
    public IReadOnlyList<string> Warnings => field ??= WarningsFor(sourceTracing: true);

    internal BootstrapOptions Options { get; }

    internal BootstrapWarnings Doubts { get; }

    /// <summary>About draws that failed or exploded.</summary>
    internal string[] DrawWarnings { get; }

    /// <summary>A warning if the direction of any edge is in doubt.</summary>
    internal string? NetworkWarning => BootstrapWarnings.OfNetwork(EdgeProbability());

    /// <summary>Estimates how likely each asset is to rank first.</summary>
    /// <param name="measure">The measure.</param>
    /// <returns>
    /// The share of draws in which it has the highest value, from 0 to 1. Assets that tie share the draw.
    /// </returns>
    public AssetValues ProbabilityFirst(Measure measure)
    {
        double[] values = draws[measure].Values;
        var wins = new double[table.Size];
        for (int draw = 0; draw < draws.Count; draw++)
        {
            double[] row = values.Row(draw, table.Size).ToArray();
            double highest = row.Max();
            double[] leads = Array.ConvertAll(row, value => value >= highest - Tie ? 1.0 : 0);
            Dense.AddScaled(wins, 1 / Dense.Sum(leads), leads);
        }

        double[] shares = Array.ConvertAll(wins, count => count / draws.Count);
        return new(table.Labels, shares, $"P(first in {measure.Label()})", Units.Probability);
    }

    /// <summary>Estimates how likely a statement about the measures is.</summary>
    /// <param name="holds">Such as <c>roles => roles.Net["Gold"] > 0</c>.</param>
    /// <returns>The share of draws in which it holds, from 0 to 1.</returns>
    public double Probability(Func<AssetRoles, bool> holds)
    {
        ArgumentNullException.ThrowIfNull(holds);
        int count = Enumerable.Range(0, draws.Count).Count(draw => holds(RolesOf(draw)));
        return (double)count / draws.Count;
    }

    /// <summary>Estimates how sure the direction of each edge is.</summary>
    /// <returns>The share of draws in which the row drives the column, from 0 to 1.</returns>
    public LabelledMatrix EdgeProbability()
    {
        int n = table.Size;
        var counts = new int[n * n];
        for (int draw = 0; draw < draws.Count; draw++)
        {
            var cells = draws.Tables[draw];
            for (int from = 0; from < n; from++)
            {
                for (int to = 0; to < n; to++)
                {
                    double net = NetNetwork.Difference(cells[(to * n) + from], cells[(from * n) + to]);
                    counts[(from * n) + to] += net > 0 ? 1 : 0;
                }
            }
        }

        double[] shares = Array.ConvertAll(counts, count => (double)count / draws.Count);
        return new(table.Labels, table.Labels, shares, "How often the row drives the column", Units.Probability);
    }

    /// <summary>Tabulates one measure with its confidence interval.</summary>
    /// <param name="measure">The measure.</param>
    /// <returns>A row for each asset, in the measure's unit, with its probability of ranking first.</returns>
    public ResultTable Intervals(Measure measure) => Intervals(measure, WarningsFor(measure));

    /// <summary>Tabulates the edges of the estimated network, least certain first.</summary>
    /// <returns>A row for each edge, with its weight in percentage points and its probability of pointing so.</returns>
    public ResultTable Edges()
    {
        var weights = table.NetNetwork().Positive;
        var chances = EdgeProbability();
        var edges = table
            .Assets.SelectMany(from => table.Assets.Select(to => (From: from, To: to)))
            .Where(edge => weights[edge.From, edge.To] > 0)
            .OrderBy(edge => chances[edge.From, edge.To]);
        object?[] Row(string from, string to) => [from, to, weights[from, to], chances[from, to]];
        return new(
            table.Labels.Caption("Edges, least certain first"),
            ["From", "To", "Weight, points", "P(points this way)"],
            [.. edges.Select(edge => Row(edge.From, edge.To))]
        )
        {
            Decimals = column => column == 2 ? 2 : 3,
        };
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [TciTable(Warnings), .. AllMeasures().Select(measure => Intervals(measure, [])), Edges(), RankTable([])];

    /// <summary>Formats the intervals as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => string.Join("\n\n", [.. Shown(AllMeasures()), Edges()]);

    /// <summary>The tables of a display. Where intervals cannot hold, the probabilities of ranks come first.</summary>
    internal IReadOnlyList<ResultTable> Shown(IEnumerable<Measure> measures)
    {
        var intervals = measures.Select(measure => Intervals(measure, []));
        bool ranksFirst = Doubts.IsShrunk || NetworkWarning is not null;
        return ranksFirst ? [RankTable(Warnings), TciTable([]), .. intervals] : [TciTable(Warnings), .. intervals];
    }

    /// <summary>The warnings that bear on one measure's intervals.</summary>
    internal string[] WarningsFor(Measure measure) => WarningsFor(!DirectLayout.Measures.Contains(measure));

    private static IEnumerable<Measure> AllMeasures() => Measures.Headline.Union(Measures.All);

    /// <summary>The basic bootstrap: the far quantile of the draws, mirrored about the estimate.</summary>
    private static double[] Reflected(Panel drawn, double[] estimate, double probability, double lowest, double highest)
    {
        var far = drawn.Quantile(1 - probability);
        return Dense.Fill(estimate.Length, i => Math.Clamp((2 * estimate[i]) - far[i], lowest, highest));
    }

    private string[] WarningsFor(bool sourceTracing)
    {
        string[] network = sourceTracing && NetworkWarning is string warning ? [warning] : [];
        string[] chosen = sourceTracing && table.TracedPercent is not null ? [BootstrapWarnings.ChosenEdges] : [];
        return
        [
            .. DrawWarnings,
            .. Doubts.OfPersistence,
            .. Doubts.OfMethod("The sample"),
            .. Doubts.OfDrift,
            .. network,
            .. chosen,
        ];
    }

    private AssetRoles RolesOf(int draw)
    {
        AssetValues Row(Measure measure) => draws[measure].Row(draw).Named(measure.Label());
        return new("One draw", draws.Tci[draw, 0], Array.ConvertAll(Measures.All, Row));
    }

    private AssetRoles Bound(double probability, string side)
    {
        double tci = Reflected(draws.Tci, [Estimate.Tci], probability, 0, 100)[0];
        AssetValues Named(Measure measure) =>
            measure.Of(table.Labels, Bound(measure, probability)).Named($"{measure.Label()} {side}");
        return new($"The {side} end of each interval", tci, Array.ConvertAll(Measures.All, Named));
    }

    private double[] Bound(Measure measure, double probability)
    {
        var drawn = draws[measure];
        double[] estimate = Estimate[measure].Values;
        return measure switch
        {
            Measure.To => Reflected(drawn, estimate, probability, 0, double.MaxValue),
            Measure.From => Reflected(drawn, estimate, probability, 0, 100),
            Measure.Net => Reflected(drawn, estimate, probability, -100, double.MaxValue),
            _ => drawn.Quantile(probability).Values,
        };
    }

    private ResultTable Intervals(Measure measure, IEnumerable<string> warnings) =>
        ResultTable.ByAsset(
            $"{measure.Label()} with its interval",
            [Estimate[measure], Lower[measure], Upper[measure], ProbabilityFirst(measure)],
            [.. warnings.Select(Wording.Warning)]
        );

    private ResultTable RankTable(IEnumerable<string> warnings) =>
        ResultTable.ByAsset(
            "How often each asset ranks first in the draws",
            Measures.Headline.Select(ProbabilityFirst),
            [.. warnings.Select(Wording.Warning)]
        );

    private ResultTable TciTable(IEnumerable<string> warnings)
    {
        object?[] row = ["TCI", Estimate.Tci, Lower.Tci, Upper.Tci];
        return new(table.Labels.Caption("TCI with its interval"), ["", "Estimate", "Lower", "Upper"], [row])
        {
            Decimals = _ => 2,
            Notes = [Options.Description, .. warnings.Select(Wording.Warning)],
        };
    }
}
