using System.IO.Compression;
using System.Runtime.InteropServices.JavaScript;

namespace Spillover.Browser;

/// <summary>Fetches the parts of the paper's record from the site, each when it is first needed.</summary>
internal static partial class RecordParts
{
    private static ReadOnlySpan<byte> GzipSignature => [0x1f, 0x8b, 0x08];

    public static byte[] Fetch(string name)
    {
        byte[] stored = Download(name)
            ?? throw new SpilloverException(
                $"A part of the paper's record, {name}, did not arrive. Check the connection, and try again."
            );

        // Some hosts announce a .gz file as compressed, and the browser has then unpacked it already.
        if (!stored.AsSpan().StartsWith(GzipSignature))
        {
            return stored;
        }

        using var packed = new GZipStream(new MemoryStream(stored), CompressionMode.Decompress);
        using var content = new MemoryStream();
        packed.CopyTo(content);
        return content.ToArray();
    }

    [JSImport("recordPart", "host")]
    private static partial byte[]? Download(string name);
}
