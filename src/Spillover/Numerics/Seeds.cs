using MathNet.Numerics.Random;

namespace Spillover;

internal static class Seeds
{
    /// <summary>One generator for each piece of work, so that no result depends on which thread does it.</summary>
    public static Random Stream(int seed, int piece = 0)
    {
        // Scrambled, so that neighbouring seeds and pieces give unrelated streams.
        ulong both = ((ulong)(uint)seed << 32) | (uint)piece;
        ulong mixed = both * 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 31)) * 0xBF58476D1CE4E5B9;
        return new Xoshiro256StarStar((int)(mixed >> 32), threadSafe: false);
    }
}
