using System.IO.Compression;
using System.Runtime.CompilerServices;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;

namespace Spillover.Data;

/// <summary>Unpacks gzip, bzip2 and xz, within the limit on a file's size.</summary>
internal static class Compression
{
    /// <summary>The code of a dictionary of 256 MB. The strongest preset of xz takes 64 MB.</summary>
    private const byte LargestXzDictionary = 32;

    public static bool IsUsed(ReadOnlySpan<byte> start) => IsGzip(start) || IsBzip2(start) || IsXz(start);

    /// <summary>What a file holds, unpacked if it is compressed.</summary>
    public static ReadOnlyMemory<byte> Unpack(string path, CancellationToken cancellation)
    {
        byte[] stored = InputFiles.Start(path, int.MaxValue);
        if (!IsUsed(stored))
        {
            return stored;
        }

        try
        {
            using var packed = new MemoryStream(stored);
            using var unpacking = IsGzip(stored)
                ? new GZipStream(packed, CompressionMode.Decompress)
                : OpenRarer(packed, stored);
            return ReadAll(unpacking, path, cancellation);
        }
        catch (Exception error) when (error is FileNotFoundException or FileLoadException or TypeLoadException)
        {
            throw new SpilloverException(
                $"{path} needs the decoders of bzip2 and xz, which did not arrive. Check the connection and load the "
                    + "page again, or save the file in R with compress = \"gzip\".",
                error
            );
        }
        catch (Exception error)
            when (error is not (OutOfMemoryException or OperationCanceledException or SpilloverException))
        {
            // Each decoder has its own ways to fail on damaged data.
            throw new SpilloverException(
                $"{path} cannot be unpacked: it is damaged or cut short. Copy or save it again.",
                error
            );
        }
    }

    private static bool IsGzip(ReadOnlySpan<byte> start) => start is [0x1F, 0x8B, ..];

    private static bool IsBzip2(ReadOnlySpan<byte> start) =>
        start.StartsWith("BZh"u8) && start.Length > 4 && start[4..].StartsWith("1AY&SY"u8);

    private static bool IsXz(ReadOnlySpan<byte> start) => start is [0xFD, 0x37, 0x7A, 0x58, 0x5A, 0, ..];

    /// <summary>A browser fetches this library only for such a file, so no other method may mention it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Stream OpenRarer(Stream packed, byte[] stored)
    {
        if (IsBzip2(stored))
        {
            return BZip2Stream.Create(packed, SharpCompress.Compressors.CompressionMode.Decompress, true);
        }

        // The decoder allocates the dictionary that the first block's header asks for.
        var header = stored.AsSpan(12, Math.Min(32, stored.Length - 12));
        int filter = header.IndexOf([(byte)0x21, (byte)1]);
        if (filter >= 0 && header[filter + 2] > LargestXzDictionary)
        {
            throw new InvalidDataException("The dictionary is larger than any that xz writes.");
        }

        return new XZStream(packed);
    }

    private static ReadOnlyMemory<byte> ReadAll(Stream unpacking, string path, CancellationToken cancellation)
    {
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (unpacking.Read(buffer, 0, buffer.Length) is > 0 and int count)
        {
            cancellation.ThrowIfCancellationRequested();
            InputFiles.RequireSmallEnough(path, content.Length + count, "unpacks to over");
            content.Write(buffer, 0, count);
        }

        return content.GetBuffer().AsMemory(0, (int)content.Length);
    }
}
