using System.Text;

namespace Spillover.Tests;

/// <summary>What a column is follows from its values, and one that is not needed never stops a run.</summary>
public sealed class ColumnRoleTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Market market = new(seed: 1);

    static ColumnRoleTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_bar_without_headings_gives_its_close_high_and_low()
    {
        var data = Read(
            market.Text("", day => $"{Date(day)},{Bar(day).Low},{Gold(day)},{Bar(day).High},{Bar(day).Open}")
        );
        Assert.Equal(market.Closes(0), data.Close.Values);
        Assert.Equal(market.Bars[0].Select(bar => bar.High), data.High!.Values);
        Assert.Equal(market.Bars[0].Select(bar => bar.Low), data.Low!.Values);
    }

    [Fact]
    public void A_code_for_a_gap_does_not_hide_the_close()
    {
        double Price(int day) => day == 0 ? -9999 : Gold(day);

        string text = market.Text("", day =>
            $"{Date(day)},{Bar(day).Open},{Bar(day).High},{Bar(day).Low},{Price(day)}"
        );
        Assert.Equal(market.Closes(0)[1..], Read(text).Close.Align().Values);
    }

    [Fact]
    public void A_yield_curve_is_not_a_price_bar()
    {
        string text = market.Text("Date,Y2,Y3,Y5,Y7", day =>
            $"{Date(day)},{Gold(day)},{Gold(day) + 9 + (day % 2)},{Gold(day) + 20},{Gold(day) + 30 + (day % 3)}"
        );
        Assert.Equal(["Y2", "Y3", "Y5", "Y7"], Read(text).Close.Assets);
    }

    [Fact]
    public void An_open_is_not_taken_for_a_missing_close() =>
        Refused(
            () =>
                Read(
                    market.Text("Date,Open,High,Low", day =>
                        $"{Date(day)},{Bar(day).Open},{Bar(day).High},{Bar(day).Low}"
                    )
                ),
            "--value-column"
        );

    [Fact]
    public void An_open_is_not_taken_for_an_empty_close() =>
        Refused(() => Read(market.Text("Date,Open,Close", day => $"{Date(day)},{Bar(day).Open},")), "has no value");

    [Fact]
    public void Under_merged_headings_a_late_ticker_is_read_and_an_empty_one_is_named()
    {
        string Late(int day) => day < 55 ? "" : "2.5";

        const string Headings = "Price,Close,,,Volume,,\nTicker,A,B,C,A,B,C";
        var data = Read(market.Text(Headings, day => $"{Date(day)},{Gold(day)},{Late(day)},,7,{Late(day)},"));
        Assert.Equal(["A", "B"], data.Close.Assets);
        Assert.Contains("no value: C", Assert.Single(data.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void Bars_side_by_side_need_their_closes_named()
    {
        FormattableString Fields(Market.Bar bar) => $"{bar.Open},{bar.High},{bar.Low},{bar.Close}";

        string text = market.Text("Date,a,b,c,d,e,f,g,h", day =>
            $"{Date(day)},{Fields(Bar(day))},{Fields(market.Bars[1][day])}"
        );
        Refused(() => Read(text), "several assets", "--columns", "'d'", "'h'");
        Assert.Equal(market.Closes(1), Read(text, new() { Columns = ["d", "h"] }).Close["h"]);
    }

    [Fact]
    public void A_long_table_with_numeric_codes_takes_the_column_that_is_named()
    {
        string text = market.Text("No.,When,x,y", day =>
            $"7203,{Date(day)},{Gold(day)},{Oil(day)}\n6758,{Date(day)},1.5,2.5"
        );
        Refused(() => Read(text), "x, y", "--value-column");
        Assert.Equal(market.Closes(1), Read(text, new() { ValueColumn = "Y" }).Close["7203"]);
        Assert.Equal(market.Closes(0), Read(text, new() { ValueColumn = "3" }).Close["7203"]);
    }

    [Theory]
    [InlineData("000300")]
    [InlineData("600519")]
    public void The_code_of_a_files_one_asset_is_no_series(string code) =>
        Assert.Equal(
            market.Closes(0),
            Read(market.Text("cd,Date,x", day => $"{code},{Date(day)},{Gold(day)}")).Close.Values
        );

    [Fact]
    public void Tickers_under_an_unknown_heading_get_a_note()
    {
        var data = Read(market.Text("Board,Date,Close", day => $"EQ,{Date(day)},{Gold(day)}\nODD,{Date(day)},1.5"));
        Assert.Contains(
            "each entry of 'Board' is taken for an asset",
            Assert.Single(data.Notes),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_column_of_dates_can_be_named()
    {
        string text = market.Text("Traded,Settled,A,B", day =>
            $"{Date(day)},{market.Dates[day].AddDays(2):O},{Gold(day)},1.5"
        );
        Assert.Equal(market.Dates, Read(text).Close.Dates);
        Assert.Equal(market.Dates[0].AddDays(2), Read(text, new() { DateColumn = "settled" }).Close.Dates[0]);
        Refused(() => Read(text, new() { DateColumn = "Paid" }), "no column 'Paid'", "Traded, Settled");
    }

    [Fact]
    public void Downloads_side_by_side_keep_their_own_dates()
    {
        var close = Read(
            "Date,A,Date,B\n2020-01-02,1,2020-01-02,5\n2020-01-03,2,2020-01-06,6\n"
                + "2020-01-06,3,2020-01-07,7\n,,2020-01-08,8\n"
        ).Close;
        Assert.Equal([1, 2, 3, double.NaN, double.NaN], close["A"]);
        Assert.Equal([5, double.NaN, 6, 7, 8], close["B"]);
    }

    [Theory]
    [InlineData(DayNumbers.Excel, 43831)]
    [InlineData(DayNumbers.Excel1904, 42369)]
    [InlineData(DayNumbers.Stata, 21915)]
    [InlineData(DayNumbers.Matlab, 737791)]
    [InlineData(DayNumbers.R, 18262)]
    public void Day_numbers_count_from_their_programs_start(DayNumbers days, int newYear) =>
        Assert.Equal(
            [new(2020, 1, 1), new(2020, 1, 2)],
            Read($"date,A\n{newYear},5.5\n{newYear + 1},6.5\n", new() { DayNumbers = days }).Close.Dates
        );

    [Fact]
    public void Day_numbers_that_may_be_Statas_get_a_warning() =>
        Assert.Matches(
            "^Warning.*Excel.*Stata.*2020-01-01",
            Assert.Single(Read("date,A\n21915,5.5\n21916,6.5\n").Notes)
        );

    [Theory]
    [InlineData("dd.MM.yyyy")]
    [InlineData("MM.dd.yyyy")]
    public void The_first_of_every_month_is_not_ambiguous(string format)
    {
        DateOnly[] months = [.. market.Days.Select(new DateOnly(2018, 1, 1).AddMonths)];
        string text = market.Text("Date,A", day =>
            $"{months[day].ToString(format, CultureInfo.InvariantCulture)},{Gold(day)}"
        );
        Assert.Equal(months, Read(text).Close.Dates);
    }

    [Theory]
    [InlineData("2020w1", "2020w2", "2020-01-08")]
    [InlineData("2020-W01", "2020-W02", "2020-01-06")]
    [InlineData("2020.1", "2020.2", "2020-04-01")]
    [InlineData("2020:Q1", "2020:Q2", "2020-04-01")]
    public void A_week_or_a_quarter_is_dated_at_its_first_day(string first, string second, string date) =>
        Assert.Equal(date, Read($"Date,A\n{first},5.5\n{second},6.5\n").Close.Dates[1].Iso());

    [Fact]
    public void A_year_and_a_quarter_make_a_date() =>
        Assert.Equal(
            new(2000, 4, 1),
            Read(market.Text("a,b,A", day => $"{2000 + (day / 4)},{1 + (day % 4)},{Gold(day)}")).Close.Dates[1]
        );

    [Fact]
    public void Faulty_columns_are_named_at_once_and_do_not_matter_when_excluded()
    {
        string text = market.Text("Date,A,B,C", day =>
            $"{Date(day)},{Gold(day)},{(day == 5 ? "shut" : "1.5")},{(day == 9 ? "x" : "2.5")}"
        );
        Refused(() => Read(text), "line 7, column 3 ('B'): 'shut'", "line 11, column 4 ('C'): 'x'");
        Assert.Equal(["A"], Read(text, new() { Without = ["b", "C"] }).Close.Assets);
        Assert.Equal(58, Read(text, new() { Missing = ["shut", "X"] }).Close.Align().RowCount);
        Refused(() => Read(text, new() { Without = ["B", "C", "D"] }), "Nothing is named 'D'");
    }

    [Fact]
    public void A_faulty_file_does_not_matter_when_its_asset_is_excluded()
    {
        scratch.Write("in/A.csv", market.Text("Date,Close", day => $"{Date(day)},{Gold(day)}"));
        scratch.Write("in/B.csv", "<html>Too many requests</html>");
        Refused(() => PriceFiles.Read(scratch["in"]), "B.csv");
        Refused(() => PriceFiles.Read(scratch["in"], new() { Columns = ["A", "C"] }), "B.csv");
        Assert.Equal(["A"], PriceFiles.Read(scratch["in"], new() { Without = ["B"] }).Close.Assets);
        Assert.Equal(["A"], PriceFiles.Read(scratch["in"], new() { Columns = ["A"] }).Close.Assets);
    }

    [Fact]
    public void A_series_with_two_late_values_is_not_empty()
    {
        var longer = new Market(seed: 2, days: 3000);
        string text = longer.Text("Date,A,B", day => $"{longer.Dates[day]:O},1.5,{(day is 2990 or 2991 ? "2.5" : "")}");
        Assert.Equal(2, Read(text).Close["B"].Count(double.IsFinite));
    }

    [Theory]
    [InlineData(-3.5, -999, true)]
    [InlineData(-60.5, -99.99, true)]
    [InlineData(-870, -999, false)]
    [InlineData(-120.5, -99.99, false)]
    public void A_code_is_missing_only_far_from_the_true_values(double lowest, double code, bool isMissing)
    {
        var close = Read(Invariant($"Date,A\n2020-01-01,{lowest}\n2020-01-02,{code}\n2020-01-03,4\n")).Close;
        Assert.Equal(isMissing ? double.NaN : code, close[1, 0]);
    }

    [Fact]
    public void A_second_table_below_is_left_out_with_a_warning()
    {
        var data = Read(",A,B\n202001,1.5,2\n202002,3,4.5\n202003,5,6\n\nAnnual\n,A,B\n2020,7,8\n2021,9,10\n");
        Assert.Equal([1.5, 3, 5], data.Close["A"]);
        Assert.Matches("^Warning.*line 6", Assert.Single(data.Notes));
    }

    [Theory]
    [InlineData(936, "黄金", "原油")]
    [InlineData(949, "코스피", "환율")]
    [InlineData(1251, "Нефть", "Золото")]
    [InlineData(932, "ドル", "日経平均")]
    [InlineData(1252, "Pétrole", "Ações")]
    public void A_code_page_is_found_from_the_names(int codePage, string first, string second)
    {
        string text = market.Text("Date,Ticker,Close", day => $"{Date(day)},{first},1.5\n{Date(day)},{second},2.5");
        Assert.Equal(
            [first, second],
            PriceFiles.Read(scratch.Write("p.csv", text, Encoding.GetEncoding(codePage))).Close.Assets
        );
    }

    [Fact]
    public void An_accent_coded_in_two_ways_is_one_name() =>
        Assert.Equal(
            ["Pétrole", "B"],
            Read("Date,Ticker,Close\n2020-01-01,Pétrole,1\n2020-01-01,B,2\n2020-01-02,Pe\u0301trole,3\n").Close.Assets
        );

    [Fact]
    public void A_pattern_stands_for_its_files()
    {
        foreach (string name in new[] { "B.csv", "A.CSV", "C.txt", "~$A.csv" })
        {
            scratch.Write(name, "Date,Close\n2020-01-01,1.5\n");
        }

        Assert.Equal(["A", "B"], PriceFiles.Read(scratch["*.csv"]).Close.Assets);
        Refused(() => PriceFiles.Read(scratch["*.tsv"]), "no file or folder");
    }

    [Fact]
    public void An_option_without_effect_gets_a_warning()
    {
        var notes = Read("Date,A\n2020-01-01,1.5\n", new() { Sheet = "S", At = new(12, 0) }).Notes;
        Assert.Matches("^Warning: --sheet.*no effect.*\nWarning: --at.*no effect", string.Join('\n', notes));
    }

    [Fact]
    public void Reading_can_be_cancelled()
    {
        string path = scratch.Write("p.csv", "Date,A\n2020-01-01,1.5\n");
        Assert.Throws<OperationCanceledException>(() =>
            PriceFiles.Read([path], null, new() { Cancellation = new(true) })
        );
    }

    private string Date(int day) => market.Dates[day].Iso();

    private Market.Bar Bar(int day) => market.Bars[0][day];

    private double Gold(int day) => Bar(day).Close;

    private double Oil(int day) => market.Bars[1][day].Close;

    private MarketData Read(string text, ReadOptions? options = null) =>
        PriceFiles.Read(scratch.Write("p.csv", text), options);
}
