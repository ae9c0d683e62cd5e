namespace Spillover;

/// <summary>How far the measures of one sample would move in another like it.</summary>
/// <remarks>
/// Chance correlation inflates TO, FROM and TCI, in the draws as in the data, so their intervals and NET's are reflected
/// about the estimate (the basic bootstrap). The source-tracing measures jump when an edge turns, and get plain percentiles.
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
        BootstrapOptions options
    )
    {
        (this.table, Estimate, this.draws, Options) = (table, estimate, draws, options);
        (Lower, Upper) = (Bound((1 - options.Level) / 2, "lower"), Bound((1 + options.Level) / 2, "upper"));
    }

    /// <summary>The measures of the data.</summary>
    public AssetRoles Estimate { get; }

    /// <summary>The lower end of every interval.</summary>
    public AssetRoles Lower { get; }

    /// <summary>The upper end of every interval.</summary>
    public AssetRoles Upper { get; }

    internal BootstrapOptions Options { get; }

    /// <summary>The share of draws in which each asset has the highest value. Assets that tie share the draw.</summary>
    public AssetValues ProbabilityFirst(Measure measure)
    {
        var values = draws[measure].Align();
        var wins = new double[table.Size];
        for (int draw = 0; draw < values.RowCount; draw++)
        {
            double[] row = values.Values.Row(draw, wins.Length).ToArray();
            double highest = row.Max();
            double[] leads = Array.ConvertAll(row, value => value >= highest - Tie ? 1.0 : 0);
            Dense.AddScaled(wins, 1 / Dense.Sum(leads), leads);
        }

        return new(
            table.Labels,
            Array.ConvertAll(wins, count => count / values.RowCount),
            $"P(first in {measure.Label()})",
            Units.Probability
        );
    }

    /// <summary>The share of draws in which the row drives the column.</summary>
    public LabelledMatrix EdgeProbability()
    {
        int n = table.Size,
            good = draws.Count - draws.Missing.Count;
        double Share(int i, int j) =>
            Enumerable
                .Range(0, draws.Count)
                .Count(draw =>
                    NetNetwork.Difference(draws.Tables[draw][(j * n) + i], draws.Tables[draw][(i * n) + j]) > 0
                ) / (double)good;
        return new(
            table.Labels,
            table.Labels,
            Dense.Fill(n, n, Share),
            "How often the row drives the column",
            Units.Probability
        );
    }

    /// <summary>One measure with its interval, and each asset's probability of ranking first.</summary>
    public ResultTable Intervals(Measure measure) =>
        ResultTable.ByAsset(
            $"{measure.Label()} with its interval",
            [Estimate[measure], Lower[measure], Upper[measure], ProbabilityFirst(measure)]
        );

    /// <summary>Each edge of the estimated network, least certain first, with its probability of pointing as drawn.</summary>
    public ResultTable Edges()
    {
        var (weights, chances) = (table.NetNetwork().Positive, EdgeProbability());
        return new(
            table.Labels.Caption("Edges, least certain first"),
            ["From", "To", "Weight, points", "P(points this way)"],
            [
                .. table
                    .Assets.SelectMany(from => table.Assets.Select(to => (from, to)))
                    .Where(edge => weights[edge.from, edge.to] > 0)
                    .OrderBy(edge => chances[edge.from, edge.to])
                    .Select(edge =>
                        new object?[] { edge.from, edge.to, weights[edge.from, edge.to], chances[edge.from, edge.to] }
                    ),
            ]
        )
        {
            Decimals = column => column == 2 ? 2 : 3,
        };
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [
            new(
                table.Labels.Caption("TCI with its interval"),
                ["", "Estimate", "Lower", "Upper"],
                [
                    ["TCI", Estimate.Tci, Lower.Tci, Upper.Tci],
                ]
            )
            {
                Decimals = _ => 2,
                Notes =
                [
                    Options.Description,
                    .. draws.Missing.Count > 0
                        ? [$"{Wording.Count(draws.Missing.Count, "draw")} could not be estimated and do not count."]
                        : Array.Empty<string>(),
                ],
            },
            .. Measures.Headline.Concat(Measures.All).Distinct().Select(Intervals),
            Edges(),
        ];

    /// <summary>The intervals as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    internal static BootstrapResult Of(Analysis analysis, BootstrapOptions options, RunControl control)
    {
        Resampler.RequireSupported(analysis.Scenario);
        return new(
            analysis.Table,
            analysis.Roles,
            Resampler.Draw(analysis.Returns, analysis.Model!, analysis.Scenario, options, options.Seed, control),
            options
        );
    }

    private AssetRoles Bound(double probability, string side)
    {
        double[] Reflected(Panel drawn, IReadOnlyList<double> estimate, double lowest, double highest) =>
            [
                .. drawn
                    .Quantile(1 - probability)
                    .Select((far, i) => Math.Clamp((2 * estimate[i]) - far, lowest, highest)),
            ];
        return new(
            $"The {side} end of each interval",
            Reflected(draws.Tci, [Estimate.Tci], 0, 100)[0],
            Array.ConvertAll(Measures.All, measure =>
                measure
                    .Of(
                        table.Labels,
                        measure > Measure.Net
                            ? draws[measure].Quantile(probability).Values
                            : Reflected(
                                draws[measure],
                                Estimate[measure],
                                measure == Measure.Net ? -100 : 0,
                                measure == Measure.From ? 100 : double.MaxValue
                            )
                    )
                    .Named($"{measure.Label()} {side}")
            )
        );
    }
}
