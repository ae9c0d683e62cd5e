using Spillover.Methods;

namespace Spillover.Reports;

internal enum CovarianceSource
{
    Windows,
    Model,
    Dcc,
}

/// <summary>The choices behind `--portfolios`.</summary>
/// <param name="Options">How weights are found and what they earn.</param>
/// <param name="Source">Null takes the model's covariances if it varies in time, and else those of the windows.</param>
internal sealed record PortfolioChoices(PortfolioOptions Options, CovarianceSource? Source = null)
{
    public CovarianceSource SourceUnder(Scenario scenario) =>
        Source ?? (scenario.Estimator.VariesInTime ? CovarianceSource.Model : CovarianceSource.Windows);
}

internal sealed class PortfoliosSection : ReportSection
{
    private static readonly Prerequisite Asked = new("--portfolios");

    private static readonly PropertyFlags<PortfolioChoices> Choice = new(new(new())) { Needs = Asked };

    private static readonly PropertyFlags<PortfolioChoices, PortfolioOptions> Property = new(
        new(),
        choices => choices.Options,
        (choices, options) => choices with { Options = options }
    )
    {
        Needs = Asked,
    };

    private static readonly Flag<PortfolioChoices>[] Flags =
    [
        new(Asked.Flag, null, "Add hedges and portfolios, with their effectiveness.", (choices, _) => choices)
        {
            Label = "Hedges and portfolios",
        },
        Choice.For(
            "--covariance",
            nameof(PortfolioChoices.Source),
            null,
            "The covariances; else those of the windows, or the model's for --model tvp."
        ),
        Property.For("--weights", nameof(PortfolioOptions.Weights), null, "The bounds on weights; R's are clipped."),
        Property.For(
            "--earn-same-row",
            nameof(PortfolioOptions.EarnSameRow),
            null,
            "Let weights earn the return that they have already seen, as R does."
        ),
    ];

    public static readonly OptionalSection Option = new(Flags, Request);

    private readonly Analysis analysis;
    private readonly PortfolioChoices choices;
    private readonly Portfolios portfolios;

    public PortfoliosSection(Analysis analysis, PortfolioChoices choices)
    {
        this.analysis = analysis;
        this.choices = choices;
        RequireEarnable(analysis);
        var rolling = analysis.Rolling;
        portfolios = Portfolios.Of(
            Covariances(choices.SourceUnder(analysis.Scenario)),
            rolling,
            choices.Options,
            analysis.Control
        );
    }

    public override string Heading => "Hedges and portfolios";

    public override string Introduction =>
        analysis.Scenario.Transform == Transform.Log
            ? "Positions are chosen on simple returns and earn them, since log returns do not add up across assets."
            : "";

    public override IEnumerable<MethodSentence> Method
    {
        get
        {
            yield return choices.SourceUnder(analysis.Scenario) switch
            {
                CovarianceSource.Dcc => new("Positions rest on the covariances of a DCC-GARCH model", References.Dcc),
                CovarianceSource.Model => new("Positions rest on the model's covariances of the shocks"),
                _ => new("Positions rest on the covariances of each window"),
            };
            yield return new(
                "We form hedge ratios and two-asset portfolios",
                References.HedgeRatios,
                References.PairWeights
            );

            string weights = choices.Options.Weights switch
            {
                WeightRule.LongOnly => "without short positions",
                WeightRule.Free => "with short positions",
                _ => "with their weights clipped and rescaled",
            };
            yield return new(
                $"We form minimum variance, correlation and connectedness portfolios, {weights}",
                References.MinimumConnectedness
            );
            yield return new(
                $"Each date's weights earn the return of {(choices.Options.EarnSameRow ? "that same" : "the next")} date"
            );
        }
    }

    public override IEnumerable<IResult> Shown =>
        [.. Summaries, portfolios.CumulativeReturns, .. portfolios.All.Select(portfolio => portfolio.Weights)];

    public override IEnumerable<IResult> Printed => Summaries;

    public override IEnumerable<(string Name, ResultTable Table)> Files => FilesByTitle("portfolios", portfolios);

    public override IEnumerable<string> Warnings =>
        [
            .. portfolios.Warnings,
            .. analysis.Rolling.Tables.LookAhead.Select(reason =>
                $"The rolling fits behind the weights look ahead because {reason}."
            ),
        ];

    private IEnumerable<ResultTable> Summaries => ((IResult)portfolios).ToTables().Where(table => !table.IsSeries);

    public override void AddTo(JsonFields json)
    {
        var fields = new JsonFields
        {
            ["minimum_variance"] = FieldsOf(portfolios.MinimumVariance),
            ["minimum_correlation"] = FieldsOf(portfolios.MinimumCorrelation),
            ["minimum_connectedness"] = portfolios.MinimumConnectedness is { } least ? FieldsOf(least) : null,
            ["hedges"] = portfolios.Hedges.Select(FieldsOf),
            ["pairs"] = portfolios.Pairs.Select(FieldsOf),
        };
        json["portfolios"] = fields.WithDates(portfolios.MinimumVariance.Weights);
    }

    private static SectionRequest Request(FlagValues valuesOf, int seed)
    {
        var choices = Flags.Apply(new(new()), valuesOf);
        return new(analysis => new PortfoliosSection(analysis, choices), scenario => Code(scenario, choices))
        {
            NeedsRolling = true,
        };
    }

    private static string Code(Scenario scenario, PortfolioChoices choices)
    {
        string simple = scenario.Transform == Transform.Log ? "Transform = Transform.Simple, " : "";
        string returns = scenario is { FurtherTransform: null, Sign: ReturnSign.Both, Transform: not Transform.Log }
            ? "analysis.Returns"
            : $"(scenario with {{ {simple}FurtherTransform = null, Sign = ReturnSign.Both }}).Run(data).Returns";
        string covariances = choices.SourceUnder(scenario) switch
        {
            CovarianceSource.Model =>
                $"DatedCovariances.FromVar(returns, {scenario.Window}, analysis.Lags, scenario.Estimator)",
            CovarianceSource.Dcc => "new Dcc().Fit(returns).Covariances",
            _ => $"DatedCovariances.Rolling(returns, {scenario.Window})",
        };
        return $"""
            var returns = {returns};
            var covariances = {covariances};
            Portfolios.Of(covariances, analysis.Rolling, {CSharpText.Of(choices.Options)}).Display();
            """;
    }

    private static void RequireEarnable(Analysis analysis)
    {
        if (analysis.Scenario.UsesVariances)
        {
            throw new SpilloverException(
                "A portfolio earns returns, and this transform gives variances. "
                    + $"Use {Setting.Of(Transform.Simple)}, or --transform garch."
            );
        }

        if (analysis.Scenario.Transform == Transform.Difference)
        {
            throw new SpilloverException(
                "A portfolio earns returns, and differences are in each series' own unit, so its weights would go to "
                    + $"whichever has the lowest level. If the series are prices, use {Setting.Of(Transform.Simple)}. "
                    + "Yields and spreads cannot be held: give the prices of what can."
            );
        }

        if (analysis.Scenario.Shift(analysis.Returns.Assets) is string shift)
        {
            throw new SpilloverException(
                $"A portfolio earns each return on its own date, and here {shift}. Leave {Setting.Earlier} out."
            );
        }
    }

    private static JsonFields FieldsOf(Portfolio portfolio) =>
        new()
        {
            ["weights"] = JsonFields.Rows(portfolio.Weights),
            ["returns"] = new JsonFields { ["values"] = portfolio.Returns.Values }.WithDates(portfolio.Returns),
            ["effectiveness"] = portfolio.Effectiveness,
            ["p"] = portfolio.EffectivenessPValues,
        };

    private static JsonFields FieldsOf(PairPosition position) =>
        new()
        {
            ["asset"] = position.Asset,
            ["partner"] = position.Partner,
            ["mean"] = position.Mean,
            ["sd"] = position.StandardDeviation,
            ["lower"] = position.Lower,
            ["upper"] = position.Upper,
            ["effectiveness"] = position.Effectiveness,
            ["p"] = position.PValue,
        };

    /// <summary>A portfolio's return is the weighted sum of simple returns, and of no other kind.</summary>
    private Panel EarnedReturns()
    {
        var plain = analysis.PlainReturns;
        if (analysis.Scenario.Transform != Transform.Log)
        {
            return plain;
        }

        double[] Simple(string asset) => Array.ConvertAll(plain[asset], log => 100 * (Math.Exp(log / 100) - 1));
        return plain.WithColumns(plain.Assets.Select(asset => (asset, Simple(asset))), "Returns", plain.Unit);
    }

    private DatedCovariances Covariances(CovarianceSource source)
    {
        var returns = EarnedReturns();
        var control = analysis.Control;
        int window = analysis.WindowRows;
        return source switch
        {
            CovarianceSource.Model => DatedCovariances.FromVar(
                returns,
                window,
                analysis.Lags,
                analysis.Scenario.Estimator,
                control
            ),
            CovarianceSource.Dcc => new Dcc().Fit(returns, control).Covariances,
            _ => DatedCovariances.Rolling(returns, window, control),
        };
    }
}
