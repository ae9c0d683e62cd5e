using System.IO.Compression;
using System.Reflection;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Loader;

namespace Spillover.Browser;

/// <summary>Fetches from the site what few visits need, when it is first needed.</summary>
internal static partial class OnDemandAssets
{
    private static ReadOnlySpan<byte> GzipSignature => [0x1f, 0x8b, 0x08];

    public static byte[] RecordPart(string name) =>
        Fetch(name)
        ?? throw new SpilloverException(
            $"A part of the paper's record, {name}, did not arrive. Check the connection, and try again."
        );

    /// <summary>
    /// A library that the first download leaves out; null if the site has none such, or it did not arrive.
    /// </summary>
    public static Assembly? Library(AssemblyLoadContext context, AssemblyName name) =>
        Fetch($"{name.Name}.wasm") is { } image ? context.LoadFromStream(new MemoryStream(image)) : null;

    private static byte[]? Fetch(string name)
    {
        // Some hosts announce a .gz file as compressed, and the browser has then unpacked it already.
        byte[]? stored = Download(name);
        if (stored is null || !stored.AsSpan().StartsWith(GzipSignature))
        {
            return stored;
        }

        using var packed = new GZipStream(new MemoryStream(stored), CompressionMode.Decompress);
        using var content = new MemoryStream();
        packed.CopyTo(content);
        return content.ToArray();
    }

    [JSImport("readOnDemand", "host")]
    private static partial byte[]? Download(string name);
}
