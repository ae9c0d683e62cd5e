using Spillover.Methods;

namespace Spillover.Rendering;

/// <summary>What a methods paragraph says of the data, and of the steps from prices to the fitted series.</summary>
internal static class DataSentences
{
    public static IEnumerable<MethodSentence> Of(Analysis analysis)
    {
        var returns = analysis.Returns;
        var scenario = analysis.Scenario;
        if (SourceOf(returns.Labels.Source) is { } source)
        {
            yield return new(source);
        }

        yield return new($"We study {returns.Width} series: {Wording.And(returns.Assets)}");
        yield return new("We keep the dates on which every series has a value, and fill in none");
        foreach (var sentence in PriceSteps(scenario, returns.Assets).Concat(ReturnSteps(scenario, returns.Assets)))
        {
            yield return sentence;
        }

        string period = returns.Timeline.IsDated ? $", from {returns.Timeline.Period}" : "";
        yield return new(Invariant($"This leaves {returns.RowCount:N0} observations of each series{period}"));
    }

    private static string? SourceOf(DataSource source) =>
        source switch
        {
            DataSource.Simulated => "The data are simulated, so the results are not facts about markets",
            DataSource.Record or DataSource.Recorded =>
                "The results come from a record of the data's moments and rolling tables, not from the prices",
            _ => null,
        };

    private static string[] Among(IReadOnlyList<string> assets, IReadOnlyList<string> named) =>
        [.. assets.Intersect(named, StringComparer.OrdinalIgnoreCase)];

    private static IEnumerable<MethodSentence> PriceSteps(Scenario scenario, IReadOnlyList<string> assets)
    {
        bool usesVariances = scenario.Transform is Transform.Parkinson or Transform.Realized;
        if (Among(assets, scenario.Invert) is [_, ..] inverted && !usesVariances)
        {
            yield return new($"We take the reciprocal of the prices of {Wording.And(inverted)}");
        }

        if (scenario.SkipDates.Count > 0)
        {
            yield return new($"We leave out the prices of {Wording.And(scenario.SkipDates.Select(Wording.Iso))}");
        }

        if (scenario.Every != Sampling.Row)
        {
            yield return new($"We take the last price of each {Wording.Word(scenario.Every)}");
        }

        yield return scenario.Transform switch
        {
            Transform.Simple => new("We use simple returns, in percent"),
            Transform.Log => new("We use log returns, in percent"),
            Transform.Difference => new("We use first differences"),
            Transform.Parkinson => new("We use the log of the high-low variance", References.Parkinson),
            Transform.Realized => new(
                "We use the log of realized variance, without the overnight return",
                References.Realized
            ),
            _ => new("We use the values as they are given"),
        };
    }

    private static IEnumerable<MethodSentence> ReturnSteps(Scenario scenario, IReadOnlyList<string> assets)
    {
        if (scenario.Sign != ReturnSign.Both)
        {
            yield return scenario.Sign switch
            {
                ReturnSign.Positive => new("We set the negative ones to zero"),
                ReturnSign.Negative => new("We set the positive ones to zero"),
                _ => new("We take their absolute values"),
            };
        }

        if (scenario.FurtherTransform is { } further)
        {
            yield return further is Garch
                ? new(
                    "We replace each series by the log of its GARCH(1,1) variance, fitted to the whole sample",
                    References.Garch
                )
                : new($"We then apply our own transform, {further}");
        }

        if (Among(assets, scenario.Earlier) is [_, ..] moved && scenario.EarlierBy != 0)
        {
            string distance = Wording.Count(Math.Abs(scenario.EarlierBy), "observation");
            yield return new(
                $"We move {Wording.And(moved)} {distance} {(scenario.EarlierBy > 0 ? "earlier" : "later")}"
            );
        }
    }
}
