using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>Scratch memory that is aligned to cache lines and never moves. It lives as long as its owner.</summary>
internal sealed unsafe class LaneMemory
{
    private const int CacheLine = 64;

    private readonly List<byte[]> blocks = [];

    public T* Take<T>(int count)
        where T : unmanaged
    {
        // Aligning may skip up to a whole cache line, however narrow the vectors are.
        byte[] block = GC.AllocateArray<byte>(checked((count * sizeof(T)) + CacheLine), pinned: true);
        blocks.Add(block);
        nuint start = (nuint)Unsafe.AsPointer(ref block[0]);
        return (T*)((start + CacheLine - 1) / CacheLine * CacheLine);
    }
}
