using System.IO.Compression;

namespace Spillover.Data;

/// <summary>One of the records that stand in for the paper's prices.</summary>
internal sealed class PaperRecord
{
    /// <summary>The name of the scorecard among the results of <see cref="Yahoo"/>.</summary>
    public const string ScorecardName = "scorecard";

    private PaperRecord(string file) => File = file;

    /// <summary>Of the paper's own prices.</summary>
    public static PaperRecord Yahoo { get; } = new("paper.record");

    /// <summary>Of the baseline's prices with the currencies at noon in New York.</summary>
    public static PaperRecord Noon { get; } = new("paper-noon.record");

    /// <summary>Of the baseline's own prices, on the dates of <see cref="Noon"/>.</summary>
    public static PaperRecord OnNoonDates { get; } = new("paper-on-noon-dates.record");

    public static IReadOnlyList<PaperRecord> All { get; } = [Yahoo, Noon, OnNoonDates];

    /// <summary>Gives the content of a part by its <see cref="NameOf"/>, in a host that fetches them one by one.</summary>
    public static Func<string, byte[]>? Fetch { get; set; }

    public string File { get; }

    public AnalysisRecord Record => field ??= new RecordReader("The paper's record", Part).Read();

    /// <summary>A result of the paper's prices that needs their rows.</summary>
    public static ResultTable Result(string name)
    {
        var results = Yahoo.Record.Samples[0].Results;
        return results.GetValueOrDefault(name)
            ?? throw new SpilloverException(
                $"The paper's record holds no result named '{name}'. Choose from: {Wording.List(results.Keys, results.Count)}."
            );
    }

    /// <summary>Every part under its <see cref="NameOf"/>, for a site to hand out.</summary>
    public List<(string Name, byte[] Bytes)> Parts()
    {
        using var zip = Archive();
        return [.. zip.Entries.Select(entry => (NameOf(entry.FullName), RecordArchive.Unpack(entry)))];
    }

    public bool HasPartNamed(string name) => name.StartsWith(NameOf(""), StringComparison.Ordinal);

    private string NameOf(string part) => $"{Path.GetFileNameWithoutExtension(File)}.{part}";

    private byte[]? Part(string part) => Fetch is null ? ShippedPart(part) : Fetch(NameOf(part));

    private byte[]? ShippedPart(string part)
    {
        using var zip = Archive();
        return zip.GetEntry(part) is { } entry ? RecordArchive.Unpack(entry) : null;
    }

    private ZipArchive Archive() => new(ShippedRecords.Open(File));
}
