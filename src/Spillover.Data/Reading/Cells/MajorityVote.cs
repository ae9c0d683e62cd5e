namespace Spillover.Data;

/// <summary>The sampling and counting by which the stages judge a column. A few slips must not sway them.</summary>
internal static class MajorityVote
{
    /// <summary>The share that counts as all.</summary>
    public const double NearlyAll = 0.9;

    /// <summary>With fewer values a pattern may be chance, so a heading has to confirm it.</summary>
    public const int EnoughRows = 8;

    /// <summary>The share of the items that pass a test; 0 where there are none.</summary>
    public static double ShareOf<T>(IEnumerable<T> items, Func<T, bool> test)
    {
        int count = 0;
        int passed = 0;
        foreach (var item in items)
        {
            count++;
            passed += test(item) ? 1 : 0;
        }

        return count == 0 ? 0 : (double)passed / count;
    }

    public static bool Most<T>(this IEnumerable<T> items, Func<T, bool> test) => ShareOf(items, test) > 0.5;

    public static bool AlmostAll<T>(this IEnumerable<T> items, Func<T, bool> test) => ShareOf(items, test) >= NearlyAll;

    /// <summary>At most so many items, from first to last.</summary>
    /// <remarks>They are unevenly spaced, or they could all be one weekday or one ticker of a long table.</remarks>
    public static T[] Spread<T>(this IReadOnlyList<T> items, int count)
    {
        if (items.Count <= count)
        {
            return [.. items];
        }

        double stride = (double)items.Count / count;
        int Position(int i) => (int)(stride * (i + (i * 0.618_034 % 1)));

        return [.. Enumerable.Range(0, count).Select(Position).Distinct().Select(position => items[position])];
    }

    /// <summary>The change from each value to the next.</summary>
    public static double[] Steps(this IReadOnlyList<double> values) =>
        [.. values.Zip(values.Skip(1), (earlier, later) => later - earlier)];
}
