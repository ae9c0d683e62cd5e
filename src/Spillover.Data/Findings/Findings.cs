using Spillover.Methods;

namespace Spillover.Data;

/// <summary>Everything that one analysis found: the one list that text, JSON, files and HTML follow.</summary>
internal sealed class Findings : IResult
{
    public Findings(Analysis analysis, Extras? extras = null)
    {
        Analysis = analysis;
        All = [.. List(analysis, extras ?? new())];
        Warnings = [.. analysis.Warnings.Concat(All.SelectMany(finding => finding.Warnings)).Distinct()];
    }

    public Analysis Analysis { get; }

    /// <summary>In the order of the report.</summary>
    public IReadOnlyList<Finding> All { get; }

    public IReadOnlyList<string> Warnings { get; private set; }

    public IEnumerable<(string Name, ResultTable Table)> Files => All.SelectMany(finding => finding.Files);

    public IReadOnlyList<ResultTable> ToTables() => [.. Files.Select(file => file.Table)];

    /// <summary>Adds warnings about flags, and makes every warning name flags in place of settings.</summary>
    public void WarnInFlags(IEnumerable<string> further) =>
        Warnings = [.. Warnings.Concat(further).Select(SettingNames.AsFlags)];

    public void WriteJson(Stream output)
    {
        var json = new JsonFields
        {
            ["assets"] = Analysis.Table.Assets,
            ["observations"] = Analysis.Returns.RowCount,
            ["lags"] = Analysis.Lags,
            ["horizon"] = Analysis.Scenario.Horizon,
            ["simulated"] = Analysis.Returns.IsSimulated,
            ["warnings"] = Warnings,
            ["rolling"] = null,
        };
        foreach (var finding in All)
        {
            finding.AddTo(json);
        }

        json.WriteTo(output);
    }

    public override string ToString()
    {
        var printed = All.SelectMany(finding => finding.Printed).Select(result => result.ToString());
        return string.Join("\n\n", printed.Prepend(Analysis.Summary));
    }

    private static ChanceFinding? ChanceOf(Analysis analysis, Extras extras)
    {
        if (extras.Chance is not null)
        {
            return ChanceFinding.Asked(analysis, extras.Chance with { Seed = extras.Seed });
        }

        return extras.IsForReport ? ChanceFinding.IfCheap(analysis, extras.Seed) : null;
    }

    /// <summary>A new kind of result is a <see cref="Finding"/>, and a line here.</summary>
    private static IEnumerable<Finding> List(Analysis analysis, Extras extras)
    {
        var rolling = analysis.HasRolling ? analysis.Rolling : null;

        if (extras.Summary)
        {
            yield return new SummaryFinding(analysis);
        }

        yield return new TableFinding(analysis);
        yield return new RolesFinding(analysis);
        if (analysis.Details is not null)
        {
            yield return analysis.Details switch
            {
                RSquaredDecomposition parts => new RSquaredFinding(parts),
                RegimeFit fit => new RegimesFinding(fit, analysis.Scenario.Kernel),
                var other => new DetailsFinding(analysis, other),
            };
        }

        if (analysis.Groups is not null)
        {
            yield return new GroupsFinding(analysis, analysis.Groups);
        }

        if (analysis.Bands.Count > 0)
        {
            yield return new BandsFinding(analysis);
        }

        if (rolling is not null)
        {
            yield return new RollingFinding(analysis, rolling);
            yield return new PairsFinding(analysis, extras.Pairs);
            yield return new StatesFinding(rolling);
        }

        if (extras.StatesHistory is int history)
        {
            yield return new PastStatesFinding(analysis, history);
        }

        if (extras.Reach is not null || extras.DiffusionSteps is not null)
        {
            yield return new CascadesFinding(analysis, rolling, extras);
        }

        if (ChanceOf(analysis, extras) is { } chance)
        {
            yield return chance;
        }

        if (extras.Jackknife)
        {
            yield return new JackknifeFinding(analysis);
        }

        if (extras.Bootstrap is not null)
        {
            yield return new BootstrapFinding(analysis, extras.Bootstrap with { Seed = extras.Seed });
        }

        if (extras.Portfolios is not null)
        {
            yield return new PortfoliosFinding(analysis, extras.Portfolios);
        }

        yield return new DataFinding(analysis);
    }
}
