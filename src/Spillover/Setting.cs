namespace Spillover;

/// <summary>
/// A choice that a message names. Put one in an interpolated string, and it reads as its reader would type it: as C#,
/// unless a host has set a spelling of its own, much as a number follows the current culture.
/// </summary>
/// <param name="Name">The property, as in <c>Scenario.Window</c>.</param>
/// <param name="Value">What to set it to: text, a member of an enum, or the type of an estimator.</param>
internal sealed record Setting(string Name, object? Value = null)
{
    private static readonly AsyncLocal<Func<Setting, string?>?> Spelling = new();

    public static Setting Assets => OfScenario(nameof(Scenario.Assets));

    public static Setting Without => OfScenario(nameof(Scenario.Without));

    public static Setting From => OfScenario(nameof(Scenario.From));

    public static Setting To => OfScenario(nameof(Scenario.To));

    public static Setting SkipDates => OfScenario(nameof(Scenario.SkipDates));

    public static Setting Every => OfScenario(nameof(Scenario.Every));

    public static Setting Earlier => OfScenario(nameof(Scenario.Earlier));

    public static Setting Lags => OfScenario(nameof(Scenario.Lags));

    public static Setting Window => OfScenario(nameof(Scenario.Window));

    public static Setting NoWindow => new($"{Window.Name} = null");

    public static Setting Identification => OfScenario(nameof(Scenario.Identification));

    public static Setting Of<TOwner>(string property) => new($"{typeof(TOwner).Name}.{property}");

    public static Setting OfScenario(string property) => Of<Scenario>(property);

    public static Setting Of(Transform transform) => OfScenario(nameof(Scenario.Transform)).At(transform);

    public static Setting Model<TEstimator>() => OfScenario(nameof(Scenario.Estimator)).At(typeof(TEstimator));

    /// <summary>Spells settings another way in all work that starts here, until the scope is disposed.</summary>
    /// <param name="spelling">Gives null for a setting that it has no word for.</param>
    public static Scope SpelledBy(Func<Setting, string?> spelling)
    {
        var scope = new Scope(Spelling.Value);
        Spelling.Value = spelling;
        return scope;
    }

    /// <summary>The same setting with a value.</summary>
    public Setting At(object value) => this with { Value = value };

    public override string ToString() => Spelling.Value?.Invoke(this) ?? InCSharp();

    private string InCSharp() =>
        Value switch
        {
            null => Name,
            Enum choice => $"{choice.GetType().Name}.{choice}",
            Type estimator => estimator.Name,
            _ => Invariant($"{Name} = {Value}"),
        };

    internal readonly struct Scope(Func<Setting, string?>? previous) : IDisposable
    {
        public void Dispose() => Spelling.Value = previous;
    }
}
