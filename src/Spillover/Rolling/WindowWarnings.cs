namespace Spillover;

/// <summary>Collects what single windows warn of, from any thread, and says each thing once.</summary>
internal sealed class WindowWarnings(Timeline timeline)
{
    private const int MostInFull = 3;

    private readonly Lock adding = new();
    private readonly List<(int Position, string Text)> found = [];

    public void Add(int position, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            lock (adding)
            {
                found.Add((position, Wording.WithoutWarningStart(warning)));
            }
        }
    }

    /// <summary>The commonest warnings with their windows; past a few, one line counts the rest.</summary>
    public List<string> Summary()
    {
        var commonestFirst = found
            .Distinct()
            .OrderBy(warning => warning.Position)
            .GroupBy(warning => warning.Text, warning => warning.Position)
            .OrderByDescending(positions => positions.Count())
            .ToList();
        var lines = commonestFirst.Take(MostInFull).Select(same => $"{InWindows([.. same])}: {same.Key}").ToList();

        int[] rest = [.. commonestFirst.Skip(MostInFull).SelectMany(positions => positions).Distinct().Order()];
        if (rest.Length > 0)
        {
            lines.Add($"{InWindows(rest)}, there are further warnings. Run one of them alone to see its own.");
        }

        return lines;
    }

    private string InWindows(int[] positions)
    {
        if (positions.Length == timeline.Count)
        {
            return "In every window";
        }

        string howMany = Invariant($"{positions.Length:N0} of {timeline.Count:N0} windows");
        return $"In {howMany} (those ending {timeline.Runs(positions)})";
    }
}
