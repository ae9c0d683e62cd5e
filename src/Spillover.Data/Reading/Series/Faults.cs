namespace Spillover.Data;

/// <summary>Gathers the faults of several files, rows or series, so that one run names them all.</summary>
internal sealed class Faults
{
    private const int MostShown = 12;

    private readonly List<string> messages = [];

    public void Add(IEnumerable<string> more) => messages.AddRange(more);

    public void Add(SpilloverException fault) => messages.Add(fault.Message);

    public void ThrowIfAny()
    {
        // A doubt about the decimal mark is the same doubt in every column.
        string[] distinct =
        [
            .. messages.DistinctBy(fault => fault.Contains("--decimal", StringComparison.Ordinal) ? "" : fault),
        ];
        if (distinct.Length > 0)
        {
            string more = distinct.Length > MostShown ? $"\nThere are {distinct.Length - MostShown} more faults." : "";
            throw new SpilloverException(string.Join('\n', distinct.Take(MostShown)) + more);
        }
    }
}
