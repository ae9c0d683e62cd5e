namespace Spillover.Reports;

/// <summary>The values given for a flag: none if it is absent, and an empty one for a switch.</summary>
internal delegate IEnumerable<string> FlagValues(string flag);

/// <summary>Another flag that must be given first, and the value that it must have, if any.</summary>
internal sealed record Prerequisite(string Flag, string? Value = null)
{
    public override string ToString() => $"{Flag} {Value}".TrimEnd();
}

/// <summary>
/// A choice made by text. The command line, the magic, the fields of analyze.html and the manual all follow from it.
/// </summary>
/// <param name="Name">The flag, such as --window.</param>
/// <param name="Value">How help shows its value, with any choices between bars; null for a switch.</param>
/// <param name="Purpose">What it does, in a sentence.</param>
internal record Flag(string Name, string? Value, string Purpose)
{
    public bool Repeats { get; init; }

    /// <summary>What holds without it, as it would be typed.</summary>
    public string? Default { get; init; }

    /// <summary>What an empty field suggests, where <see cref="Value"/> says too little.</summary>
    public string? Example { get; init; }

    public Prerequisite? Needs { get; init; }

    /// <summary>The setting that it changes, for which it stands in messages.</summary>
    public Setting? Sets { get; init; }

    /// <summary>What analyze.html calls it. Without a label it is folded away there, among the rarer choices.</summary>
    public string? Label { get; init; }

    /// <summary>What that page calls its choices, where their words say too little.</summary>
    public IReadOnlyDictionary<string, string> ChoiceLabels { get; init; } = new Dictionary<string, string>();

    public string Help
    {
        get
        {
            string needs = Needs is null ? "" : $" It needs {Needs}.";
            string usual = Default is null ? "" : $" Default: {Default}.";
            return Purpose + needs + usual;
        }
    }
}

/// <summary>A flag, and the change that it makes to some settings.</summary>
internal sealed record Flag<TSettings>(
    string Name,
    string? Value,
    string Purpose,
    Func<TSettings, string, TSettings> Apply
) : Flag(Name, Value, Purpose)
{
    /// <summary>The way back: the values that give some settings what they have, as they would be typed.</summary>
    public Func<TSettings, IEnumerable<string>> ValuesIn { get; init; } = _ => [];
}

internal static class FlagLists
{
    /// <summary>Applies each value given, in the order of the flags, and puts a flag's name before any complaint.</summary>
    public static T Apply<T>(this IEnumerable<Flag<T>> flags, T settings, FlagValues valuesOf)
    {
        foreach (var flag in flags)
        {
            foreach (string text in valuesOf(flag.Name))
            {
                settings = FlagText.Of(flag.Name, () => flag.Apply(settings, text));
            }
        }

        return settings;
    }

    public static bool Has(this FlagValues valuesOf, string flag) => valuesOf(flag).Any();
}
