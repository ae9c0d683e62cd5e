using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Spillover.Rendering;

/// <summary>A TrueType font without the outlines that a picture does not use, for embedding in SVG.</summary>
/// <remarks>
/// Glyphs keep their numbers, so only the tables glyf and loca change. PDFsharp's own subsets cannot serve: they lack
/// the table from characters to glyphs, which a browser needs. The format is that of the OpenType specification.
/// </remarks>
internal sealed class FontSubset
{
    private const int HeaderLength = 12;
    private const int EntryLength = 16;

    /// <summary>What a browser requires, and the programs that the outlines' hints call.</summary>
    private static readonly string[] KeptTables =
    [
        "OS/2",
        "cmap",
        "cvt ",
        "fpgm",
        "glyf",
        "head",
        "hhea",
        "hmtx",
        "loca",
        "maxp",
        "name",
        "post",
        "prep",
    ];

    private readonly Dictionary<string, byte[]> tables = [];

    private FontSubset(byte[] font)
    {
        for (int table = 0; table < ReadUInt16BigEndian(font.AsSpan(4)); table++)
        {
            var entry = font.AsSpan(HeaderLength + (table * EntryLength));
            int offset = ReadInt32BigEndian(entry[8..]);
            int length = ReadInt32BigEndian(entry[12..]);
            tables[Encoding.ASCII.GetString(entry[..4])] = font[offset..(offset + length)];
        }
    }

    /// <param name="font">A font whose loca table has the long form.</param>
    /// <param name="glyphs">The glyphs to keep, besides the one that stands for a missing character.</param>
    public static byte[] Of(byte[] font, IEnumerable<int> glyphs)
    {
        var subset = new FontSubset(font);
        subset.KeepOutlines([.. glyphs.Append(0).SelectMany(subset.WithParts)]);
        subset.DropGlyphNames();
        return subset.ToFile();
    }

    private static uint Checksum(byte[] padded)
    {
        uint sum = 0;
        for (int offset = 0; offset < padded.Length; offset += 4)
        {
            sum += ReadUInt32BigEndian(padded.AsSpan(offset));
        }

        return sum;
    }

    private byte[] Outline(int glyph)
    {
        var offsets = tables["loca"].AsSpan(4 * glyph);
        return tables["glyf"][ReadInt32BigEndian(offsets)..ReadInt32BigEndian(offsets[4..])];
    }

    /// <summary>A glyph, and those that it is composed of, as ź is of z and an accent.</summary>
    private List<int> WithParts(int glyph)
    {
        const int WordArguments = 0x01;
        const int OneScale = 0x08;
        const int MoreParts = 0x20;
        const int TwoScales = 0x40;
        const int FourScales = 0x80;

        byte[] outline = Outline(glyph);
        List<int> glyphs = [glyph];
        bool hasPart = outline.Length > 0 && ReadInt16BigEndian(outline) < 0;
        int offset = 10;
        while (hasPart)
        {
            int flags = ReadUInt16BigEndian(outline.AsSpan(offset));
            glyphs.AddRange(WithParts(ReadUInt16BigEndian(outline.AsSpan(offset + 2))));
            int BytesIf(int flag, int bytes) => (flags & flag) == 0 ? 0 : bytes;
            offset +=
                6 + BytesIf(WordArguments, 2) + BytesIf(OneScale, 2) + BytesIf(TwoScales, 4) + BytesIf(FourScales, 8);
            hasPart = (flags & MoreParts) != 0;
        }

        return glyphs;
    }

    private void KeepOutlines(HashSet<int> glyphs)
    {
        var offsets = new byte[tables["loca"].Length];
        List<byte> outlines = [];
        for (int glyph = 0; 4 * (glyph + 1) < offsets.Length; glyph++)
        {
            outlines.AddRange(glyphs.Contains(glyph) ? Outline(glyph) : []);
            WriteInt32BigEndian(offsets.AsSpan(4 * (glyph + 1)), outlines.Count);
        }

        tables["glyf"] = [.. outlines];
        tables["loca"] = offsets;
    }

    /// <summary>Version 3 of the post table is its header alone.</summary>
    private void DropGlyphNames() => tables["post"] = [0, 3, 0, 0, .. tables["post"][4..32]];

    private byte[] ToFile()
    {
        // The version, the number of tables, and three numbers for a binary search among 8 to 15 of them.
        int count = KeptTables.Length;
        List<byte> directory = [0, 1, 0, 0, 0, (byte)count, 0, 128, 0, 3, 0, (byte)((count - 8) * EntryLength)];
        List<byte> contents = [];
        foreach (string tag in KeptTables)
        {
            byte[] padded = [.. tables[tag], .. new byte[-tables[tag].Length & 3]];
            var entry = new byte[EntryLength];
            Encoding.ASCII.GetBytes(tag, entry);
            WriteUInt32BigEndian(entry.AsSpan(4), Checksum(padded));
            WriteInt32BigEndian(entry.AsSpan(8), HeaderLength + (count * EntryLength) + contents.Count);
            WriteInt32BigEndian(entry.AsSpan(12), tables[tag].Length);
            directory.AddRange(entry);
            contents.AddRange(padded);
        }

        return [.. directory, .. contents];
    }
}
