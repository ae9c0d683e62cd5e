using Deedle;

namespace Spillover;

/// <summary>
/// Several scenarios run on the same data. The first is the one that the others are measured against.
/// </summary>
public sealed partial class Comparison : IResult
{
    private const int MostScenarios = 1000;

    internal Comparison(MarketData data, Scenario[] scenarios, bool isSweep)
    {
        Require.InRange(scenarios.Length, 1, MostScenarios, "The number of scenarios");
        IsSweep = isSweep;
        Names = new(DistinctNames(scenarios), data.Close.Labels.Source);

        Analysis Run(Scenario scenario, string name) =>
            SpilloverException.Prefixed($"Scenario '{name}': ", () => scenario.Run(data));
        Analyses = [.. scenarios.Zip(Names, Run)];
    }

    /// <summary>Analyses that have been run, under names that differ.</summary>
    internal Comparison(IReadOnlyList<(string Name, Analysis Analysis)> named)
    {
        Analyses = [.. named.Select(one => one.Analysis)];
        Names = Analyses[0].Table.Labels.With(named.Select(one => one.Name));
    }

    /// <summary>Gets the analysis of each scenario.</summary>
    public IReadOnlyList<Analysis> Analyses { get; }

    internal Labels Names { get; }

    internal bool IsSweep { get; }

    internal bool HasRolling => Analyses.All(analysis => analysis.HasRolling);

    /// <summary>Gets the analysis of a named scenario.</summary>
    /// <param name="name">The name of a scenario.</param>
    /// <exception cref="SpilloverException">No scenario has this name.</exception>
    public Analysis this[string name] => Analyses[Names.IndexOf(name)];

    /// <summary>Tabulates each scenario's TCI and leading assets.</summary>
    /// <returns>A row for each scenario, with TCI in percent.</returns>
    public ResultTable Summary() => Summary("Scenario", [.. Warnings()]);

    /// <summary>Tabulates one full-sample measure under each scenario.</summary>
    /// <param name="measure">The measure.</param>
    /// <returns>A row for each asset and a column for each scenario, in the measure's unit.</returns>
    public ResultTable Values(Measure measure) =>
        ResultTable.ByAsset(Wording.WithUnit(measure.Label(), measure.Unit()), Columns(measure));

    /// <summary>Tabulates how one full-sample measure changes from the first scenario to each other.</summary>
    /// <param name="measure">The measure.</param>
    /// <returns>A row for each asset, with its values, their differences and its changes of rank.</returns>
    public ResultTable Changes(Measure measure)
    {
        var columns = Columns(measure);
        var first = columns[0];
        List<string> headings = ["Asset", first.Name];
        foreach (var other in columns.Skip(1))
        {
            string whose = columns.Length == 2 ? "" : $" ({other.Name})";
            headings.AddRange(other.Name, $"Difference{whose}", $"Rank{whose}");
        }

        object?[] Row(string asset)
        {
            List<object?> cells = [asset, first.OrMissing(asset)];
            foreach (var other in columns.Skip(1))
            {
                double value = other.OrMissing(asset);
                cells.AddRange(value, value - first.OrMissing(asset), $"{Rank(first, asset)} → {Rank(other, asset)}");
            }

            return [.. cells];
        }

        return new(Values(measure).Title, headings, Array.ConvertAll(Assets(), Row)) { Decimals = _ => first.Decimals };
    }

    /// <summary>Copies one full-sample measure to a Deedle frame.</summary>
    /// <param name="measure">The measure.</param>
    /// <returns>
    /// A row for each scenario and a column for each asset, with NaN where a scenario lacks the asset.
    /// </returns>
    public Frame<string, string> ToFrame(Measure measure)
    {
        var columns = Columns(measure);
        string[] assets = Assets();
        return Frames.FromColumns(Names, assets, (row, column) => columns[row].OrMissing(assets[column]));
    }

    /// <summary>Sets the scenarios' rolling TCI side by side.</summary>
    /// <returns>One series for each scenario, in percent.</returns>
    /// <exception cref="SpilloverException">A scenario has no rolling results.</exception>
    public Panel RollingTci() => Panel.Join([.. Analyses.Select((analysis, i) => (Names[i], analysis.Rolling.Tci))]);

    /// <summary>Sets one asset's rolling measure under the scenarios side by side.</summary>
    /// <param name="measure">The measure.</param>
    /// <param name="asset">The name of an asset.</param>
    /// <returns>One series for each scenario that has the asset, in the measure's unit.</returns>
    /// <exception cref="SpilloverException">No scenario has the asset, or one has no rolling results.</exception>
    public Panel Rolling(Measure measure, string asset)
    {
        var known = new Labels(Assets());
        string name = known[known.IndexOf(asset)];
        var havingIt = Names.Where(scenario => this[scenario].Table.Labels.Has(name));
        var parts = havingIt.Select(scenario => (scenario, this[scenario].Rolling[measure].Select(name)));
        var joined = Panel.Join([.. parts]);
        return new(joined.Labels, joined.Timeline, joined.Values, $"{measure.Label()} of {name}", measure.Unit())
        {
            IsMeasure = true,
        };
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [Summary(), .. Measures.Headline.Select(measure => IsSweep ? Values(measure) : Changes(measure))];

    /// <summary>Formats the comparison as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable Summary(string noun, string[] notes)
    {
        List<string> headings = [noun, "Rows", "Lags", "TCI"];
        if (HasRolling)
        {
            headings.Add("Mean rolling TCI");
        }

        headings.AddRange(Measures.Headline.Select(measure => $"Top {measure.Label()}"));
        return new(Names.Caption($"{noun}s"), headings, [.. Names.Zip(Analyses, SummaryRow)])
        {
            Decimals = _ => 2,
            Notes = notes,
        };
    }

    internal AssetValues[] Columns(Measure measure) =>
        [.. Analyses.Select((analysis, i) => analysis.Roles[measure].Named(Names[i]))];

    internal string[] Assets() => [.. Analyses.SelectMany(analysis => analysis.Table.Assets).Distinct()];

    private static IEnumerable<string> DistinctNames(Scenario[] scenarios)
    {
        var taken = new HashSet<string>();
        foreach (var (position, scenario) in scenarios.Index())
        {
            yield return taken.Add(scenario.Name) ? scenario.Name : $"{scenario.Name} ({position + 1})";
        }
    }

    private static string Rank(AssetValues values, string asset) =>
        ShownTable.Number(values.Ranks().OrMissing(asset), "F0");

    private object?[] SummaryRow(string name, Analysis analysis)
    {
        List<object?> cells = [name, analysis.Returns.RowCount, analysis.Lags, analysis.Table.Tci];
        if (HasRolling)
        {
            cells.Add(analysis.Rolling.Tci.Mean()[0]);
        }

        cells.AddRange(Measures.Headline.Select(measure => analysis.Roles[measure].Leaders));
        return [.. cells];
    }

    /// <summary>
    /// What is wrong with each scenario's fit. Faults of the data, which all share, are left to its analysis.
    /// </summary>
    private IEnumerable<string> Warnings()
    {
        foreach (var (name, analysis) in Names.Zip(Analyses))
        {
            var ofWindows = HasRolling ? analysis.Rolling.Warnings : [];
            foreach (string warning in analysis.EstimateFaults().Union(ofWindows))
            {
                yield return $"{name}: {warning}";
            }
        }
    }
}
