namespace Spillover;

/// <summary>Rows drawn with replacement, in runs of consecutive ones (Künsch 1989).</summary>
internal static class MovingBlocks
{
    /// <summary>As many rows as there are, each counted from 0.</summary>
    public static int[] Draw(int rows, int blockLength, Random random)
    {
        var chosen = new int[rows];
        for (int row = 0; row < rows; row += blockLength)
        {
            int start = (int)(random.NextDouble() * (rows - blockLength + 1));
            for (int step = 0; step < blockLength && row + step < rows; step++)
            {
                chosen[row + step] = start + step;
            }
        }

        return chosen;
    }
}
