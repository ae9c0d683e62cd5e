using System.Text.RegularExpressions;

namespace Spillover.Reports;

/// <summary>The engine's messages name settings as C# does. Where flags are typed, they should name flags.</summary>
internal static partial class SettingNames
{
    private static readonly Dictionary<string, string> Flags = new()
    {
        ["Scenario.Assets"] = "--columns",
        ["Scenario.Window = null"] = "--no-rolling",
        ["Scenario.Groups"] = "--group",
        ["Scenario.Estimator"] = "--model",
        ["Scenario.FurtherTransform"] = "--transform",
        ["Scenario.LagCriterion"] = "--lags",
        ["ElasticNetVar"] = "--model elastic-net",
        ["ChanceOptions.Draws"] = "--chance",
        ["BootstrapOptions.Draws"] = "--bootstrap",
        ["BootstrapOptions.BlockLength"] = "--block",
        ["TvpVar.CoefficientMemory"] = "--kappa1",
        ["TvpVar.CovarianceMemory"] = "--kappa2",
        ["TvpVar.MinnesotaVariance"] = "--prior-variance",
    };

    public static string AsFlags(string message) => Setting().Replace(message, FlagFor);

    private static string FlagFor(Match setting)
    {
        // "Scenario.To = 2020-03-01" becomes "--to 2020-03-01".
        string name = setting.Value.TrimEnd(' ', '=');
        if (Flags.TryGetValue(name, out string? irregular))
        {
            return irregular;
        }

        string word = Wording.Word(setting.Groups["member"].Value);
        if (setting.Groups["type"].Value == nameof(Transform))
        {
            return $"--transform {word}";
        }

        string flag = $"--{word}";
        bool exists = AnalysisRequest.Flags.Any(known => known.Name == flag);
        return exists ? flag : setting.Value;
    }

    [GeneratedRegex(
        @"\bScenario\.Window = null|\bElasticNetVar\b(?!\.[A-Z])"
            + @"|\b(?<type>Scenario|Transform|KernelOptions|BootstrapOptions|TvpVar|QuantileVar|ElasticNetVar"
            + "|MarkovSwitchingVar|RSquared|PortfolioOptions|ChanceOptions)"
            + @"\.(?<member>[A-Z]\w+)( =(?= ))?"
    )]
    private static partial Regex Setting();
}
