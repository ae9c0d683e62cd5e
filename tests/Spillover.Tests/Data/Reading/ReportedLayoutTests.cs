namespace Spillover.Tests;

/// <summary>Invented files, each of which stands for a kind that was once misread or refused.</summary>
public sealed class ReportedLayoutTests
{
    private static readonly Scenario Plain = new() { Lags = 1, Window = null };

    [Theory]
    [InlineData("pivot-table.xlsx", "the sum of Japan, Chile, Kenya")]
    [InlineData("dates-across-no-corner.csv", "the dates run across")]
    [InlineData("gap-code.csv", "'-9.99'")]
    [InlineData("flag-column.csv", "'Crisis', a dummy")]
    [InlineData("year-by-month", "'Jan' to 'Dec' were read as one series")]
    [InlineData("quarters-with-t.csv", "read as quarters")]
    [InlineData("quarters-with-k-across.csv", "read as quarters")]
    public void The_result_is_that_of_the_clean_file(string file, string note)
    {
        var data = Read(file);
        AssertIsClean(Plain.Run(data));
        Mentions(string.Join('\n', data.Notes), note);
    }

    [Fact]
    public void Series_are_chosen_by_the_name_beside_their_code()
    {
        string[] names = ["Japan", "Chile", "Kenya"];
        AssertIsClean(Plain.Run(Read("name-beside-code.csv", new() { Columns = names })));
        AssertIsClean((Plain with { Assets = names }).Run(Read("name-beside-code.csv")));
        Assert.Equal(
            ["JPN", "KEN", "NOR"],
            (Plain with { Without = ["Chile"] }).Run(Read("name-beside-code.csv")).Returns.Assets
        );
    }

    [Fact]
    public void A_fault_before_the_period_does_not_matter()
    {
        const string File = "date-twice-before-the-period.csv";
        var scenario = Plain with { From = new(2022, 1, 3) };
        var data = Read(File, ReadFlags.For(new(), scenario));
        AssertIsClean(scenario.Run(data));
        Assert.Empty(data.Notes);
        Refused(() => Read(File), "2021-12-30 has two prices");
    }

    [Fact]
    public void All_copies_are_named_at_once_and_the_advice_works()
    {
        var data = Read("three-copies.csv");
        Refused(
            () => Plain.Run(data),
            "'Chile_copy' is collinear with 'Chile'",
            "Without = Japan_x100,Chile_copy,Kenya_cents"
        );
        AssertIsClean((Plain with { Without = ["Japan_x100", "Chile_copy", "Kenya_cents"] }).Run(data));
    }

    [Fact]
    public void Thin_bars_whose_opens_are_random_say_so_and_the_advice_works()
    {
        Refused(
            () => Read("thinly-traded"),
            "Kufungua, Kufunga",
            "cannot tell the open from the close",
            "--value-column"
        );
        AssertIsClean(Plain.Run(Read("thinly-traded", new() { ValueColumn = "Kufunga" })));
    }

    private static MarketData Read(string file, ReadOptions? options = null) =>
        PriceFiles.Read(Places.Input($"layouts/{file}"), options);

    private static void AssertIsClean(Analysis analysis)
    {
        Assert.Equal(["Chile", "Japan", "Kenya"], analysis.Returns.Assets.Order());
        Assert.Equal(95, analysis.Returns.RowCount);
        Assert.Equal(12.4600, analysis.Table.Tci, 4);
    }
}
