using System.Text;

namespace Spillover.Data;

/// <summary>The numbers and strings of an R file, which holds them in binary or, with ascii = TRUE, as words.</summary>
internal sealed class RInput(ByteReader bytes, bool isAscii)
{
    private const int MissingInteger = int.MinValue;

    private static ReadOnlySpan<byte> Spaces => " \t\r\n"u8;

    public int Integer()
    {
        if (!isAscii)
        {
            return bytes.Int32();
        }

        double number = Word();
        return double.IsNaN(number) ? MissingInteger : (int)number;
    }

    /// <summary>The length of a vector. Each of its elements takes a byte at least.</summary>
    public int Length()
    {
        long length = Integer();
        if (length == -1)
        {
            long upper = Integer();
            length = (upper << 32) + (uint)Integer();
        }

        return bytes.Count(length, isAscii ? 2 : 1);
    }

    /// <summary>The length of a vector of items, each of which starts with an integer.</summary>
    public int ItemCount() => bytes.Count(Length(), isAscii ? 2 : sizeof(int));

    /// <summary>A vector of integers, which stay in the file's bytes until they are needed.</summary>
    public Func<int, double> Integers(int count)
    {
        if (isAscii)
        {
            return Words(count);
        }

        var stored = bytes.Take(count, sizeof(int));
        return index =>
            bytes.Int32(stored.Span[(index * sizeof(int))..]) is not MissingInteger and int value ? value : double.NaN;
    }

    /// <summary>The same of doubles.</summary>
    public Func<int, double> Doubles(long count)
    {
        if (isAscii)
        {
            return Words(count);
        }

        var stored = bytes.Take(count, sizeof(double));
        return index => bytes.Double(stored.Span[(index * sizeof(double))..]);
    }

    public void SkipRaw(int count)
    {
        if (!isAscii)
        {
            bytes.Take(count);
            return;
        }

        for (int skipped = 0; skipped < count; skipped++)
        {
            NextWord();
        }
    }

    public ReadOnlySpan<byte> String(int length)
    {
        if (!isAscii || length <= 0)
        {
            return bytes.Take(length).Span;
        }

        // Spaces are escaped too, so a string is one word.
        var word = NextWord();
        List<byte> plain = [];
        while (!word.IsEmpty)
        {
            var (character, size) = Unescaped(word);
            plain.Add(character);
            word = word[size..];
        }

        return plain.ToArray();
    }

    private static (byte Character, int Size) Unescaped(ReadOnlySpan<byte> text) =>
        text switch
        {
            [(byte)'\\', >= (byte)'0' and <= (byte)'3' and var high, var middle, var low, ..] => (
                (byte)((64 * (high - '0')) + (8 * (middle - '0')) + (low - '0')),
                4
            ),
            [(byte)'\\', var letter, ..] => (char.IsAsciiLetter((char)letter) ? (byte)' ' : letter, 2),
            _ => (text[0], 1),
        };

    private Func<int, double> Words(long count)
    {
        double[] numbers = Dense.Fill(bytes.Count(count, 2), _ => Word());
        return index => numbers[index];
    }

    private double Word() =>
        Encoding.ASCII.GetString(NextWord()) switch
        {
            "NA" or "NaN" => double.NaN,
            "Inf" => double.PositiveInfinity,
            "-Inf" => double.NegativeInfinity,
            var word when double.TryParse(word, CultureInfo.InvariantCulture, out double number) => number,
            _ => throw bytes.Damaged("it has a word in place of a decimal number"),
        };

    private ReadOnlySpan<byte> NextWord()
    {
        bytes.Take(bytes.Rest.IndexOfAnyExcept(Spaces));
        return bytes.Take(bytes.Rest.IndexOfAny(Spaces)).Span;
    }
}
