namespace Spillover.Rendering;

/// <summary>What an analysis found, in a few plain sentences. None ranks what the standard errors do not.</summary>
/// <param name="analysis">The analysis.</param>
/// <param name="floor">What chance alone gives, if that was computed.</param>
/// <param name="jackknife">The errors of the full sample, if they were computed.</param>
/// <param name="means">The means over time with their errors, if there are rolling results.</param>
internal sealed class Findings(Analysis analysis, ChanceFloor? floor, JackknifeResult? jackknife, RollingMeans? means)
{
    private const int MostNames = 6;

    /// <summary>The means, unless their runs are so short that the errors are too small.</summary>
    private RollingMeans? SoundMeans => means is { Warnings.Count: 0 } ? means : null;

    private bool IsWithinChance => analysis.Table.Tci <= floor?.Tci95;

    public IEnumerable<string> Sentences()
    {
        yield return Connectedness();
        yield return Directions();
        yield return Rankings();
        if (analysis.HasRolling)
        {
            yield return Peak();
        }

        yield return "These are shares of variance: they do not show that one series causes another.";
    }

    private static string Names(IEnumerable<string> assets)
    {
        string[] all = [.. assets];
        return all.Length > MostNames ? $"{all.Length} series" : Wording.And(all);
    }

    private static string Doing(string[] assets, string verb) =>
        assets.Length == 0 ? $"no series {verb}s" : $"{Names(assets)} {verb}{(assets.Length == 1 ? "s" : "")}";

    private static string Established(string basis, AssetValues lower, AssetValues upper)
    {
        string[] transmitters = [.. lower.Assets.Where(asset => lower[asset] > 0)];
        string[] receivers = [.. upper.Assets.Where(asset => upper[asset] < 0)];
        string[] others = [.. lower.Assets.Except(transmitters).Except(receivers)];
        if (others.Length == lower.Count)
        {
            return $"{basis}, no series' NET can be told from zero at 95%, so none is shown to transmit or receive.";
        }

        string rest = others.Length == 0 ? "" : $"; the NET of {Names(others)} cannot be told from zero";
        return $"{basis}, and at 95%, {Doing(transmitters, "transmit")} on balance and {Doing(receivers, "receive")}{rest}.";
    }

    private string Connectedness()
    {
        string basis = analysis.Scenario.Estimator.VariesInTime ? "On average over time" : "In the full sample";
        string variance = analysis.Scenario.Estimator.FitsVar ? "forecast error variance" : "variance";
        string total = Invariant($"Total connectedness is {analysis.Table.Tci:F2}%");
        string meaning =
            $"{total}: {basis.ToLowerInvariant()}, that share of a series' {variance} comes from the others";
        if (floor is null)
        {
            return $"{meaning}. Chance alone gives some too, which was not computed for this run.";
        }

        string verdict = IsWithinChance ? "That cannot be told from chance" : "That is more than chance";
        return Invariant(
            $"{meaning}. {verdict}, which gives {floor.Tci:F2}% and stays under {floor.Tci95:F2}% in 95% of draws."
        );
    }

    private string Directions()
    {
        if (IsWithinChance)
        {
            return "So no series is named as a transmitter or a receiver.";
        }

        if (SoundMeans is { } sound)
        {
            return Established("On average over time", sound.Lower.Net, sound.Upper.Net);
        }

        if (jackknife is not null)
        {
            return Established("In the full sample", jackknife.Lower.Net, jackknife.Upper.Net);
        }

        var net = analysis.Table.Net;
        string transmit = Doing([.. net.Assets.Where(asset => net[asset] > 0)], "transmit");
        string receive = Doing([.. net.Assets.Where(asset => net[asset] < 0)], "receive");
        return $"As estimated, {transmit} on balance and {receive}, but these signs have not been tested: the jackknife does that.";
    }

    private string Rankings()
    {
        if (SoundMeans is not { } sound || IsWithinChance)
        {
            string reason = means is null ? "that takes rolling results" : "there are too few dates for sound errors";
            return IsWithinChance ? "No ranking is claimed either." : $"No ranking is established, since {reason}.";
        }

        IEnumerable<(string? Asset, string Place)> PlacesOf(Measure measure) =>
            [
                (sound.Highest(measure), $"the highest {measure.Label()}"),
                (sound.Lowest(measure), $"the lowest {measure.Label()}"),
            ];

        var held = Measures.Headline.SelectMany(PlacesOf).Where(place => place.Asset is not null);
        string[] claims =
        [
            .. held.GroupBy(place => place.Asset, place => place.Place)
                .Select(own => $"{own.Key} has {Wording.And(own)}"),
        ];
        string measures = Wording.And(Measures.Headline.Select(measure => measure.Label()));
        return claims.Length == 0
            ? $"Among the means over time of {measures}, no highest or lowest place is established at 95%."
            : $"Among the means over time of {measures}, only this is established at 95%: {string.Join("; ", claims)}.";
    }

    private string Peak()
    {
        var rolling = analysis.Rolling;
        double highest = rolling.Tci.Max()[0];
        int position = Array.IndexOf(rolling.Tci.Values, highest);
        string date = rolling.Tci.Timeline.Label(position);
        string when = analysis.Scenario.Estimator.VariesInTime ? $"at {date}" : $"in the window that ends at {date}";
        string doubt = rolling.Unstable.Contains(position)
            ? "; the VAR is not stable there, so that may be an artefact"
            : "";
        string chance = floor?.RollingTci is double level ? Invariant($" and {level:F2}% by chance alone") : "";
        return Invariant(
            $"The index peaked at {highest:F2}% {when}, against a mean of {rolling.Tci.Mean()[0]:F2}%{chance}{doubt}."
        );
    }
}
