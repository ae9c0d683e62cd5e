namespace Spillover.Tests;

public sealed class WorkbookTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Market market = new(seed: 3);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Hidden_sheets_and_covers_are_skipped_unless_named()
    {
        var old = Page("Old", ["Date", "A", "B"], day => [market.Dates[day], 1.5, 2.5]) with { State = "hidden" };
        var cover = new Xlsx.Page(
            "Cover",
            [
                ["Assets", 2],
                ["Days", 60],
            ]
        );
        string path = Save(old, cover, Page("New", ["Date", "A", "B"], day => [market.Dates[day], Price(0, day), 2.5]));
        Assert.Equal(market.Closes(0), PriceFiles.Read(path).Close["A"]);
        Assert.Equal(1.5, PriceFiles.Read(path, new() { Sheet = "old" }).Close[0, 0]);
        Refused(() => PriceFiles.Read(path, new() { Sheet = "Newer" }), "p.xlsx", "Old, Cover, New");
    }

    [Fact]
    public void Each_sheet_may_hold_one_asset()
    {
        Xlsx.Page Asset(string name, int asset) =>
            Page(name, ["Date", "Close"], day => [market.Dates[day], Price(asset, day)]);

        var close = PriceFiles.Read(Save([.. market.Names.Select(Asset)])).Close;
        Assert.Equal(market.Names, close.Assets);
        Assert.Equal(market.Closes(2), close["Stocks"]);
    }

    [Fact]
    public void Merged_cells_stand_for_all_that_they_cover()
    {
        object?[][] rows =
        [
            ["Date", "Ticker", "Close"],
            [market.Dates[0], "A", 1.5],
            [null, "B", 2.5],
            [market.Dates[1], "A", 3.5],
            [null, "B", 4.5],
        ];
        string path = Save(new Xlsx.Page("S", rows) { Merged = ["A2:A3", "A4:A5"] });
        Assert.Equal([1.5, 2.5, 3.5, 4.5], PriceFiles.Read(path).Close.Values);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_workbook_may_count_its_days_from_1904(bool formatted)
    {
        object Cell(DateOnly date) => formatted ? date : date.DayNumber - new DateOnly(1904, 1, 1).DayNumber;

        var page = Page("S", ["Date", "A"], day => [Cell(market.Dates[day]), Price(0, day)]);
        Assert.Equal(market.Dates, PriceFiles.Read(Xlsx.Save(scratch["p.xlsx"], [page], from1904: true)).Close.Dates);
    }

    [Fact]
    public void A_formula_without_a_value_stops_only_its_own_series()
    {
        string path = Save(
            Page("S", ["Date", "A", "B"], day => [market.Dates[day], Price(0, day), day == 7 ? "=B9*2" : 1.5])
        );
        Refused(() => PriceFiles.Read(path), "line 9, column 3 ('B'): '=B9*2' is a formula", "save it");
        Assert.Equal(["A"], PriceFiles.Read(path, new() { Without = ["B"] }).Close.Assets);
    }

    [Fact]
    public void Days_and_months_that_Excel_swapped_are_put_back()
    {
        static object Pasted(DateOnly date) =>
            date.Day <= 12 ? new DateOnly(date.Year, date.Day, date.Month) : $"{date.Day}/{date.Month}/{date.Year}";

        var data = PriceFiles.Read(Save(Page("S", ["Date", "A"], day => [Pasted(market.Dates[day]), Price(0, day)])));
        Assert.Equal(market.Dates, data.Close.Dates);
        Assert.Equal(market.Closes(0), data.Close.Values);
        Assert.Matches("^Warning.*swapped", Assert.Single(data.Notes));
    }

    [Fact]
    public void Statistics_beside_the_table_are_left_out()
    {
        var page = Page("S", ["Date", "A", "B", null, "Mean"], day =>
            [market.Dates[day], Price(0, day), 2.5, null, day < 2 ? 7.5 : null]
        );
        Assert.Equal(["A", "B"], PriceFiles.Read(Save(page)).Close.Assets);
    }

    private double Price(int asset, int day) => market.Bars[asset][day].Close;

    private Xlsx.Page Page(string name, object?[] headings, Func<int, object?[]> row) =>
        new(name, [headings, .. market.Days.Select(row)]);

    private string Save(params Xlsx.Page[] pages) => Xlsx.Save(scratch["p.xlsx"], pages);
}
