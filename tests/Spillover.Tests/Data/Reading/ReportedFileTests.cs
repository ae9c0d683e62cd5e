namespace Spillover.Tests;

/// <summary>The invented files in tests/Inputs, each of which stands for a kind of real one.</summary>
public sealed class ReportedFileTests
{
    private const string Usual = "Gold,Oil,Stocks";
    private const string Daily = "2023-03-24";
    private const string Monthly = "2022-12-01";

    [Theory]
    [InlineData("clean.csv")]
    [InlineData("asset-above-own-fields.csv")]
    [InlineData("cafef-vietnamese")]
    [InlineData("csmar-long.csv", "", "600001,600002,600003")]
    [InlineData("empty-column.csv", "'Silver' holds no values")]
    [InlineData("hidden-sheet.xlsx", "hidden sheets were skipped: Old")]
    [InlineData("investing-turkish")]
    [InlineData("investing-vietnamese", "taken from 'Lần cuối'")]
    [InlineData("long-accent-spelled-twice.csv", "", "Gold,Pétrole,Stocks")]
    [InlineData("long-merged-dates.xlsx")]
    [InlineData("long-tickers-in-gbk.csv", "not Unicode", "黄金,原油,股票")]
    [InlineData("matrix-no-headings.txt", "no headings", "Series 1,Series 2,Series 3", "row 60")]
    [InlineData("metatrader-no-headings", "taken from 'column 6'")]
    [InlineData("missing-as-three-dashes.csv", "'---' (2 cells)")]
    [InlineData("monthly-first-of-month.csv", "", Usual, Monthly)]
    [InlineData("oxford-man-long.csv", "--value-column", ".Gold,.Oil,.Stocks")]
    [InlineData("second-date-as-day-number.csv", "'date1' holds a count")]
    [InlineData("sheet-per-asset.xlsx", "one asset each")]
    [InlineData("sparse-text-column.csv", "'var_label' holds text")]
    [InlineData("statistics-beside-table.xlsx", "side table")]
    [InlineData("wind-edb-heading-rows.xlsx")]
    [InlineData("year-and-month-columns.csv", "", Usual, Monthly)]
    [InlineData("yfinance-merged-headings.xlsx")]
    [InlineData("yyyymm-under-other-heading.csv", "", Usual, Monthly)]
    public void Prices_are_those_of_the_clean_file(
        string file,
        string note = "",
        string names = Usual,
        string last = Daily
    )
    {
        var data = Read($"files/{file}");
        var close = data.Close.Align();
        Assert.Equal(names.Split(','), close.Assets);
        Assert.Equal(last, close.Timeline.Label(close.RowCount - 1));
        Close(CleanPrices(), close.Values, 1e-9);
        Assert.Contains(note, string.Join('\n', data.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("french-annual-block.csv", "another table starts on line 64")]
    [InlineData("missing-as-minus-99.99.csv", "'-99.99' (5 cells)")]
    public void Returns_give_the_clean_files_connectedness(string file, string note)
    {
        var data = Read($"files/{file}");
        var analysis = new Scenario { Transform = Transform.None, Window = null }.Run(data);
        Assert.Equal(59, analysis.Returns.RowCount);
        Assert.Equal(33.5643, analysis.Table.Tci, 4);
        Assert.Contains(note, string.Join('\n', data.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_column_of_times_gives_each_days_last_price() =>
        Close(CleanPrices().Where((_, i) => i % 3 == 0), Read("files/intraday-time-column.csv").Close.Values, 0);

    [Fact]
    public void A_long_tables_value_column_can_be_chosen() =>
        Assert.Equal(0.00003837, Read("files/oxford-man-long.csv", new() { ValueColumn = "rv5" }).Close[0, 0]);

    [Theory]
    [InlineData("stata-day-numbers.csv", "2019-01-01 to 2020-07-13")]
    [InlineData("colon-dates.csv", "2019-01-01 to 2020-07-13")]
    [InlineData("week-dates.csv", "2000-01-01 to 2007-09-03")]
    public void Dates_of_statistical_packages_are_read(string file, string span)
    {
        var close = Read($"wishes/{file}", new() { DayNumbers = DayNumbers.Stata }).Close;
        Assert.Equal(span, close.Timeline.Span(0, close.RowCount - 1));
        Close(Read("wishes/prices.csv").Close.Values, close.Values, 0);
    }

    [Fact]
    public void All_empty_columns_are_named_at_once() =>
        Assert.Contains(
            "'S02', 'S04', 'S06', 'S08'",
            Assert.Single(Read("wishes/four-empty-columns.csv").Notes),
            StringComparison.Ordinal
        );

    private static MarketData Read(string file, ReadOptions? options = null) =>
        PriceFiles.Read(Places.Input(file), options);

    private static IEnumerable<double> CleanPrices() =>
        File.ReadLines(Places.Input("files/clean.csv"))
            .Skip(1)
            .SelectMany(line => line.Split(',').Skip(1))
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture));
}
