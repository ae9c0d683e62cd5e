namespace Spillover.Tests;

/// <summary>Files that R itself has written.</summary>
public sealed class RFileTests(WrittenByR written) : IClassFixture<WrittenByR>
{
    [Theory]
    [InlineData("data-frame.rda")]
    [InlineData("workspace.RData")]
    [InlineData("xts.rds")]
    [InlineData("zoo-xz.rda")]
    [InlineData("monthly-ts-bzip2.rds", "2012-01-01")]
    public void A_stored_file_holds_the_clean_prices(string file, string first = "2022-01-03")
    {
        var close = PriceFiles.Read(Places.Input($"formats/{file}")).Close;
        Assert.Equal(WrittenFiles.Clean.Assets, close.Assets);
        Assert.Equal(WrittenFiles.Clean.Values, close.Values);
        Assert.Equal(first, close.Dates[0].Iso());
    }

    [Fact]
    public void Every_version_compression_and_class_gives_the_same_prices() =>
        Assert.Equal(39, written.CheckDailyFiles());

    [Theory]
    [InlineData("monthly-ts.rds", "2012-02-01 to 2020-01-01")]
    [InlineData("monthly-zoo.rds", "2012-02-01 to 2020-01-01")]
    [InlineData("monthly-xts.rds", "2012-02-01 to 2020-01-01")]
    [InlineData("quarterly-ts.rds", "1990-04-01 to 2014-01-01")]
    [InlineData("quarterly-frame.rds", "1990-04-01 to 2014-01-01")]
    [InlineData("yearly-ts.rds", "1900-01-01 to 1995-01-01")]
    [InlineData("undated-ts.rds", "row 1 to row 96")]
    [InlineData("undated-zoo.rds", "row 1 to row 96")]
    [InlineData("undated-matrix.rds", "row 1 to row 96")]
    public void Periods_are_dated_at_their_first_day(string file, string span)
    {
        var close = Read(file).Close;
        Assert.Equal(span, $"{close.Timeline.Label(0)} to {close.Timeline.Label(95)}");
        Assert.Equal(WrittenFiles.Clean.Values, close.Values);
    }

    [Fact]
    public void Missing_values_are_gaps() =>
        Assert.Equal([7, double.NaN, double.NaN, 1.5, 9, double.NaN], Read("gaps.rds").Close.Values);

    [Fact]
    public void A_fault_is_placed_by_the_row_that_R_shows() =>
        Refused(() => Read("infinite.rds"), "row 2, column 2 ('A'): 'Inf'");

    [Fact]
    public void Times_keep_their_zone()
    {
        Assert.Equal([3.5], Read("hours.rds", new() { At = new(12, 0) }).Close.Values);
        Assert.Equal([2.5], Read("hours.rds", new() { At = new(16, 0), Zone = "Europe/London" }).Close.Values);
    }

    [Fact]
    public void Times_without_a_zone_get_a_warning_whose_advice_works()
    {
        Assert.Matches("^Warning.*--file-zone", Assert.Single(Read("no-zone.rds").Notes));
        var data = Read("no-zone.rds", new() { FileZone = "Asia/Tokyo" });
        Assert.Equal(WrittenFiles.Clean.Dates, data.Close.Dates);
        Assert.Empty(data.Notes);
    }

    [Theory]
    [InlineData("accents.rds")]
    [InlineData("accents-ascii.rds")]
    public void Names_keep_their_script(string file) => Assert.Equal(["Pétrole", "黄金"], Read(file).Close.Assets);

    [Fact]
    public void A_table_of_a_workspace_is_chosen_as_a_sheet_is()
    {
        const string File = "daily-workspace-FALSE.RData";
        Mentions(Assert.Single(Read(File).Notes), "the table 'frame' was read, out of small, frame", "--sheet");
        Assert.Equal(3, Read(File, new() { Sheet = "small" }).Close.RowCount);
        Refused(() => Read(File, new() { Sheet = "model" }), "no such table", "small, frame");
    }

    [Theory]
    [InlineData("no-table.RData", "'model' (an object of class lm), 'compiled' (a function)")]
    [InlineData("deep.rds", "more than 500 deep")]
    [InlineData("boast.rds", "far more cells than it holds")]
    public void A_file_without_a_readable_table_says_why(string file, string cause) => Refused(() => Read(file), cause);

    [Theory]
    [InlineData("mixed.RData")]
    [InlineData("daily-ascii-3.rds")]
    [InlineData("daily-compact.rds")]
    [InlineData("daily-posixlt.rds")]
    [InlineData("daily-long.rds")]
    public void Damage_to_code_and_rarer_classes_gives_a_result_or_our_error(string file) =>
        Damage.Check(written[file]);

    [Theory]
    [InlineData("acg2020")]
    [InlineData("bcg2022")]
    [InlineData("dy2012")]
    [InlineData("gg2018")]
    [InlineData("gghm2022")]
    public void The_data_sets_of_ConnectednessApproach_equal_their_CSV(string name)
    {
        var expected = PriceFiles.Read(Places.Reference($"peers/data/{name}.csv")).Close;
        var close = PriceFiles.Read(Places.Reference($"peers/formats/studies/{name}.rda")).Close;
        Assert.Equal(expected.Assets, close.Assets);
        Assert.Equal(expected.Dates, close.Dates);
        Close(expected.Values, close.Values, 1e-9);
    }

    [Fact]
    public void Any_object_shows_as_a_table_or_is_described() =>
        Assert.All(Directory.GetFiles(Places.Reference("peers/formats/r-objects")), file =>
        {
            var inspection = PriceFiles.Inspect(file);
            bool isTable =
                file.Contains("dataframe", StringComparison.Ordinal)
                || file.Contains("matrix", StringComparison.Ordinal)
                || file.EndsWith("_ts.rda", StringComparison.Ordinal);
            Assert.Equal(isTable ? 1 : 0, inspection.Sheets.Count);
            Mentions(inspection, isTable ? "Read as" : "holds no table, only");
        });

    private MarketData Read(string file, ReadOptions? options = null) => PriceFiles.Read(written[file], options);
}
