using System.Text.Json;
using System.Text.Json.Serialization;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace Spillover.Cli;

/// <summary>The object that `analyze --json` prints. Its keys are promised: add, never rename.</summary>
internal static class FindingsJson
{
    private static readonly JsonSerializerOptions Format = new() { Converters = { new NullForMissing() } };

    public static void Write(Findings findings, Stream output)
    {
        var analysis = findings.Analysis;
        var json = Merge(
            new()
            {
                ["assets"] = analysis.Table.Assets,
                ["observations"] = analysis.Returns.RowCount,
                ["lags"] = analysis.Lags,
                ["horizon"] = analysis.Scenario.Horizon,
                ["simulated"] = analysis.Returns.IsSimulated,
            },
            Table(analysis.Table, analysis),
            findings.Measures.ToDictionary(measure => measure.Key, object? (measure) => measure.Full),
            new()
            {
                ["pci"] = Rows(analysis.Table.PairwiseIndex()),
                ["rolling"] = findings.Rolling is { } rolling ? Rolling(rolling, findings) : null,
                ["warnings"] = findings.Warnings,
            }
        );
        AddIf(json, "groups", analysis.Groups, groups =>
            Merge(
                new()
                {
                    ["names"] = groups.Assets,
                    ["external_tci"] = analysis.Table.ExternalTci(analysis.Scenario.Groups),
                },
                Table(groups, analysis),
                new() { ["rolling"] = findings.RollingGroups is { } series ? Series(series) : null }
            )
        );
        AddIf(json, "bands", analysis.Scenario.Bands, bands =>
            analysis
                .Bands.Select(
                    (band, i) =>
                        Merge(
                            new() { ["name"] = bands.Names[i], ["within_tci"] = band.WithinTci },
                            Table(band, analysis),
                            new() { ["rolling"] = findings.Rolling is null ? null : Series(analysis.RollingBands[i]) }
                        )
                )
                .ToArray()
        );
        AddIf(json, "bootstrap", findings.Bootstrap, bootstrap =>
            Bootstrap(bootstrap, findings.Bands, analysis.Table.Assets)
        );
        JsonSerializer.Serialize(output, json, Format);
        output.WriteByte((byte)'\n');
    }

    private static Fields Table(ConnectednessTable table, Analysis analysis) =>
        Merge(
            new() { ["table"] = table.Percent.Chunk(table.Size), ["ctci"] = table.CorrectedTci },
            Roles(table == analysis.Table ? analysis.Roles : table.Roles(analysis.Scenario.Kernel))
        );

    private static Fields Roles(AssetRoles roles) =>
        Merge(new() { ["tci"] = roles.Tci }, ByMeasure(measure => roles[measure]));

    private static Fields Series(ConnectednessSeries series) =>
        Merge(new() { ["tci"] = series.Tci.Values }, ByMeasure(measure => Rows(series[measure])));

    private static Fields Rolling(ConnectednessSeries rolling, Findings findings)
    {
        var json = Merge(
            new() { ["window"] = findings.Analysis.Scenario.Window },
            Dates(rolling.Tci),
            Series(rolling),
            findings.Measures.ToDictionary(measure => measure.Key, object? (measure) => Rows(measure.Rolling!)),
            new() { ["unstable"] = rolling.Unstable }
        );
        AddIf(json, "states_from_past", findings.PastStates, states => new Fields
        {
            ["eds"] = Rows(states.Eds),
            ["lds"] = Rows(states.Lds),
            ["weak_eds"] = Rows(states.WeakEds),
            ["score"] = Rows(states.Score),
        });
        return json;
    }

    private static Fields Bootstrap(BootstrapResult bootstrap, RollingBands? bands, IReadOnlyList<string> assets)
    {
        Fields End(RollingBands of, int side) =>
            Merge(
                new() { ["tci"] = of.Tci.Column(side) },
                ByMeasure(measure =>
                    assets.Select(asset => of.Of(measure, asset).Column(side)).ToArray() is var columns
                        ? columns[0].Select((_, date) => columns.Select(column => column[date]))
                        : null
                )
            );
        return new()
        {
            ["draws"] = bootstrap.Options.Draws,
            ["seed"] = bootstrap.Options.Seed,
            ["block"] = bootstrap.Options.BlockLength,
            ["level"] = bootstrap.Options.Level,
            ["lower"] = Roles(bootstrap.Lower),
            ["upper"] = Roles(bootstrap.Upper),
            ["first"] = ByMeasure(bootstrap.ProbabilityFirst),
            ["edges"] = Rows(bootstrap.EdgeProbability()),
            ["rolling"] = bands is null
                ? null
                : Merge(Dates(bands.Tci), new() { ["lower"] = End(bands, 1), ["upper"] = End(bands, 2) }),
        };
    }

    /// <summary>Data without dates have null for each date, and the row numbers beside.</summary>
    private static Fields Dates(Panel panel) =>
        panel.Timeline.IsDated
            ? new() { ["dates"] = panel.Dates.Select(Wording.Iso) }
            : new()
            {
                ["dates"] = new string?[panel.RowCount],
                ["rows"] = panel.Timeline.Dates.Select(row => row.DayNumber),
            };

    private static IEnumerable<double[]> Rows(Panel panel) => panel.Values.Chunk(panel.Width);

    private static IEnumerable<double[]> Rows(LabelledMatrix matrix) => matrix.Values.Chunk(matrix.Columns.Count);

    private static Fields ByMeasure(Func<Measure, object?> value) => Measures.All.ToDictionary(Measures.Key, value);

    private static Fields Merge(params Fields[] parts) => parts.SelectMany(part => part).ToDictionary();

    private static void AddIf<T>(Fields json, string key, T? source, Func<T, object> value)
        where T : class
    {
        if (source is not null)
        {
            json[key] = value(source);
        }
    }

    private sealed class NullForMissing : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value))
            {
                writer.WriteNumberValue(value);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}
