using System.Text;

namespace Spillover.Rendering;

/// <summary>A long series of whole numbers as short text, without loss. assets/packing.js reads it.</summary>
/// <remarks>
/// Each number is written as its step from the one before, which is small in a rolling measure. A step s has the code
/// 2s + 1, or −2s if it is negative, and a gap has the code 0. A code takes five bits a character, the lowest first;
/// a character from the second half of the alphabet says that another follows.
/// </remarks>
internal static class Packing
{
    /// <summary>Codes of steps between such numbers stay exact in JavaScript.</summary>
    public const double Largest = 1e15;

    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    private const int Base = 32;

    public static string Pack(long?[] numbers)
    {
        var text = new StringBuilder();
        long previous = 0;
        foreach (long? number in numbers)
        {
            long code = 0;
            if (number is long present)
            {
                long step = present - previous;
                code = step >= 0 ? (2 * step) + 1 : -2 * step;
                previous = present;
            }

            for (; code >= Base; code /= Base)
            {
                text.Append(Alphabet[Base + (int)(code % Base)]);
            }

            text.Append(Alphabet[(int)code]);
        }

        return text.ToString();
    }

    public static IEnumerable<long?> Unpack(string text)
    {
        long previous = 0;
        long code = 0;
        long place = 1;
        foreach (int digit in text.Select(character => Alphabet.IndexOf(character, StringComparison.Ordinal)))
        {
            code += digit % Base * place;
            place *= Base;
            if (digit < Base)
            {
                previous += code % 2 == 1 ? code / 2 : -code / 2;
                yield return code == 0 ? null : previous;
                code = 0;
                place = 1;
            }
        }
    }
}
