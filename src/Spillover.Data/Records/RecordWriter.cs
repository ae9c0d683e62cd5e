using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using static Spillover.Data.RecordJson;

namespace Spillover.Data;

/// <summary>Turns a record into its parts: a manifest, and a file for each matrix of moments and each rolling run.</summary>
internal sealed class RecordWriter
{
    private readonly List<(string Name, byte[] Bytes)> parts = [];
    private readonly int decimals;

    private RecordWriter(int decimals) => this.decimals = decimals;

    /// <param name="record">The record.</param>
    /// <param name="decimals">The decimals of a percent that the rolling tables keep.</param>
    public static List<(string Name, byte[] Bytes)> Parts(AnalysisRecord record, int decimals)
    {
        var writer = new RecordWriter(decimals);
        byte[] manifest = Encoding.UTF8.GetBytes(writer.Manifest(record).ToJsonString());
        List<(string Name, byte[] Bytes)> parts = [(RecordFormat.Manifest, manifest), .. writer.parts];
        var checksums = parts.Select(part => RecordFormat.ChecksumLine(part.Name, part.Bytes) + "\n");
        return [.. parts, (RecordFormat.Checksums, Encoding.UTF8.GetBytes(string.Concat(checksums)))];
    }

    private JsonObject Manifest(AnalysisRecord record)
    {
        var origin = record.Provenance;
        return new()
        {
            ["version"] = RecordFormat.Version,
            ["release"] = origin.Release,
            ["simulated"] = record.Series.IsSimulated,
            ["inputs"] = ArrayOf(origin.Inputs, input => new JsonObject
            {
                ["file"] = input.File,
                ["sha256"] = input.Sha256,
            }),
            ["reading"] = ArrayOf(origin.Reading, read => new JsonObject
            {
                ["option"] = read.Option,
                ["value"] = read.Value,
            }),
            ["scenario"] = JsonNode.Parse(record.Scenario.ToJson()),
            ["series"] = Texts(record.Series),
            ["left_out"] = Texts(record.LeftOut),
            ["dates"] = Dates(record.Dates),
            ["samples"] = ArrayOf(record.Samples.Index(), sample => Sample(sample.Item, $"sample{sample.Index + 1}")),
        };
    }

    private JsonObject Sample(RecordedSample sample, string prefix) =>
        new()
        {
            ["settings"] = UnusualSettings(sample.Preparation.Value),
            ["series"] = Texts(sample.Series),
            ["title"] = sample.Title,
            ["unit"] = sample.Unit,
            ["dates"] = Dates(sample.Dates),
            ["gaps"] = ArrayOf(sample.Gaps, Texts),
            ["look_ahead"] = sample.LookAhead,
            ["warnings"] = Texts(sample.Warnings),
            ["means"] = ArrayOf(sample.Means, mean => mean),
            ["moments"] = ArrayOf(sample.Moments, moments => Moments(moments, prefix)),
            ["rolling"] = Rolling(sample.Rolling, prefix),
            ["results"] = ArrayOf(sample.Results, result => Result(result.Key, result.Value)),
        };

    private JsonObject Moments(RecordedMoments moments, string prefix)
    {
        string file = Invariant($"{prefix}-moments-{moments.Lags}-{moments.HeldBack}.bin");
        parts.Add((file, MemoryMarshal.AsBytes(moments.CrossProducts.Value.AsSpan()).ToArray()));
        return new()
        {
            ["lags"] = moments.Lags,
            ["held_back"] = moments.HeldBack,
            ["file"] = file,
        };
    }

    private JsonArray Rolling(IReadOnlyList<RecordedTables> runs, string prefix)
    {
        // Runs that differ in their horizon alone are nearly equal, so the first of them is the others' base.
        var bases = new Dictionary<WindowSpecification, (string File, long[] Whole)>();
        var entries = new JsonArray();
        foreach (var (position, tables) in runs.Index())
        {
            var run = tables.Run;
            var packing = new PackedTables(run.Series.Count, tables.States.Length, decimals);
            long[] whole = packing.Rounded(tables.Percent.Value);
            string file = Invariant($"{prefix}-rolling-{position + 1}.bin");
            var atAnyHorizon = run with { Horizon = 0 };
            var baseRun = bases.GetValueOrDefault(atAnyHorizon);
            bases.TryAdd(atAnyHorizon, (file, whole));
            parts.Add((file, packing.Pack(whole, baseRun.Whole)));
            entries.Add(RollingEntry(tables, file, baseRun.File));
        }

        return entries;
    }

    private JsonObject RollingEntry(RecordedTables tables, string file, string? baseFile)
    {
        JsonArray Windows(WindowState state) =>
            ArrayOf(tables.States.Index().Where(window => window.Item == state), window => window.Index);

        var run = tables.Run;
        return new()
        {
            ["series"] = Texts(run.Series),
            ["lags"] = run.Lags,
            ["window"] = run.Window,
            ["horizon"] = run.Horizon,
            ["settings"] = UnusualSettings(new() { Estimator = run.Estimator, Identification = run.Identification }),
            ["decimals"] = decimals,
            ["file"] = file,
            ["base"] = baseFile,
            ["missing"] = Windows(WindowState.Missing),
            ["unstable"] = Windows(WindowState.Unstable),
        };
    }
}
