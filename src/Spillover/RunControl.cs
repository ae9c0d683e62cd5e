using System.Runtime.ExceptionServices;

namespace Spillover;

/// <summary>How a long computation is cancelled, watched and spread over threads. No setting changes a result.</summary>
/// <remarks>In a notebook the default follows the cell's stop button and shows a progress bar.</remarks>
public sealed record RunControl
{
    private static readonly RunControl Unwatched = new();

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Called with the name of the current stage and its finished share, from 0 to 1, one call at a time.</summary>
    public Action<string, double>? Progress { get; init; }

    /// <summary>The most threads to use.</summary>
    public int Threads
    {
        get;
        init => field = Require.InRange(value, 1, 4096, "The number of threads");
    } = Environment.ProcessorCount;

    internal static Func<RunControl>? HostDefault { get; set; }

    internal static RunControl Default => HostDefault?.Invoke() ?? Unwatched;

    /// <summary>The control for work inside one step of a parallel loop.</summary>
    internal RunControl Nested => new() { Cancellation = Cancellation, Threads = 1 };

    internal void For(string stage, int count, Action<int> step) => For(stage, count, () => step);

    /// <summary>Runs the steps in parallel. Each thread makes its own worker, which may hold scratch memory.</summary>
    internal void For(string stage, int count, Func<Action<int>> makeWorker)
    {
        int next = -1,
            done = 0;
        var reporting = new Lock();
        Exception? failure = null;
        Parallel.For(0, Math.Min(Threads, count), _ =>
        {
            try
            {
                Action<int>? work = null;
                for (int i; failure is null && (i = Interlocked.Increment(ref next)) < count; )
                {
                    Cancellation.ThrowIfCancellationRequested();
                    (work ??= makeWorker())(i);
                    if (Progress is not null)
                    {
                        lock (reporting)
                        {
                            Progress(stage, (double)++done / count);
                        }
                    }
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, error, null);
            }
        });
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }
}
