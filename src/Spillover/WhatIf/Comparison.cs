using Deedle;

namespace Spillover;

/// <summary>Several scenarios run on the same data. The first is the one that the others are measured against.</summary>
public sealed class Comparison : IResult
{
    internal Comparison(MarketData data, Scenario[] scenarios, bool isSweep)
    {
        Require.InRange(scenarios.Length, 1, 1000, "The number of scenarios");
        IsSweep = isSweep;
        Names = new(
            scenarios.Select(
                (scenario, i) =>
                    scenarios.Take(i).Any(other => other.Name == scenario.Name)
                        ? $"{scenario.Name} ({i + 1})"
                        : scenario.Name
            ),
            data.Close.IsSimulated
        );
        Analyses =
        [
            .. scenarios.Select(
                (scenario, i) => SpilloverException.Prefixed($"Scenario '{Names[i]}': ", () => scenario.Run(data))
            ),
        ];
    }

    /// <summary>The analysis of each scenario.</summary>
    public IReadOnlyList<Analysis> Analyses { get; }

    internal Labels Names { get; }

    internal bool IsSweep { get; }

    internal bool HasRolling => Analyses.All(analysis => analysis.HasRolling);

    /// <summary>The analysis of a named scenario.</summary>
    public Analysis this[string name] => Analyses[Names.IndexOf(name)];

    /// <summary>Each scenario's TCI and leading assets.</summary>
    public ResultTable Summary() =>
        new(
            Names.Caption("Scenarios"),
            [
                "Scenario",
                "Rows",
                "Lags",
                "TCI",
                .. HasRolling ? ["Mean rolling TCI"] : Array.Empty<string>(),
                .. Measures.Headline.Select(measure => $"Top {measure.Label()}"),
            ],
            [
                .. Analyses.Select(
                    (analysis, i) =>
                        (object?[])
                            [
                                Names[i],
                                analysis.Returns.RowCount,
                                analysis.Lags,
                                analysis.Table.Tci,
                                .. HasRolling ? [analysis.Rolling.Tci.Mean()[0]] : Array.Empty<object>(),
                                .. Measures.Headline.Select(measure => analysis.Roles[measure].Leaders),
                            ]
                ),
            ]
        )
        {
            Decimals = _ => 2,
            Notes =
            [
                .. Analyses.SelectMany(
                    (analysis, i) =>
                        HasRolling ? analysis.Rolling.Tables.Warnings.Select(warning => $"{Names[i]}: {warning}") : []
                ),
            ],
        };

    /// <summary>One full-sample measure under each scenario.</summary>
    public ResultTable Values(Measure measure) =>
        ResultTable.ByAsset(Wording.WithUnit(measure.Label(), measure.Unit()), Columns(measure));

    /// <summary>One full-sample measure side by side, with its difference from the first scenario and each asset's change of rank.</summary>
    public ResultTable Changes(Measure measure)
    {
        var columns = Columns(measure);
        var values = Values(measure);
        var ranks = Array.ConvertAll(columns, column => column.Ranks());
        string[] Headings(int i) =>
            columns.Length == 2
                ? [Names[i], "Difference", "Rank"]
                : [Names[i], $"Difference ({Names[i]})", $"Rank ({Names[i]})"];
        return new(
            values.Title,
            ["Asset", Names[0], .. Enumerable.Range(1, columns.Length - 1).SelectMany(Headings)],
            values.RowCount,
            (row, column) =>
            {
                var (asset, i) = ((string)values[row, 0]!, (column + 1) / 3);
                return column < 2
                    ? values[row, column]
                    : ((column + 1) % 3) switch
                    {
                        0 => columns[i].OrMissing(asset),
                        1 => columns[i].OrMissing(asset) - columns[0].OrMissing(asset),
                        _ =>
                            $"{ShownTable.Number(ranks[0].OrMissing(asset), "F0")} → {ShownTable.Number(ranks[i].OrMissing(asset), "F0")}",
                    };
            }
        )
        {
            Decimals = _ => columns[0].Decimals,
        };
    }

    /// <summary>One full-sample measure as a Deedle frame: a row for each scenario, a column for each asset.</summary>
    public Frame<string, string> ToFrame(Measure measure)
    {
        var (columns, assets) = (Columns(measure), Assets());
        return Frames.FromColumns(Names, assets, (row, column) => columns[row].OrMissing(assets[column]));
    }

    /// <summary>Each scenario's rolling TCI.</summary>
    public Panel RollingTci() => Panel.Join([.. Analyses.Select((analysis, i) => (Names[i], analysis.Rolling.Tci))]);

    /// <summary>One asset's rolling measure under each scenario that has the asset.</summary>
    public Panel Rolling(Measure measure, string asset)
    {
        var known = new Labels(Assets());
        string name = known[known.IndexOf(asset)];
        var joined = Panel.Join([
            .. Names
                .Where(scenario => this[scenario].Table.Labels.Has(name))
                .Select(scenario => (scenario, this[scenario].Rolling[measure].Select(name))),
        ]);
        return new(joined.Labels, joined.Timeline, joined.Values, $"{measure.Label()} of {name}", measure.Unit())
        {
            IsMeasure = true,
        };
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [Summary(), .. Measures.Headline.Select(measure => IsSweep ? Values(measure) : Changes(measure))];

    /// <summary>The comparison as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    internal AssetValues[] Columns(Measure measure) =>
        [.. Analyses.Select((analysis, i) => analysis.Roles[measure].Named(Names[i]))];

    internal string[] Assets() => [.. Analyses.SelectMany(analysis => analysis.Table.Assets).Distinct()];
}
