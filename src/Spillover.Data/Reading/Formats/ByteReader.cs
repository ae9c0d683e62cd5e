using System.Buffers.Binary;

namespace Spillover.Data;

/// <summary>Reads a binary file from front to back. No length in the file can take it past the end.</summary>
/// <param name="content">The bytes.</param>
/// <param name="damaged">Makes the error for a file that is damaged, from what is wrong with it.</param>
internal sealed class ByteReader(ReadOnlyMemory<byte> content, Func<string, SpilloverException> damaged)
{
    public bool IsBigEndian { get; set; }

    public int Position { get; private set; }

    public ReadOnlySpan<byte> Rest => content.Span[Position..];

    public SpilloverException Damaged(string fault) => damaged(fault);

    /// <summary>A count from the file, once it is plain that so many items of at least this size can follow.</summary>
    public int Count(long count, long bytesEach)
    {
        bool fits = count >= 0 && count <= (content.Length - Position) / bytesEach;
        return fits ? (int)count : throw damaged("it ends before the data that it announces");
    }

    public ReadOnlyMemory<byte> Take(long count, long bytesEach = 1)
    {
        var taken = content.Slice(Position, (int)(Count(count, bytesEach) * bytesEach));
        Position += taken.Length;
        return taken;
    }

    /// <summary>Passes over these bytes if they come next.</summary>
    public bool Skip(ReadOnlySpan<byte> expected)
    {
        bool comesNext = Rest.StartsWith(expected);
        Position += comesNext ? expected.Length : 0;
        return comesNext;
    }

    /// <summary>An unsigned number of up to eight bytes.</summary>
    public long Unsigned(int size) => Unsigned(Take(size).Span);

    public int Int32() => Int32(Take(sizeof(int)).Span);

    public long Unsigned(ReadOnlySpan<byte> bytes)
    {
        long value = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            value = (value << 8) | bytes[IsBigEndian ? i : bytes.Length - 1 - i];
        }

        return value;
    }

    public int Int32(ReadOnlySpan<byte> bytes) =>
        IsBigEndian ? BinaryPrimitives.ReadInt32BigEndian(bytes) : BinaryPrimitives.ReadInt32LittleEndian(bytes);

    public double Double(ReadOnlySpan<byte> bytes) =>
        IsBigEndian ? BinaryPrimitives.ReadDoubleBigEndian(bytes) : BinaryPrimitives.ReadDoubleLittleEndian(bytes);
}
