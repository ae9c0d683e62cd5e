using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Spillover.Tests;

public sealed class RecordFileTests : IDisposable
{
    private static readonly string Prices = Places.Input("unwarned/clean.csv");
    private static readonly Scenario Study = new()
    {
        Lags = 1,
        Transform = Transform.Log,
        Window = 600,
    };

    private readonly Scratch scratch = new();
    private readonly Analysis analysis = Study.Run(PriceFiles.Read(Prices, new() { DecimalMark = DecimalMark.Point }));
    private readonly string path;

    public RecordFileTests() => path = analysis.SaveRecord(scratch["study.record"]);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_says_where_it_came_from_and_holds_its_scenario()
    {
        string hash = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Prices)));

        var record = RecordFile.Load(path);

        Mentions(record, $"clean.csv, SHA-256 {hash}", "DecimalMark", "log returns", "W = 600 and H = 10");
        Assert.Equal(Study with { Assets = analysis.Table.Assets }, record.Scenario);
    }

    [Fact]
    public void The_price_reader_opens_it_alone_and_without_options_for_reading()
    {
        Close(analysis.Table.Percent, Study.Run(PriceFiles.Read(path)).Table.Percent, 1e-10);
        Refused(() => PriceFiles.Read([path, Prices]), "is a record", "by itself");
        Refused(() => PriceFiles.Read(path, new() { Sheet = "A" }), "is a record", "ReadOptions.Sheet");
    }

    [Fact]
    public void The_same_analysis_gives_the_same_bytes() =>
        Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(analysis.SaveRecord(scratch["again.record"])));

    [Fact]
    public void Another_ending_is_refused() =>
        Refused(() => analysis.SaveRecord(scratch["study.csv"]), "does not end in .record");

    [Fact]
    public void A_later_version_asks_for_an_update()
    {
        var later = Rewritten(manifest => manifest["version"] = 2, withChecksums: false);

        Refused(later.Read, "format version 2", "Update Spillover");
    }

    [Fact]
    public void An_edited_manifest_is_found_by_its_checksum()
    {
        var edited = Rewritten(manifest => manifest["samples"]![0]!["means"]![0] = 7, withChecksums: false);

        Refused(edited.Read, "is damaged", "record.json does not have the checksum");
    }

    [Fact]
    public void A_small_file_that_unpacks_to_too_much_is_refused_unread()
    {
        const int LengthInDirectory = 24;
        byte[] bytes = File.ReadAllBytes(path);
        int directoryEntry = bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.GetBytes(2_000_000_000).CopyTo(bytes, directoryEntry + LengthInDirectory);
        File.WriteAllBytes(scratch["large.record"], bytes);

        Refused(() => RecordFile.Load(scratch["large.record"]), "2,000 MB", "may hold 500 MB");
    }

    [Fact]
    public void A_cut_or_altered_file_gives_the_same_answer_or_our_own_error()
    {
        byte[] whole = File.ReadAllBytes(path);
        var random = new Random(20);
        int refusals = 0;
        for (int trial = 0; trial < 150; trial++)
        {
            byte[] bytes = trial % 5 == 0 ? whole[..random.Next(whole.Length)] : [.. whole];
            int place =
                trial % 2 == 0
                    ? random.Next(bytes.Length)
                    : bytes.Length - 1 - random.Next(Math.Min(bytes.Length, 1200));
            bytes[place] ^= (byte)(1 << random.Next(8));
            File.WriteAllBytes(scratch["altered.record"], bytes);
            try
            {
                var record = RecordFile.Load(scratch["altered.record"]);
                Close(analysis.Rolling.Net.Values, record.Scenario.Run(record).Rolling.Net.Values, 1e-6);
            }
            catch (SpilloverException error)
            {
                Mentions(error, "altered.record");
                refusals++;
            }
        }

        Assert.InRange(refusals, 75, 150);
    }

    [Fact]
    public void A_manifest_with_any_entry_missing_or_mistyped_gives_an_answer_or_our_own_error()
    {
        JsonNode?[] wrongValues = [null, -1, 1_000_000_000, "text", new JsonArray()];
        string[] owners = ["", "samples", "moments", "rolling", "results"];
        int refusals = 0;
        foreach (string owner in owners)
        {
            foreach (var (key, _) in Owner(Manifest(), owner))
            {
                foreach (var wrong in wrongValues)
                {
                    var reader = Rewritten(
                        manifest => Owner(manifest, owner)[key] = wrong?.DeepClone(),
                        withChecksums: true
                    );
                    var error = Record.Exception(() =>
                        (Study with { Window = null }).Run(reader.ReadWhole()).ToString()
                    );
                    Assert.True(error is null or SpilloverException, $"{owner}.{key} = {wrong}: {error}");
                    refusals += error is null ? 0 : 1;
                }
            }
        }

        Assert.InRange(refusals, 150, int.MaxValue);
    }

    [Fact]
    public void Packed_tables_come_back_whole_however_far_they_jump()
    {
        var packing = new PackedTables(Series: 2, Dates: 3, PackedTables.MostDecimals);
        double[] percent = [0, 100, 100, 0, 100, 0, 0, 100, 0.0000001, 99.9999999, 50, 50];
        long[] opposite = packing.Rounded([.. percent.Select(cell => 100 - cell)]);

        byte[] bytes = packing.Pack(packing.Rounded(percent), baseRun: opposite);

        Close(percent, packing.Percent(packing.Unpack(bytes, baseRun: opposite)), 1e-12);
    }

    private static JsonObject Owner(JsonObject manifest, string list) =>
        list switch
        {
            "" => manifest,
            "samples" => manifest["samples"]![0]!.AsObject(),
            _ => manifest["samples"]![0]![list]![0]!.AsObject(),
        };

    private JsonObject Manifest() => JsonNode.Parse(RecordArchive.Read(path)[RecordFormat.Manifest])!.AsObject();

    private RecordReader Rewritten(Action<JsonObject> change, bool withChecksums)
    {
        var manifest = Manifest();
        change(manifest);
        var parts = RecordArchive.Read(path);
        parts[RecordFormat.Manifest] = Encoding.UTF8.GetBytes(manifest.ToJsonString());
        if (withChecksums)
        {
            var lines = parts.Select(part => RecordFormat.ChecksumLine(part.Key, part.Value));
            parts[RecordFormat.Checksums] = Encoding.UTF8.GetBytes(string.Join('\n', lines));
        }

        return new("The rewritten record", parts.GetValueOrDefault);
    }
}
