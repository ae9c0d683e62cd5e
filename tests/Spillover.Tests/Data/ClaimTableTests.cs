namespace Spillover.Tests;

public class ClaimTableTests
{
    private static readonly ClaimTable Empty = new(series => new Dictionary<string, bool>
    {
        ["Oil leads"] = series.Net.Mean().Highest == "Oil",
        ["Has three assets"] = series.Assets.Count == 3,
    });

    private static ConnectednessSeries OilLeads { get; } = Named("Oil", "Gas", "Power");

    private static ConnectednessSeries GasLeads { get; } = Named("Gas", "Oil", "Power");

    [Fact]
    public void Each_what_if_gets_a_verdict_on_each_claim()
    {
        var claims = Empty.With("Base", OilLeads).With("Swapped", GasLeads);
        var marked = claims.Marked();

        Assert.Matches("Base +holds +holds\nSwapped +fails +holds", claims.ToString());
        Assert.Equal(["Swapped"], claims.FailsUnder("Oil leads"));
        Assert.Equal(("✓", "✗"), (marked.Mark(0, 1)?.Text, marked.Mark(1, 1)?.Text));
    }

    [Fact]
    public void A_claim_that_holds_within_sampling_error_is_unsure_and_gets_no_tick()
    {
        static Dictionary<string, bool> Verdicts(params bool[] holds) =>
            holds.Index().ToDictionary(claim => $"Claim {claim.Index}", claim => claim.Item);

        var empty = new ClaimTable(_ => Verdicts(true, true, false, true), _ => Verdicts(true, false, false));

        var claims = empty.With("Base", OilLeads);

        Assert.Matches("Base +established +unsure +fails +holds", claims.ToString());
        Assert.Equal(
            ["✓", "?", "✗", "✓"],
            Enumerable.Range(1, 4).Select(claim => claims.Marked().Mark(0, claim)?.Text)
        );
    }

    [Fact]
    public void Over_draws_a_claim_needs_nineteen_in_twenty()
    {
        var claims = Empty
            .With("Once wrong", Enumerable.Repeat(OilLeads, 19).Append(GasLeads))
            .With("Twice wrong", Enumerable.Repeat(OilLeads, 18).Append(GasLeads).Append(GasLeads));

        Assert.Equal(["Twice wrong"], claims.FailsUnder("Oil leads"));
        Assert.Matches("Once wrong +19 of 20 +20 of 20", claims.ToString());
    }

    [Fact]
    public void A_claim_that_a_row_leaves_out_neither_holds_nor_fails()
    {
        var claims = Empty.With("Base", OilLeads).With("Typed", new Dictionary<string, bool> { ["Oil leads"] = false });

        Assert.Matches("Typed +fails +not tested", claims.ToString());
        Assert.Empty(claims.FailsUnder("Has three assets"));
    }

    [Fact]
    public void A_comparison_gives_a_row_a_scenario_and_keeps_the_mark_of_simulated_data()
    {
        var scenario = Paper.Baseline with { To = new(2015, 6, 30) };
        var three = scenario with { Name = "Three", Assets = [.. Paper.Currencies.Take(3)] };

        var claims = Empty.With(scenario.Compare(SimulatedSample.Load(), three));

        Assert.Equal(["Baseline"], claims.FailsUnder("Has three assets"));
        Assert.Contains("(simulated data)", claims.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_claim_and_a_what_if_without_results_are_refused()
    {
        Refused(() => Empty.With("Base", OilLeads).FailsUnder("Gold leads"), "'Gold leads'", "Oil leads");
        Refused(() => Empty.With("Nothing", Array.Empty<ConnectednessSeries>()), "'Nothing' has no results");
    }

    private static ConnectednessSeries Named(params string[] assets)
    {
        var table = ConnectednessTable.FromPercent(assets, Samples.Energy.ToMatrix().ToArray());
        return ConnectednessSeries.FromTables([(new(2020, 1, 1), table)]);
    }
}
