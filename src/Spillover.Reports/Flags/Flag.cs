namespace Spillover.Reports;

/// <summary>A choice made by text, the same in the shell, the magic and the browser.</summary>
/// <param name="Name">The flag, such as --window.</param>
/// <param name="Value">How help shows its value; null for a switch.</param>
/// <param name="Help">What it does.</param>
internal record Flag(string Name, string? Value, string Help)
{
    public bool Repeats { get; init; }
}

/// <summary>A flag, and the change that it makes to some settings.</summary>
internal record Flag<TSettings>(string Name, string? Value, string Help, Func<TSettings, string, TSettings> Apply)
    : Flag(Name, Value, Help)
{
    /// <summary>Applies each value given for the flag, and puts its name before any complaint.</summary>
    public TSettings ApplyAll(TSettings settings, IEnumerable<string> values)
    {
        foreach (string text in values)
        {
            settings = FlagText.Of(Name, () => Apply(settings, text));
        }

        return settings;
    }
}
