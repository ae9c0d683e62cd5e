using System.Runtime.ExceptionServices;

namespace Spillover;

/// <summary>How a long computation is cancelled, watched and spread over threads. None changes a result.</summary>
/// <remarks>In a notebook the default follows the cell's stop button and shows a progress bar.</remarks>
public sealed record RunControl
{
    private static readonly RunControl Unwatched = new();

    /// <summary>The control of the work that this thread is in the middle of, if any.</summary>
    [ThreadStatic]
    private static RunControl? enclosing;

    /// <summary>
    /// Gets the control for a call that is given none: that of the work around it, or else the host's.
    /// </summary>
    /// <remarks>This is how a fit, whose signature has no control, learns that it should stop.</remarks>
    public static RunControl Default => enclosing ?? HostDefault?.Invoke() ?? Unwatched;

    /// <summary>Gets the token that stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>
    /// Gets what is called with the current stage's name and its finished share, from 0 to 1, one call at a time.
    /// </summary>
    public Action<string, double>? Progress { get; init; }

    /// <summary>Gets the most threads to use, from 1 to 4,096.</summary>
    public int Threads
    {
        get;
        init => field = Require.InRange(value, 1, 4096, "The number of threads");
    } = Environment.ProcessorCount;

    internal static Func<RunControl>? HostDefault { get; set; }

    /// <summary>The control for work inside one step of a parallel loop.</summary>
    internal RunControl Nested => new() { Cancellation = Cancellation, Threads = 1 };

    /// <summary>Runs steps in parallel, reports progress, and stops when cancelled or at the first exception.</summary>
    /// <param name="stage">The name of the work, for the progress bar.</param>
    /// <param name="count">The number of steps.</param>
    /// <param name="step">Does one step, counted from 0. Within it, <see cref="Default"/> has one thread.</param>
    public void For(string stage, int count, Action<int> step) => For(stage, count, () => step);

    /// <summary>The items of a loop on this thread, which thereby reports progress and stops when cancelled.</summary>
    internal IEnumerable<T> Watch<T>(string stage, IReadOnlyList<T> items)
    {
        for (int done = 0; done < items.Count; done++)
        {
            Cancellation.ThrowIfCancellationRequested();
            yield return items[done];
            Progress?.Invoke(stage, (done + 1.0) / items.Count);
        }
    }

    /// <summary>Makes this the <see cref="Default"/> on this thread, until the scope is disposed.</summary>
    internal Scope AsDefault()
    {
        var scope = new Scope(enclosing);
        enclosing = this;
        return scope;
    }

    /// <summary>Runs the steps in parallel. Each thread makes its own worker, which may hold scratch memory.</summary>
    /// <remarks>On one thread the steps run in order. The first exception ends it, and is thrown as is.</remarks>
    internal void For(string stage, int count, Func<Action<int>> makeWorker)
    {
        var loop = new Loop(this, stage, count, makeWorker);
        Parallel.For(0, Math.Min(Threads, count), _ => loop.Work());
        loop.ThrowIfFailed();
    }

    internal readonly struct Scope(RunControl? previous) : IDisposable
    {
        public void Dispose() => enclosing = previous;
    }

    /// <summary>What the threads of one loop share.</summary>
    private sealed class Loop(RunControl control, string stage, int count, Func<Action<int>> makeWorker)
    {
        private readonly Lock reporting = new();
        private int lastTaken = -1;
        private int done;
        private Exception? failure;

        public void Work()
        {
            using var scope = control.Nested.AsDefault();
            try
            {
                TakeSteps();
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, error, null);
            }
        }

        public void ThrowIfFailed()
        {
            if (failure is not null)
            {
                ExceptionDispatchInfo.Throw(failure);
            }
        }

        private void TakeSteps()
        {
            Action<int>? worker = null;
            while (failure is null)
            {
                int step = Interlocked.Increment(ref lastTaken);
                if (step >= count)
                {
                    return;
                }

                control.Cancellation.ThrowIfCancellationRequested();
                worker ??= makeWorker();
                worker(step);
                ReportOneDone();
            }
        }

        private void ReportOneDone()
        {
            if (control.Progress is null)
            {
                return;
            }

            lock (reporting)
            {
                done++;
                control.Progress(stage, (double)done / count);
            }
        }
    }
}
