namespace Spillover.Reports;

/// <summary>Where flags are typed, messages should name flags, not the settings of C#.</summary>
internal static class SettingNames
{
    /// <summary>Until the scope is disposed, messages name flags.</summary>
    public static Setting.Scope AsFlags() => Setting.SpelledBy(Spelling);

    private static string? Spelling(Setting setting)
    {
        if (AnalysisRequest.Flags.FirstOrDefault(flag => flag.Sets?.Name == setting.Name) is not { Name: var flag })
        {
            return null;
        }

        return setting.Value switch
        {
            null => flag,
            Enum choice => $"{flag} {Wording.Word(choice.ToString())}",
            Type estimator => $"{flag} {Model.Of(estimator)?.Name}",
            var value => Invariant($"{flag} {value}"),
        };
    }
}
