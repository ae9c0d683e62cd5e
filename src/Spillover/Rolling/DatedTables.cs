namespace Spillover;

internal enum WindowState : byte
{
    Stable,
    Unstable,
    Missing,
}

/// <summary>The tables of a series in one block of memory, filled in by an estimator.</summary>
/// <remarks>A copy made by <c>with</c> shares the tables, and differs only in what is said about them.</remarks>
internal sealed record DatedTables
{
    private readonly int cells;
    private readonly double[] percent;

    public DatedTables(Labels labels, Timeline timeline, string description)
    {
        Labels = labels;
        Timeline = timeline;
        Description = description;
        States = new WindowState[timeline.Count];
        cells = labels.Count * labels.Count;
        percent = GC.AllocateUninitializedArray<double>(timeline.Count * cells);
    }

    public Labels Labels { get; }

    public Timeline Timeline { get; }

    public string Description { get; }

    public WindowState[] States { get; }

    /// <summary>The rows behind one date's table, which its neighbours share; 0 where that is not known.</summary>
    public int WindowRows { get; init; }

    /// <summary>The tables that the kernel is built from, where doubtful edges are left out; else null.</summary>
    public DatedTables? Traced { get; init; }

    /// <summary>Why the first missing window could not be estimated, and what to do about it.</summary>
    public string? FirstFailure { get; set; }

    /// <summary>How to read the tables.</summary>
    public IReadOnlyList<string> Explanations { get; init; } = [];

    /// <summary>What could mislead in the estimate.</summary>
    public IReadOnlyList<string> Caveats { get; init; } = [];

    /// <summary>A clause for each reason why a date's table depends on later data.</summary>
    public IReadOnlyList<string> LookAhead { get; init; } = [];

    public IReadOnlyList<string> Warnings
    {
        get
        {
            List<string> warnings = [.. Caveats];
            if (States.Contains(WindowState.Missing))
            {
                string missing = Report(WindowState.Missing, "could not be estimated, and give missing values");
                warnings.Add(FirstFailure is null ? missing : $"{missing} The first: {FirstFailure}");
            }

            if (States.Contains(WindowState.Unstable))
            {
                warnings.Add(Report(WindowState.Unstable, "have an unstable VAR, so read their measures with care"));
            }

            return warnings;
        }
    }

    /// <summary>All that should stand under a result made from these tables.</summary>
    public IReadOnlyList<string> Notes => [.. Explanations, .. Warnings];

    public Span<double> this[int position] => percent.Row(position, cells);

    /// <summary>A copy of one window's table.</summary>
    public ConnectednessTable TableAt(int position, string title) =>
        new(Labels, this[position].ToArray(), title)
        {
            TracedPercent = Traced?[position].ToArray(),
            Notes = Explanations,
        };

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

    private string Report(WindowState state, string what)
    {
        int[] positions = Where(state);
        string howMany = Invariant($"{positions.Length:N0} of {States.Length:N0} windows");
        return $"{howMany} {what}: those ending {Timeline.Runs(positions)}.";
    }
}
