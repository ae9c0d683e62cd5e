namespace Spillover.Tests;

public class GroupTests
{
    private static readonly AssetGroup Four = new("Four", "S0", "S1", "S2", "S3");

    [Fact]
    public void A_grouped_cell_is_a_block_over_the_size_of_its_row_group()
    {
        var fuel = new AssetGroup("Fuel", "Oil", "Gas");

        Close([92.5, 7.5, 55, 45], Samples.Energy.Grouped(fuel).Percent);
        Close([40, -40], Samples.Energy.SummedNet(fuel));
        Assert.Equal(70 / 3.0, Samples.Energy.ExternalTci(fuel), 1e-12);
    }

    [Fact]
    public void An_asset_in_two_groups_is_refused()
    {
        AssetGroup[] groups = [new("X", "Oil"), new("Y", "Oil", "Gas")];

        Refused(() => Samples.Energy.Grouped(groups), "'Oil'", "twice");
    }

    [Fact]
    public void Size_alone_makes_a_transmitter_and_the_table_says_so()
    {
        var grouped = Symmetric().Grouped(Four);

        Close([37.5, -37.5], grouped.Net);
        Close([0, 0], Symmetric().SummedNet(Four));
        Mentions(grouped, "Warning: The groups differ in size (Four 4, S4 1)", "Four 0.00, S4 0.00");
        Mentions(grouped.Roles(), "differ in size");
    }

    [Fact]
    public void Groups_of_one_size_get_no_warning()
    {
        var table = Samples.Market(4).Connectedness();

        var grouped = table.Grouped(new AssetGroup("X", "S0", "S1"), new AssetGroup("Y", "S2", "S3"));

        Assert.Empty(grouped.Notes);
    }

    [Fact]
    public void A_grouped_series_is_the_grouped_table_of_each_date()
    {
        var rolling = ConnectednessSeries.Rolling(Samples.Returns(5), 100, 1);

        var grouped = rolling.Grouped(Four);

        Close(rolling.Table(17).Grouped(Four).Percent, grouped.Table(17).Percent, 0);
        Close(rolling.Table(17).SummedNet(Four), rolling.SummedNet(Four).Row(17), 0);
        Mentions(Assert.Single(grouped.Warnings), "differ in size");
        Mentions(grouped, Invariant($"Four {rolling.SummedNet(Four).Mean()["Four"]:F2}"));
    }

    [Fact]
    public void Grouping_keeps_the_warnings_of_thin_and_missing_windows()
    {
        var pegged = Samples.Returns().Change((row, column, value) => column == 1 && row >= 380 ? 0 : value);
        var rolling = ConnectednessSeries.Rolling(pegged, 12, 1);

        var grouped = rolling.Grouped(new AssetGroup("X", "S0", "S1"), new AssetGroup("Y", "S2", "S3"));

        Assert.Equal(rolling.Warnings, grouped.Warnings);
        Mentions(grouped, "11 equations for 5 coefficients", "'S1' is constant");
    }

    private static ConnectednessTable Symmetric()
    {
        double[] cells = Dense.Fill(5, 5, (i, j) => i == j ? 50 : 12.5);
        return ConnectednessTable.FromPercent(Samples.Names(5), Dense.ToMatrix(cells, 5).ToArray());
    }
}
