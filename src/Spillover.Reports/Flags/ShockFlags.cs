using Spillover.Methods;

namespace Spillover.Reports;

/// <summary>The flags for how shocks are told apart.</summary>
internal static class ShockFlags
{
    private const string Uncorrelated = "uncorrelated";

    public static readonly IReadOnlyList<Flag<Scenario>> All =
    [
        new(
            "--identification",
            $"{FlagText.Choices<Identification>()}|{Uncorrelated}",
            "How shocks are told apart.",
            WithIdentification
        )
        {
            Default = "generalized",
            ValuesIn = scenario =>
                scenario.Estimator is UncorrelatedShocks ? [Uncorrelated] : FlagText.Write(scenario.Identification),
            Sets = Setting.Identification,
            Label = "Shocks",
        },
        new("--impact", "1,0/0.5,1", "Your own impact matrix, row by row; a column is a shock.", WithImpact)
        {
            ValuesIn = ImpactIn,
        },
    ];

    private static Scenario WithIdentification(Scenario scenario, string text)
    {
        if (text.Equals(Uncorrelated, StringComparison.OrdinalIgnoreCase))
        {
            return Under(new UncorrelatedShocks(), scenario);
        }

        var identification = FlagText.Choice<Identification>(text, Uncorrelated);
        return scenario with { Estimator = scenario.BareEstimator(), Identification = identification };
    }

    private static Scenario WithImpact(Scenario scenario, string text)
    {
        static double[] Row(string numbers) => Array.ConvertAll(FlagText.List(numbers), FlagText.Number);
        return Under(new GivenShocks { Impact = Array.ConvertAll(text.Split('/'), Row) }, scenario);
    }

    private static string[] ImpactIn(Scenario scenario) =>
        scenario.Estimator is GivenShocks given ? [string.Join('/', given.Impact.SelectMany(FlagText.Write))] : [];

    private static Scenario Under(ShockRule rule, Scenario scenario) =>
        scenario with
        {
            Estimator = rule with { Estimator = scenario.BareEstimator() },
            Identification = Identification.Generalized,
        };
}
