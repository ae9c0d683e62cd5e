namespace Spillover.Tests;

/// <summary>The index quotes these without computing them, so they must be what the real prices give.</summary>
public class RecordedFindingsTests
{
    private static string Folder => Places.Reference("prices");

    [Fact]
    public void The_net_spillovers_at_noon_are_those_of_the_noon_rates()
    {
        var computed = Paper.Baseline.Run(Paper.NoonPrices(Folder)).Table.Net;

        Assert.All(computed.Assets, asset => AssertRecorded($"noon NET {asset}", computed[asset]));
    }

    [Fact]
    public void The_chance_floor_and_the_corrected_index_are_those_of_the_papers_prices()
    {
        var analysis = Paper.Baseline.Run(Paper.Prices(Folder));

        AssertRecorded("chance rolling TCI", analysis.ChanceFloor().RollingTci ?? double.NaN);
        AssertRecorded("corrected rolling TCI", analysis.JackknifeRolling().Corrected.Tci.Mean()[0]);
    }

    private static void AssertRecorded(string name, double computed)
    {
        string recorded = RecordedFindings.Text(name);
        Assert.True(PrintedFigure.RoundsTo(computed, recorded), $"{name} is {computed}, and recorded as {recorded}.");
    }
}
