namespace Spillover;

internal enum WindowState : byte
{
    Stable,
    Unstable,
    Missing,
}

/// <summary>The tables of a series in one block of memory, filled in by an estimator.</summary>
internal sealed class DatedTables(Labels labels, Timeline timeline, string description)
{
    private readonly int cells = labels.Count * labels.Count;
    private readonly double[] percent = GC.AllocateUninitializedArray<double>(
        timeline.Count * labels.Count * labels.Count
    );

    public Labels Labels { get; } = labels;

    public Timeline Timeline { get; } = timeline;

    public string Description { get; } = description;

    public WindowState[] States { get; } = new WindowState[timeline.Count];

    /// <summary>The tables that the kernel is built from, where doubtful edges are left out; else null.</summary>
    public DatedTables? Traced { get; init; }

    /// <summary>Why the first missing window could not be estimated.</summary>
    public string? FirstFailure { get; set; }

    /// <summary>Remarks on the estimate as a whole.</summary>
    public IReadOnlyList<string> Caveats { get; set; } = [];

    /// <summary>A clause for each reason why a date's table depends on later data.</summary>
    public IReadOnlyList<string> LookAhead { get; init; } = [];

    public IReadOnlyList<string> Warnings =>
        field ??= [
            .. Caveats,
            .. Report(
                WindowState.Missing,
                "could not be estimated, and give missing values",
                FirstFailure is null ? "" : $" The first: {FirstFailure}"
            ),
            .. Report(WindowState.Unstable, "have an unstable VAR, so read their measures with care", ""),
        ];

    public Span<double> this[int position] => percent.Row(position, cells);

    /// <summary>A copy of one window's table.</summary>
    public ConnectednessTable TableAt(int position, string title) =>
        new(Labels, this[position].ToArray(), title) { TracedPercent = Traced?[position].ToArray() };

    public bool IsMissing(int position) => States[position] == WindowState.Missing;

    /// <summary>Stores a window's table; null marks the window missing.</summary>
    public void Set(int position, double[]? table, bool stable)
    {
        if (table is null)
        {
            States[position] = WindowState.Missing;
            this[position].Fill(double.NaN);
        }
        else
        {
            States[position] = stable ? WindowState.Stable : WindowState.Unstable;
            table.CopyTo(this[position]);
        }
    }

    public int[] Where(WindowState state) =>
        [.. Enumerable.Range(0, States.Length).Where(position => States[position] == state)];

    private string[] Report(WindowState state, string what, string detail) =>
        States.Contains(state)
            ?
            [
                Invariant(
                    $"{Where(state).Length:N0} of {States.Length:N0} windows {what}: those ending {Timeline.Runs(Where(state))}.{detail}"
                ),
            ]
            : [];
}
