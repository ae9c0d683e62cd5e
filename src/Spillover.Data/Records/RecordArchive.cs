using System.IO.Compression;

namespace Spillover.Data;

/// <summary>A record's container: a zip of named parts.</summary>
internal static class RecordArchive
{
    private const long MostBytes = 500_000_000;
    private const int MostParts = 10_000;

    /// <summary>The same parts then give the same file.</summary>
    private static readonly DateTimeOffset Stamp = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static void Write(IReadOnlyList<(string Name, byte[] Bytes)> parts, Stream output)
    {
        RequireSmallEnough("The record", parts.Sum(part => (double)part.Bytes.Length), parts.Count);
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (name, content) in parts)
        {
            var entry = zip.CreateEntry(name, CompressionLevel.SmallestSize);
            entry.LastWriteTime = Stamp;
            using var stream = entry.Open();
            stream.Write(content);
        }
    }

    /// <summary>Every part of a file, unpacked.</summary>
    public static Dictionary<string, byte[]> Read(string path)
    {
        using var file = File.OpenRead(path);
        RequireSmallEnough(path, file.Length, parts: 1);
        try
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Read);
            RequireSmallEnough(path, zip.Entries.Sum(entry => (double)(ulong)entry.Length), zip.Entries.Count);
            return zip.Entries.DistinctBy(entry => entry.FullName).ToDictionary(entry => entry.FullName, Unpack);
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw RecordReader.Damaged(path, "it is not a whole zip archive", error);
        }
    }

    /// <summary>Reads no more than the length that the archive declares.</summary>
    public static byte[] Unpack(ZipArchiveEntry entry)
    {
        var content = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(content);
        return content;
    }

    private static void RequireSmallEnough(string subject, double bytes, int parts)
    {
        if (bytes > MostBytes || parts > MostParts)
        {
            throw new SpilloverException(
                Invariant($"{subject} holds {bytes / 1e6:N0} MB in {Wording.Count(parts, "part")}, ")
                    + Invariant($"and a record may hold {MostBytes / 1e6:N0} MB in {MostParts:N0}. ")
                    + "Write it with fewer series, or without rolling results."
            );
        }
    }
}
