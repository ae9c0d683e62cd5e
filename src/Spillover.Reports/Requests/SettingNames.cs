namespace Spillover.Reports;

/// <summary>The engine's messages name settings as C# does. Where flags are typed, they should name flags.</summary>
internal static class SettingNames
{
    private static readonly Dictionary<string, string> Flags = new()
    {
        ["Scenario.Assets"] = "--columns",
        ["Scenario.Window = null"] = "--no-rolling",
        ["Scenario.Groups"] = "--group",
        ["Scenario.Estimator"] = "--model",
        ["Scenario.FurtherTransform"] = "--transform",
        ["Scenario.LagCriterion"] = "--lags",
        ["ChanceOptions.Draws"] = "--chance",
        ["BootstrapOptions.Draws"] = "--bootstrap",
        ["BootstrapOptions.BlockLength"] = "--block",
        ["TvpVar.CoefficientMemory"] = "--kappa1",
        ["TvpVar.CovarianceMemory"] = "--kappa2",
        ["TvpVar.MinnesotaVariance"] = "--prior-variance",
    };

    /// <summary>Until the scope is disposed, messages name flags.</summary>
    public static Setting.Scope AsFlags() => Setting.SpelledBy(Spelling);

    private static string? Spelling(Setting setting)
    {
        string flag = Flags.GetValueOrDefault(setting.Name) ?? $"--{Wording.Word(setting.Name.Split('.')[^1])}";
        return setting.Value switch
        {
            _ when AnalysisRequest.Flags.All(known => known.Name != flag) => null,
            null => flag,
            Enum choice => $"{flag} {Wording.Word(choice.ToString())}",
            Type estimator => $"{flag} {Wording.Word(Models.Of(estimator))}",
            var value => Invariant($"{flag} {value}"),
        };
    }
}
