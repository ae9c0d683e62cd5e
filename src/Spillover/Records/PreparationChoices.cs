namespace Spillover;

/// <summary>The part of a scenario that makes returns of prices.</summary>
internal static class PreparationChoices
{
    private static readonly Scenario Usual = new();

    /// <summary>The scenario without the choice of series, and without all that follows the returns.</summary>
    /// <remarks>What is not named here stays, so a new setting is refused on a record until it is known to be safe.</remarks>
    public static Scenario Of(Scenario scenario, Labels series)
    {
        string[] Among(IEnumerable<string> names) => [.. series.Intersect(names.Select(series.Find)).OfType<string>()];

        string[] shifted = scenario.EarlierBy == 0 ? [] : Among(scenario.Earlier);
        return scenario with
        {
            Name = Usual.Name,
            Assets = [],
            Without = [],
            Invert = Among(scenario.Invert),
            Earlier = shifted,
            EarlierBy = shifted.Length == 0 ? Usual.EarlierBy : scenario.EarlierBy,
            Lags = Usual.Lags,
            LagCriterion = Usual.LagCriterion,
            Horizon = Usual.Horizon,
            Window = Usual.Window,
            Estimator = Usual.Estimator,
            Identification = Usual.Identification,
            Kernel = Usual.Kernel,
            SignificantEdges = false,
            Bands = null,
            Groups = [],
        };
    }

    /// <summary>The first setting in which two scenarios differ; null if they are the same.</summary>
    public static Setting? FirstDifference(Scenario one, Scenario other)
    {
        var settings = typeof(Scenario).GetProperties();
        var differing = Array.Find(settings, setting => !Equals(setting.GetValue(one), setting.GetValue(other)));
        return differing is null ? null : Setting.OfScenario(differing.Name);
    }
}
