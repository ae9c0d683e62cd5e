namespace Spillover.Tests;

/// <summary>Cuts and alters a binary file in many seeded ways.</summary>
internal static class Damage
{
    private const long MostBytesAllocated = 200_000_000;

    private static readonly int Trials = Environment.GetEnvironmentVariable("SPILLOVER_FULL") is null ? 150 : 1500;

    /// <summary>Lengths, flags and doubles at their limits.</summary>
    private static readonly byte[][] Extremes =
    [
        [0, 0, 0, 0],
        [0xFF, 0xFF, 0xFF, 0xFF],
        [0x7F, 0xFF, 0xFF, 0xFF],
        [0xFF, 0xFF, 0xFF, 0x7F],
        [0x80, 0, 0, 0],
        [0x7F, 0xF0, 0, 0],
        [0x10, 0, 0, 0x10],
    ];

    /// <summary>Each damaged copy gives a result or our own error, and takes little memory.</summary>
    /// <param name="path">The sound file.</param>
    /// <param name="unpack">False damages a compressed file as it is stored, and true what it holds.</param>
    public static void Check(string path, bool unpack = true)
    {
        using var scratch = new Scratch();
        byte[] sound = unpack ? Compression.Unpack(path, default).ToArray() : File.ReadAllBytes(path);
        string copy = scratch[Path.GetFileName(path)];
        int refused = 0;
        for (int seed = 0; seed < Trials; seed++)
        {
            File.WriteAllBytes(copy, Damaged(sound, new(seed)));
            long before = GC.GetAllocatedBytesForCurrentThread();

            // An inspection holds our own error, and lets any other through.
            refused += PriceFiles.Inspect(copy).Error is null ? 0 : 1;
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytesAllocated);
        }

        Assert.InRange(refused, Trials / 10, Trials);
    }

    private static byte[] Damaged(byte[] sound, Random random)
    {
        if (random.Next(5) == 0)
        {
            return sound[..random.Next(sound.Length)];
        }

        byte[] bytes = [.. sound];
        for (int changes = random.Next(1, 4); changes > 0; changes--)
        {
            // Most of a file is data, and its structure lies at the two ends.
            int fromEnd = random.Next(Math.Min(bytes.Length - 4, random.Next(2) == 0 ? 400 : int.MaxValue));
            int position = random.Next(2) == 0 ? fromEnd : bytes.Length - 4 - fromEnd;
            byte[] change = random.Next(2) == 0 ? [(byte)random.Next(256)] : Extremes[random.Next(Extremes.Length)];
            change.CopyTo(bytes, position);
        }

        return bytes;
    }
}
