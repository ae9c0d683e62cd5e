using MathNet.Numerics.Random;

namespace Spillover;

internal static class Seeds
{
    /// <summary>One generator for each piece of work, so that results do not depend on which thread does it.</summary>
    public static Random Stream(int seed, int piece = 0)
    {
        ulong mixed = (((ulong)(uint)seed << 32) | (uint)piece) * 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 31)) * 0xBF58476D1CE4E5B9;
        return new Xoshiro256StarStar((int)(mixed >> 32), threadSafe: false);
    }
}
