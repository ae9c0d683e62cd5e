using System.Text;

namespace Spillover.Data;

/// <summary>One variable of a Stata file.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">How its values are stored.</param>
/// <param name="Width">The bytes that one takes.</param>
/// <param name="Format">How Stata shows them, which alone says that they are dates.</param>
/// <param name="LabelSet">The name of its value labels, or nothing.</param>
internal sealed record StataVariable(string Name, StataType Type, int Width, string Format, string LabelSet);

internal enum StataType
{
    Byte,
    Int,
    Long,
    Float,
    Double,
    String,

    /// <summary>The row holds a key, and the text follows the data.</summary>
    LongString,
}

/// <summary>All that precedes the data in a .dta file of formats 113 to 119 (Stata's `help dta`).</summary>
/// <remarks>From format 117 on, tags enclose the same parts.</remarks>
internal sealed class StataHeader
{
    private const int FirstTagged = 117;
    private const int FirstUnicode = 118;

    private static readonly (StataType Type, int Width)[] Numbers =
    [
        (StataType.Byte, 1),
        (StataType.Int, 2),
        (StataType.Long, 4),
        (StataType.Float, 4),
        (StataType.Double, 8),
    ];

    private readonly ByteReader bytes;
    private readonly string path;
    private readonly ReadContext reading;

    /// <summary>Reads up to the first row of data.</summary>
    public StataHeader(ByteReader bytes, string path, ReadContext reading)
    {
        this.bytes = bytes;
        this.path = path;
        this.reading = reading;
        bool isTagged = bytes.Skip("<stata_dta><header><release>"u8);
        Release = isTagged ? TaggedRelease() : (int)bytes.Unsigned(1);
        if (isTagged ? Release is < FirstTagged or > 119 : Release < 113)
        {
            throw new SpilloverException(
                $"{path} has Stata's format {Release}, and formats 113 to 119 can be read. "
                    + "In Stata, open it and run: export delimited using prices.csv"
            );
        }

        ReadByteOrder();
        int count = bytes.Count(Section("K", () => bytes.Unsigned(Release == 119 ? 4 : 2)), NameWidth);
        RowCount = Section("N", () => bytes.Unsigned(Release >= FirstUnicode ? 8 : 4));
        SkipTitle();
        var types = Section("variable_types", () => Each(count, Storage));
        string[] names = Section("varnames", () => Strings(count, NameWidth));
        Section("sortlist", () => bytes.Take(count + 1, Release == 119 ? 4 : 2));
        string[] formats = Section("formats", () => Strings(count, FormatWidth));
        string[] labelSets = Section("value_label_names", () => Strings(count, NameWidth));
        Section("variable_labels", () => bytes.Take(count, Release >= FirstUnicode ? 321 : 81));
        SkipCharacteristics();
        Variables =
        [
            .. types.Select(
                (stored, i) => new StataVariable(names[i], stored.Type, stored.Width, formats[i], labelSets[i])
            ),
        ];
    }

    public int Release { get; }

    public long RowCount { get; }

    public StataVariable[] Variables { get; }

    public bool IsTagged => Release >= FirstTagged;

    public int NameWidth => Release >= FirstUnicode ? 129 : 33;

    private int FormatWidth =>
        Release switch
        {
            113 => 12,
            < FirstUnicode => 49,
            _ => 57,
        };

    /// <summary>An untagged file starts with its format, its byte order and a 1, none of which text has.</summary>
    public static bool Recognises(ReadOnlySpan<byte> start) =>
        start.StartsWith("<stata_dta>"u8) || start is [>= 102 and <= 115, 1 or 2, 1, ..];

    /// <summary>Reads a part of the file, between its tags where the format has them.</summary>
    public T Section<T>(string tag, Func<T> read)
    {
        Expect($"<{tag}>");
        var content = read();
        Expect($"</{tag}>");
        return content;
    }

    /// <summary>The text up to the first zero.</summary>
    public string Text(ReadOnlySpan<byte> field)
    {
        int end = field.IndexOf((byte)0);
        return TextEncoding.Decode(end < 0 ? field : field[..end], path, reading);
    }

    public void Expect(string tags)
    {
        if (IsTagged && !bytes.Skip(Encoding.ASCII.GetBytes(tags)))
        {
            throw bytes.Damaged($"it lacks {tags}");
        }
    }

    private static T[] Each<T>(int count, Func<T> read) => [.. Enumerable.Range(0, count).Select(_ => read())];

    private int TaggedRelease() =>
        int.TryParse(bytes.Take(3).Span, CultureInfo.InvariantCulture, out int release)
            ? release
            : throw bytes.Damaged("it names no format");

    private void ReadByteOrder()
    {
        Expect("</release>");
        var order = Section("byteorder", () => bytes.Take(3));
        bytes.IsBigEndian = order.Span[0] is (byte)'M' or 1;
    }

    /// <summary>
    /// The data set's label and the time of saving; then the positions of the parts, which come in order.
    /// </summary>
    private void SkipTitle()
    {
        Section("label", () => bytes.Take(IsTagged ? bytes.Unsigned(Release >= FirstUnicode ? 2 : 1) : 81));
        Section("timestamp", () => bytes.Take(IsTagged ? bytes.Unsigned(1) : 18));
        Expect("</header>");
        Section("map", () => bytes.Take(IsTagged ? 14 : 0, sizeof(long)));
    }

    private (StataType Type, int Width) Storage()
    {
        int code = (int)bytes.Unsigned(IsTagged ? 2 : 1);
        return (IsTagged, code) switch
        {
            (false, >= 251) => Numbers[code - 251],
            (true, >= 65_526 and <= 65_530) => Numbers[65_530 - code],
            (true, 32_768) => (StataType.LongString, sizeof(long)),
            (_, >= 1 and <= 2045) => (StataType.String, code),
            _ => throw bytes.Damaged($"it has a variable of the unknown type {code}"),
        };
    }

    private string[] Strings(int count, int width) => Each(count, () => Text(bytes.Take(width).Span));

    private void SkipCharacteristics()
    {
        if (!IsTagged)
        {
            // Each has a kind and a length, and the kind 0 ends them.
            while ((bytes.Unsigned(1), bytes.Unsigned(4)) is (not 0, var length))
            {
                bytes.Take(length);
            }

            return;
        }

        Expect("<characteristics>");
        while (bytes.Rest.StartsWith("<ch>"u8))
        {
            Section("ch", () => bytes.Take(bytes.Unsigned(4)));
        }

        Expect("</characteristics>");
    }
}
