using System.Reflection;
using System.Security.Cryptography;

namespace Spillover.Data;

/// <summary>Saves and opens records, with which others can rerun an analysis whose prices may not be passed on.</summary>
public static class RecordFile
{
    internal const string Extension = ".record";

    /// <summary>Keeps the direction of all but the faintest edges, which decide the kernel of a window.</summary>
    private const int TableDecimals = 7;

    /// <summary>Saves the record of an analysis: its moments, its rolling tables, and no row of its data.</summary>
    /// <param name="analysis">A least-squares analysis of prices.</param>
    /// <param name="path">The file, whose name ends in .record.</param>
    /// <param name="others">Analyses of the same prices to answer too, such as those with another window.</param>
    /// <returns>The full path.</returns>
    /// <exception cref="SpilloverException">
    /// The sample is too short to stay hidden, an analysis could not be rerun from a record, or the file cannot be
    /// written.
    /// </exception>
    public static string SaveRecord(this Analysis analysis, string path, params IEnumerable<Analysis> others)
    {
        RequireRecordName(path);
        return AtomicFile.Write(path, Writer([analysis, .. others]));
    }

    /// <summary>Opens a record, and checks all of it.</summary>
    /// <param name="path">The file.</param>
    /// <returns>The record, on which a scenario runs as on prices.</returns>
    /// <exception cref="SpilloverException">The file is missing, damaged, too large, or of a later format.</exception>
    public static AnalysisRecord Load(string path)
    {
        var parts = FileErrors.Explained(path, "read", () => RecordArchive.Read(path));
        AtomicFile.ProtectInput(path);
        return new RecordReader(path, parts.GetValueOrDefault).ReadWhole();
    }

    internal static bool IsRecord(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    internal static void RequireRecordName(string path)
    {
        if (!IsRecord(path))
        {
            throw new SpilloverException(
                $"'{path}' does not end in {Extension}, by which a record is known. Rename it."
            );
        }
    }

    /// <summary>Makes the record at once, so that a refusal comes before any file is written.</summary>
    internal static Action<Stream> Writer(IReadOnlyList<Analysis> analyses)
    {
        var recorder = new Recorder();
        foreach (var analysis in analyses)
        {
            RequireBuiltIn(analysis.Scenario);
            recorder.Add(analysis);
        }

        var main = analyses[0];
        recorder.KeepDescription(Deterministic.Intercept, adfLags: null);
        var record = recorder.Finish(main, ProvenanceOf(main.Data.Files, main.Data.ReadWith));
        var parts = RecordWriter.Parts(record, TableDecimals);
        return stream => RecordArchive.Write(parts, stream);
    }

    internal static Provenance ProvenanceOf(IEnumerable<string> files, IReadOnlyList<(string, string)> reading)
    {
        var version = typeof(RecordFile).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!;
        string release = version.InformationalVersion.Split('+')[0];
        return new(release, [.. files.Select(file => (Path.GetFileName(file), HashOf(file)))], reading);
    }

    private static string HashOf(string file) => FileErrors.Explained(file, "read", () =>
        {
            using var content = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return Convert.ToHexStringLower(SHA256.HashData(content));
        });

    private static void RequireBuiltIn(Scenario scenario)
    {
        if (ScenarioJson.OwnTypesIn(scenario) is [var own, ..])
        {
            throw new SpilloverException(
                $"No record is written, since its reader would lack {own.Name}, which a notebook defined. "
                    + "Use a built-in estimator and transform."
            );
        }
    }
}
