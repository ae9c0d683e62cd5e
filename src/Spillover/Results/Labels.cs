using System.Collections;

namespace Spillover;

/// <summary>
/// The names on an axis. Every result inherits them from its data, and with them the mark of their source.
/// </summary>
internal sealed class Labels : IReadOnlyList<string>
{
    private readonly string[] names;
    private readonly Dictionary<string, int> positions = new(StringComparer.Ordinal);

    public Labels(IEnumerable<string> names, bool simulated)
        : this(names, simulated ? DataSource.Simulated : DataSource.Own) { }

    public Labels(IEnumerable<string> names, DataSource source = DataSource.Own)
    {
        this.names = [.. names];
        Source = source;
        foreach (string name in this.names)
        {
            if (string.IsNullOrWhiteSpace(name))
            {
                throw new SpilloverException($"Series {positions.Count + 1} has no name. Give every series a name.");
            }

            if (!positions.TryAdd(name, positions.Count))
            {
                throw new SpilloverException($"The name '{name}' is used twice. Give each series its own name.");
            }
        }

        if (Count == 0)
        {
            throw new SpilloverException("No series is left. Keep at least one.");
        }
    }

    public DataSource Source { get; }

    public bool IsSimulated => Source == DataSource.Simulated;

    public int Count => names.Length;

    public string this[int index] => names[index];

    /// <summary>Names that came from a result keep the mark of its source.</summary>
    public static Labels Of(IEnumerable<string> names) => names as Labels ?? new(names);

    public static Labels Numbered(int count, int first) =>
        new(Enumerable.Range(first, count).Select(i => Invariant($"{i}")));

    public Labels With(IEnumerable<string> others) => new(others, Source);

    public bool Has(string name) => positions.ContainsKey(name);

    /// <summary>The name as it is spelled here, if it is there exactly or, in another case, just once.</summary>
    public string? Find(string name)
    {
        if (Has(name))
        {
            return name;
        }

        string[] alike = Array.FindAll(names, known => known.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        return alike.Length == 1 ? alike[0] : null;
    }

    public int IndexOf(string name)
    {
        if (Find(name) is not string known)
        {
            throw new SpilloverException($"Nothing is named '{name}'. Choose from: {Wording.List(names, 25)}.");
        }

        return positions[known];
    }

    /// <summary>
    /// Refuses a result, made outside the engine, that is about other series or has them in another order.
    /// </summary>
    public void RequireSame(IReadOnlyList<string> others, string what)
    {
        if (!others.SequenceEqual(names))
        {
            throw new SpilloverException(
                $"{what} is of {Wording.List(others)}, and the data hold {Wording.List(names)}. "
                    + "Give it the data's names, in the data's order."
            );
        }
    }

    public string Cell(int flatIndex) => $"row '{names[flatIndex / Count]}', column '{names[flatIndex % Count]}'";

    public string Caption(string title) => Source.Caption(title);

    public IEnumerator<string> GetEnumerator() => names.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
