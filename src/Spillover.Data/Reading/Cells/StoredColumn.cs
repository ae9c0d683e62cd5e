using System.Text;

namespace Spillover.Data;

/// <summary>The cells of one column in one buffer, so that millions of them cost no objects.</summary>
internal sealed class StoredColumn
{
    private readonly List<int> ends = [];
    private byte[] bytes = [];
    private int used;

    public SheetCell this[int row] =>
        row < ends.Count ? new(bytes.AsMemory((row == 0 ? 0 : ends[row - 1])..ends[row])) : default;

    /// <summary>Adds a row's text, and gives the bytes that this took.</summary>
    public int Add(int row, ReadOnlySpan<char> text, bool isExact)
    {
        int spent = StartCell(row, 1 + Encoding.UTF8.GetMaxByteCount(text.Length));
        if (isExact)
        {
            bytes[used++] = SheetCell.ExactMark;
        }

        int written = Encoding.UTF8.GetBytes(text, bytes.AsSpan(used));
        used += written;
        ends.Add(used);
        return spent + written;
    }

    /// <summary>Adds a row's number, and gives the bytes that this took.</summary>
    public int Add(int row, double number)
    {
        int spent = StartCell(row, 1 + sizeof(double));
        bytes[used++] = SheetCell.NumberMark;
        BitConverter.TryWriteBytes(bytes.AsSpan(used), number);
        used += sizeof(double);
        ends.Add(used);
        return spent + sizeof(double);
    }

    /// <summary>Leaves the rows before it empty, and makes room. Gives the bytes that their positions take.</summary>
    private int StartCell(int row, int room)
    {
        int skipped = row - ends.Count;
        while (ends.Count < row)
        {
            ends.Add(used);
        }

        long needed = (long)used + room;
        if (needed > Array.MaxLength)
        {
            throw new SpilloverException("One column holds more than 2 GB of text. Keep fewer rows.");
        }

        if (needed > bytes.Length)
        {
            Array.Resize(ref bytes, (int)Math.Min(Array.MaxLength, 2 * needed));
        }

        return (skipped + 1) * sizeof(int);
    }
}
