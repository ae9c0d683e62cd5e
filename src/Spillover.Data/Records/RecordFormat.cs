using System.Security.Cryptography;

namespace Spillover.Data;

/// <summary>What the writer and the reader of a record agree on. docs/records.md describes the format.</summary>
internal static class RecordFormat
{
    public const int Version = 1;

    public const string Manifest = "record.json";

    /// <summary>Lists every other part as sha256sum would.</summary>
    public const string Checksums = "SHA256SUMS";

    public static string ChecksumLine(string part, byte[] content) =>
        $"{Convert.ToHexStringLower(SHA256.HashData(content))}  {part}";
}
