namespace Spillover;

/// <summary>The draws that could be estimated, in order, and a warning if some could not.</summary>
internal sealed record Draws<T>(T[] Results, string[] Warnings);

internal static class Draws
{
    /// <summary>Makes the draws in parallel. If most fail, the rest are no fair sample, and all is refused.</summary>
    /// <param name="name">The method, for progress and messages.</param>
    /// <param name="count">The number of draws.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <param name="draw">Makes one draw, or throws a <see cref="SpilloverException"/>.</param>
    /// <param name="cause">Why draws fail, where the caller knows better than their errors.</param>
    public static Draws<T> Of<T>(string name, int count, RunControl control, Func<int, T> draw, string? cause = null)
        where T : class
    {
        var results = new T?[count];
        var failures = new string?[count];
        control.For(name, count, index =>
        {
            try
            {
                results[index] = draw(index);
            }
            catch (SpilloverException error)
            {
                failures[index] = error.Message;
            }
        });

        T[] good = [.. results.OfType<T>()];
        int failed = count - good.Length;
        if (failed == 0)
        {
            return new(good, []);
        }

        string share = Invariant($"{name}: {failed:N0} of {count:N0} draws could not be estimated");
        string why = cause ?? $"The first: {failures.OfType<string>().First()}";
        if (failed > good.Length)
        {
            throw new SpilloverException($"{share}, so there is no result. {why}");
        }

        return new(good, [$"{share} and do not count, so the rest may be no fair sample. {why}"]);
    }
}
