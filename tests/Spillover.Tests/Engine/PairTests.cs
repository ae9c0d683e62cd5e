namespace Spillover.Tests;

public class PairTests
{
    private static readonly AssetGroup[] Halves = [new("First", "S0", "S1"), new("Second", "S2", "S3")];

    private static ConnectednessSeries Simulated { get; } =
        ConnectednessSeries.Rolling(Samples.Returns(rows: 90), window: 60, lags: 1);

    [Fact]
    public void The_reported_pairs_have_their_known_values()
    {
        var returns = PriceFiles.Read(Places.Input("wishes/prices.csv")).Close.Returns();
        var rolling = ConnectednessSeries.Rolling(returns, window: 200, lags: 1);
        var grouped = rolling.Grouped(new("G1", "A", "B"), new("G2", "C"), new("G3", "D"));

        Assert.Equal(new DateOnly(2020, 7, 13), rolling.Dates[^1]);
        Assert.Equal(2.4264, rolling.NetPairwise()["A → B"][^1], 4);
        Assert.Equal(15.8552, grouped.GrossPairwise()["G1 → G2"][^1], 4);
        Assert.Equal(23.58, rolling.MeanTable().Tci, 2);
    }

    [Fact]
    public void Dominated_partners_and_the_parts_of_tci_are_those_of_R()
    {
        var data = Peers.Data("dy2012");
        AssetGroup[] groups = [new("A", [.. data.Assets.Take(2)]), new("B", [.. data.Assets.Skip(2)])];
        var table = VarModel.Fit(data, lags: 4).Connectedness();
        var parts = ConnectednessSeries.Rolling(data, window: 200, lags: 4).SplitTci(groups).Mean();

        Close(Peers.Expected("dy2012_generalized_directional").Column(3), table.DominatedPartners());
        Assert.Equal(Peers.Scalar("dy2012_rolling_w200_mean_internal_TCI"), parts["Internal"], 8);
        Assert.Equal(Peers.Scalar("dy2012_rolling_w200_mean_external_TCI"), parts["External"], 8);
    }

    [Fact]
    public void A_typed_table_gives_the_values_worked_by_hand()
    {
        var fuels = new AssetGroup("Fuels", "Oil", "Gas");

        Close([2, 1, 0], Samples.Energy.DominatedPartners());
        Close([(10 + 30) / 2.0, 0], Samples.Energy.WithinGroups(fuels));
        Assert.Equal((10 + 30) / 3.0, Samples.Energy.InternalTci(fuels), 12);
    }

    [Fact]
    public void Every_edge_has_one_driver_and_tci_is_the_sum_of_its_two_parts() =>
        Samples.ForAllTables(table =>
        {
            var group = new AssetGroup("Two", "S0", "S1");
            int edges = table.NetNetwork().Positive.Values.Count(weight => weight > 0);

            Assert.Equal(edges, table.DominatedPartners().Sum());
            Assert.Equal(table.Tci, table.InternalTci(group) + table.ExternalTci(group), 10);
        });

    [Fact]
    public void Each_date_agrees_with_the_table_of_that_date()
    {
        ConnectednessTable[] tables = [.. Enumerable.Range(0, Simulated.Count).Select(Simulated.Table)];

        Close(tables.Select(table => table.NetNetwork().Pairwise["S1", "S3"]), Simulated.NetPairwise()["S1 → S3"]);
        Close(tables.Select(table => table["S1", "S3"]), Simulated.GrossPairwise()["S3 → S1"]);
        Close(tables.Select(table => table.PairwiseIndex()["S0", "S2"]), Simulated.PairwiseIndex()["S0 ↔ S2"]);
        Close(tables.Select(table => table.DominatedPartners()["S2"]), Simulated.DominatedPartners()["S2"]);
        Close(tables.Select(table => table.WithinGroups(Halves)["Second"]), Simulated.WithinGroups(Halves)["Second"]);
        Close(tables.Select(table => table.InternalTci(Halves)), Simulated.SplitTci(Halves)["Internal"]);
        Close(tables.Select(table => table.ExternalTci(Halves)), Simulated.SplitTci(Halves)["External"]);
    }

    [Fact]
    public void Chosen_pairs_keep_their_order_and_direction_and_come_once()
    {
        var chosen = Simulated.NetPairwise(("S3", "S1"), ("s3", "S1"), ("S0", "S1"));

        Assert.Equal(["S3 → S1", "S0 → S1"], chosen.Assets);
        Close(Simulated.NetPairwise()["S1 → S3"].Select(net => -net), chosen["S3 → S1"]);
        Assert.Equal(6, Simulated.NetPairwise().Assets.Count);
        Assert.Equal(12, Simulated.GrossPairwise().Assets.Count);
    }

    [Fact]
    public void A_pair_that_changes_sides_is_strong_and_its_usual_driver_comes_first()
    {
        // Oil drives Gas by 20 and then Gas drives Oil by 25; Oil drives Power by 10 and Gas drives it by 30.
        var reversed = ConnectednessTable.FromPercent(
            Samples.Energy.Assets,
            new double[,]
            {
                { 65, 30, 5 },
                { 5, 85, 10 },
                { 15, 40, 45 },
            }
        );
        var series = ConnectednessSeries.FromTables([(new(2020, 1, 1), Samples.Energy), (new(2020, 1, 2), reversed)]);

        Assert.Equal([("Gas", "Power"), ("Gas", "Oil")], series.StrongestPairs(2));
        Assert.Equal(3, series.StrongestPairs().Count);
    }

    [Fact]
    public void A_window_that_could_not_be_estimated_has_no_pairs()
    {
        var stalled = Samples.Returns(rows: 120).Change((row, column, value) => column == 0 && row < 70 ? 0 : value);
        var rolling = ConnectednessSeries.Rolling(stalled, window: 60, lags: 1);
        Panel[] panels = [rolling.NetPairwise(), rolling.DominatedPartners(), rolling.WithinGroups(Halves)];

        Assert.Contains(0, rolling.Missing);
        Assert.All(panels, panel => Assert.All(panel.Row(0), value => Assert.True(double.IsNaN(value))));
        Assert.All(panels, panel => Assert.Contains(panel.Notes, note => note.Contains("could not be estimated")));
        Assert.All(rolling.NetPairwise(rolling.StrongestPairs()).Mean(), mean => Assert.True(mean > 0));
    }

    [Fact]
    public void Pairs_of_simulated_data_say_so()
    {
        var rolling = ConnectednessSeries.Rolling(Samples.Market(3).Simulate(80, seed: 1), window: 60, lags: 1);

        Assert.Contains("simulated data", rolling.PairwiseIndex().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_pair_needs_two_known_series()
    {
        Refused(() => Simulated.NetPairwise(("S0", "S0")), "'S0' is paired with itself");
        Refused(() => Simulated.PairwiseIndex(("S0", "Gold")), "Nothing is named 'Gold'", "S0, S1, S2, S3");
        Refused(() => Simulated.StrongestPairs(0), "The number of pairs is 0");
    }
}
