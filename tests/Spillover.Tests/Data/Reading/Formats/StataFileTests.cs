namespace Spillover.Tests;

/// <summary>Files that pandas and Stata have written.</summary>
public sealed class StataFileTests(WrittenByPandas written) : IClassFixture<WrittenByPandas>
{
    [Theory]
    [InlineData(114)]
    [InlineData(117)]
    [InlineData(118)]
    public void A_stored_file_holds_the_clean_prices(int format)
    {
        var close = PriceFiles.Read(Places.Input($"formats/stata-{format}.dta")).Close;
        Assert.Equal(WrittenFiles.Clean.Values, close.Values);
        Assert.Equal(WrittenFiles.Clean.Dates, close.Dates);
    }

    [Fact]
    public void Every_format_byte_order_and_kind_of_ticker_gives_the_same_prices() =>
        Assert.Equal(37, written.CheckDailyFiles());

    [Theory]
    [InlineData("tw", "1959-12-24", "1960-01-08")]
    [InlineData("tm", "2012-02-01", "2020-01-01")]
    [InlineData("tq", "1990-04-01", "2014-01-01")]
    [InlineData("th", "1970-07-01", "2018-01-01")]
    [InlineData("ty", "1900-01-01", "1995-01-01")]
    public void Periods_are_dated_at_their_first_day(string unit, string first, string last)
    {
        var dates = Read(unit).Close.Dates;
        Assert.Equal((first, last), (dates[0].Iso(), dates[^1].Iso()));
    }

    /// <summary>By the end of 2016, 27 leap seconds had been added.</summary>
    [Theory]
    [InlineData("%tc", 1_798_848_000_000, "2017-01-01 00:00:00")]
    [InlineData("%tC", 1_798_848_027_000, "2017-01-01 00:00:00")]
    [InlineData("%tcHH:MM", 34_200_000, "09:30:00")]
    [InlineData("%-tdCCYY-NN-DD", 21_915, "2020-01-01")]
    [InlineData("%d", -1, "1959-12-31")]
    public void A_display_format_says_what_a_count_means(string format, double count, string shown)
    {
        var cells = StataDates.Of(format, _ => count, rows: 1)!;
        var sheet = TypedColumn.ToSheet(new("a.dta"), [("When", cells)], 1, TestContext.Current.CancellationToken);
        Assert.Equal(shown, sheet[1, 0].Text);
    }

    [Fact]
    public void Each_type_keeps_its_sign_and_its_gaps()
    {
        var close = Read("types").Close;
        Assert.All(["int8", "int16", "int32"], name => Assert.Equal([-7, 100, 9], close[name]));
        Assert.All(["float32", "float64"], name => Assert.Equal([1.5, double.NaN, -2.5], close[name]));
    }

    [Theory]
    [InlineData("accents")]
    [InlineData("latin")]
    public void Names_keep_their_accents(string file) => Assert.Equal("Pétrole", Read(file).Close.Assets[1]);

    [Theory]
    [InlineData("daily-labelled-114-big")]
    [InlineData("daily-labelled-119-big")]
    [InlineData("daily-long-strings-117")]
    public void Damage_to_labels_and_long_strings_gives_a_result_or_our_error(string file) =>
        Damage.Check(written[$"{file}.dta"]);

    /// <summary>The cells are those that pandas reads.</summary>
    [Theory]
    [InlineData("iris", 150, "5.1|3.5|1.4|0.2|setosa")]
    [InlineData("datetime-d", 1, "2015-11-02")]
    [InlineData("tagged-na-double", 5, "1")]
    [InlineData("tagged-na-int", 5, "1")]
    [InlineData("notes", 5, "1|0|0|2")]
    [InlineData("types", 2, "3.14|3.14|2|2|2|2|1960-01-01|2015-12-01 03:14:15")]
    public void Statas_own_files_show_their_cells(string file, int rows, string firstRow)
    {
        string path = Places.Reference($"peers/formats/stata/{file}.dta");
        var sheet = Assert.Single(PriceFiles.Inspect(path).Sheets);
        Assert.Equal((rows + 1, firstRow), (sheet.RowCount, string.Join('|', sheet.Rows[1].Cells)));
    }

    private MarketData Read(string name) => PriceFiles.Read(written[$"{name}.dta"]);
}
