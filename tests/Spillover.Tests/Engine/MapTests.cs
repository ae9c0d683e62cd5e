namespace Spillover.Tests;

public class MapTests
{
    private static readonly ConnectednessSeries Rolling = ConnectednessSeries.Rolling(Samples.Returns(), 40, 1);

    [Fact]
    public void Values_are_joined_by_name_in_whatever_order_they_come()
    {
        var mapped = Rolling.Map(table =>
        {
            string[] highestFirst = [.. table.Assets.OrderByDescending(asset => table.Net[asset])];
            return new(highestFirst, highestFirst.Select(asset => table.Net[asset]), "Sorted NET");
        });

        Assert.All(Rolling.Assets, asset => Close(Rolling.Net[asset], mapped[asset], 0));
    }

    [Fact]
    public void A_name_that_a_date_lacks_is_missing_there()
    {
        var leaders = Rolling.Map(table => new([table.Net.Highest], [1], "Leads"));

        Assert.True(leaders.Assets.Count > 1);
        for (int position = 0; position < Rolling.Count; position++)
        {
            string leader = Rolling.Net.Row(position).Highest;
            Close(leaders.Assets.Select(asset => asset == leader ? 1 : double.NaN), leaders.Row(position));
        }
    }

    [Fact]
    public void Without_a_control_the_measure_is_called_in_order_on_one_thread()
    {
        List<double> seen = [];
        HashSet<int> threads = [];

        Rolling.Map(table =>
        {
            seen.Add(table.Tci);
            threads.Add(Environment.CurrentManagedThreadId);
            Thread.Sleep(1);
            return table.Net;
        });

        Close(Rolling.Tci["TCI"], seen, 0);
        Assert.Single(threads);
    }

    [Fact]
    public void The_notes_of_the_values_are_kept()
    {
        var mapped = Rolling.Map(table => Measure.Net.Of(table.Labels, table.Net.Values, ["Only a guess."]));

        Assert.Contains("In every window: Only a guess.", mapped.Notes);
    }
}
