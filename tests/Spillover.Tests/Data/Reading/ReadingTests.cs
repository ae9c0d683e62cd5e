using System.IO.Compression;
using System.Text;

namespace Spillover.Tests;

public sealed class ReadingTests : IDisposable
{
    private const string Clean = "Date,A,B\n2020-01-02,1234.5,0.25\n2020-01-13,1240,0.5\n2020-02-03,999.25,0.75\n";

    private readonly Scratch scratch = new();

    static ReadingTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Date;A;B\r\n02.01.2020;1.234,5;0,25\r\n13.01.2020;1.240;0,5\r\n03.02.2020;999,25;0,75\r\n")]
    [InlineData("date\tA\tB\r1/2/20\t1,234.5\t.25\r1/13/20\t1,240\t.5\r2/3/20\t999.25\t7.5E-1")]
    [InlineData(
        " DATE , A , B \n 2020/02/03 , \"$999.25\" , 0.75 \n\n,,\n2020/01/13, \"$1,240.00\",0.5\n"
            + "2020/01/02,\"$1,234.50\",0.25\n"
    )]
    [InlineData(
        "Prices of A and B\nExported,2020-03-01\n\nDate,A,B\n2020-01-02,1234.5,0.25\n"
            + "2020-01-13,1240,0.5\n2020-02-03,999.25,0.75\n\nAverage,1157.9,0.5\nSource: made up, 2020\n"
    )]
    [InlineData(
        "sep=;\nDate;A;B\n2 janv. 2020;1\u202F234,5 €;0,25\n13 janv. 2020;1 240 €;0,5\n"
            + "3 févr. 2020;999,25 €;0,75\n"
    )]
    [InlineData("Date,A,B\n\"Thu, Jan 2, 2020\",1'234.5,0.25\n13-Jan-20,1240,0.5\n3rd February 2020,999.25,0.75\n")]
    [InlineData("Date,A,B\n43832,1234.5,0.25\n43843,1240,0.5\n43864.75,999.25,0.75\n")]
    [InlineData("Trading Day,A,B\n43832,1234.5,0.25\n43843,1240,0.5\n43864,999.25,0.75\n")]
    [InlineData("Date,A,B\n2020-01-02+01:00,1234.5,0.25\n2020-01-13+01:00,1240,0.5\n2020-02-03+01:00,999.25,0.75\n")]
    [InlineData(
        "Fecha,A,B\n2 de enero de 2020,1234.5,0.25\n13 de enero de 2020,1240,0.5\n"
            + "3 de febrero de 2020,999.25,0.75\n"
    )]
    [InlineData("Date,A,B\n20-Jan-02,1234.5,0.25\n20-Jan-13,1240,0.5\n20-Feb-03,999.25,0.75\n")]
    [InlineData(
        "Date,A,B\nThu Jan 02 00:00:00 CET 2020,1234.5,0.25\nMon Jan 13 00:00:00 CET 2020,1240,0.5\n"
            + "Mon Feb 03 00:00:00 CET 2020,999.25,0.75\n"
    )]
    [InlineData(
        "Date,A,Date,B\n2020-01-02,1234.5,2020-01-02,0.25\n2020-01-13,1240,2020-01-13,0.5\n"
            + "2020-02-03,999.25,2020-02-03,0.75\n"
    )]
    [InlineData(
        "Date,A,B\n2020-01-02,1234.5,0.25\n2020-01-13,1240,0.5\n2020-02-03,999.25,0.75\n\n" + "52-week high,1240,0.75\n"
    )]
    [InlineData(
        "date,name,ticker,close\n2020-01-02,Acme,A,1234.5\n2020-01-02,Acme,B,0.25\n"
            + "2020-01-13,Acme,A,1240\n2020-01-13,Acme,B,0.5\n2020-02-03,Acme,A,999.25\n"
            + "2020-02-03,Acme,B,0.75\n"
    )]
    [InlineData("open_time,A,B\n1577923200000,1234.5,0.25\n1578873600000,1240,0.5\n1580688000000,999.25,0.75\n")]
    [InlineData("Date,A,B\n20200102,1234.5,0.25\n20200113,1240,0.5\n20200203,999.25,0.75\n")]
    [InlineData("Date,A,B\n20/01/02,1234.5,0.25\n20/01/13,1240,0.5\n20/02/03,999.25,0.75\n")]
    [InlineData(
        "Date,A,B\n2020-01-02 00:00:00+09:00,1234.5,0.25\n2020-01-13T23:30:00-05:00,1240,0.5\n"
            + "2020-02-03T00:00:00Z,999.25,0.75\n"
    )]
    [InlineData(",A,Date,Note,B\n0,1234.5,2020-01-02,x,0.25\n1,1240,2020-01-13,y,0.5\n2,999.25,2020-02-03,z,0.75\n")]
    [InlineData("A,B\n2020-01-02,1234.5,0.25\n2020-01-13,1240,0.5\n2020-02-03,999.25,0.75\n")]
    [InlineData(
        "Date,A,B\n,USD,EUR\n2020-01-02,1234.5,0.25\n2020-01-13,1240,0.5\n2020-01-13,1240,0.5\n"
            + "2020-02-03,999.25,0.75\n"
    )]
    [InlineData(
        "date,ticker,price\n2020-01-02,A,1234.5\n2020-01-02,B,0.25\n2020-01-13,A,1240\n"
            + "2020-01-13,B,0.5\n2020-02-03,B,0.75\n2020-02-03,A,999.25\n"
    )]
    [InlineData(
        "Symbol,Date,Open,Close\nA,2020-01-02,1,1234.5\nA,2020-01-13,1,1240\nA,2020-02-03,1,999.25\n"
            + "B,2020-01-02,1,0.25\nB,2020-01-13,1,0.5\nB,2020-02-03,1,0.75\n"
    )]
    [InlineData(
        "date,ticker,price\n2020-01-02,A,1234.5\n2020-01-02,B,0.25\n2020-01-13,a,1240\n"
            + "2020-01-13, b ,0.5\n2020-02-03,B,0.75\n2020-02-03,A,999.25\n"
    )]
    [InlineData(
        "Price,Close,Close,Volume,Volume\nTicker,A,B,A,B\nDate,,,,\n2020-01-02,1234.5,0.25,1,1\n"
            + "2020-01-13,1240,0.5,1,1\n2020-02-03,999.25,0.75,1,1\n"
    )]
    [InlineData(
        "Ticker,A,A,B,B\nPrice,Open,Close,Open,Close\nDate,,,,\n2020-01-02,1,1234.5,1,0.25\n"
            + "2020-01-13,1,1240,1,0.5\n2020-02-03,1,999.25,1,0.75\n"
    )]
    [InlineData(
        "Date,A.Open,A.Close,B.Open,B.Close\n2020-01-02,1,1234.5,1,0.25\n2020-01-13,1,1240,1,0.5\n"
            + "2020-02-03,1,999.25,1,0.75\n"
    )]
    [InlineData("Asset,2020-01-02,2020-01-13,2020-02-03\nA,1234.5,1240,999.25\nB,0.25,0.5,0.75\n")]
    [InlineData("Year,Month,Day,A,B\n2020,1,2,1234.5,0.25\n2020,1,13,1240,0.5\n2020,2,3,999.25,0.75\n")]
    [InlineData(
        "Date         A      B\n2020-01-02   1234.5 0.25\n2020-01-13   1240   0.5\n2020-02-03    999.25 0.75\n"
    )]
    [InlineData(
        "\"Date\",\"A\",\"B\"\n\"1\",2020-01-02,1234.5,0.25\n\"2\",2020-01-13,1240,0.5\n"
            + "\"3\",2020-02-03,999.25,0.75\n"
    )]
    [InlineData("\"Date,A,B\"\n\"2020-01-02,1234.5,0.25\"\n\"2020-01-13,1240,0.5\"\n\"2020-02-03,999.25,0.75\"\n")]
    [InlineData("Date,A,B\n2020-01-02,1234.5,0.25\n\nDate,A,B\n2020-01-13,1240,0.5\n2020-02-03,999.25,0.75\n")]
    [InlineData(
        "Start,2020-01-02,2020-01-02\nName,A,B\nCode,X1(P),X2(P)\nCURRENCY,U$,E\n"
            + "2020-01-02,1234.5,0.25\n2020-01-13,1240,0.5\n2020-02-03,999.25,0.75\n"
    )]
    [InlineData(",A,B\nDates,PX_LAST,PX_LAST\n2020-01-02,1234.5,0.25\n2020-01-13,1240,0.5\n2020-02-03,999.25,0.75\n")]
    [InlineData(
        "A,,,B,\nDate,PX_LAST,,Date,PX_LAST\n2020-01-02,1234.5,,2020-02-03,0.75\n"
            + "2020-01-13,1240,,2020-01-13,0.5\n2020-02-03,999.25,,2020-01-02,0.25\n"
    )]
    [InlineData("Date,A,B\n02012020,1234.5,0.25\n13012020,1240,0.5\n03022020,999.25,0.75\n")]
    [InlineData("Date,A,B\n2020:01:02,1234.5,0.25\n2020:01:13,1240,0.5\n2020:02:03,999.25,0.75\n")]
    [InlineData("Date,A,B\n737792,1234.5,0.25\n737803,1240,0.5\n737824,999.25,0.75\n")]
    [InlineData("Tarih,A,B\n2 Oca 2020,1234.5,0.25\n13 Oca 2020,1240,0.5\n3 Şub 2020,999.25,0.75\n")]
    [InlineData(
        "Currency,Date,Rate\nA,20200102,1234.5\nA,20200113,1240\nA,20200203,999.25\n"
            + "B,20200102,0.25\nB,20200113,0.5\nB,20200203,0.75\n"
    )]
    [InlineData(
        "Name,Alpha,Beta\nSeries ID,A,B\n2020-01-02,1234.5,0.25\n2020-01-13,1240,0.5\n2020-02-03,999.25,0.75\n"
    )]
    public void Every_form_gives_the_clean_files_result(string text) => AssertClean(Read(text));

    [Fact]
    public void Codes_right_above_the_data_name_the_series_whatever_their_row_is_called()
    {
        const string Headings = "Name,Gold bullion,Brent crude\nMnemonic,A,B\n";

        AssertClean(Read(Headings + "2020-01-02,1234.5,0.25\n2020-01-13,1240,0.5\n2020-02-03,999.25,0.75\n"));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Any_encoding_keeps_the_names(string name, bool mark)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            scratch["p.csv"],
            [
                .. mark ? encoding.GetPreamble() : [],
                .. encoding.GetBytes(Clean.Replace(",B", ",Société €", StringComparison.Ordinal)),
            ]
        );
        Assert.Equal(["A", "Société €"], PriceFiles.Read(scratch["p.csv"]).Close.Assets);
    }

    [Fact]
    public void A_code_page_is_found_from_its_headings_or_can_be_named()
    {
        Assert.Equal(
            ["A", "금"],
            PriceFiles
                .Read(
                    scratch.Write(
                        "k.csv",
                        Clean.Replace("Date,A,B", "날짜,A,금", StringComparison.Ordinal),
                        Encoding.GetEncoding(949)
                    )
                )
                .Close.Assets
        );
        Assert.Equal(
            ["A", "Нефть"],
            PriceFiles
                .Read(
                    scratch.Write(
                        "r.csv",
                        Clean.Replace(",B", ",Нефть", StringComparison.Ordinal),
                        Encoding.GetEncoding(1251)
                    ),
                    new() { Encoding = "1251" }
                )
                .Close.Assets
        );
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("th-TH")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_machines_culture_changes_nothing(string culture)
    {
        string plain = Read(Clean).ToString();
        var usual = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new(culture);
            AssertClean(Read("DATE;A;B\n02-JAN-2020;1.234,5;0,25\n13-JAN-2020;1240;0,5\n03-FEB-2020;999,25;0,75\n"));
            Assert.Equal(plain, Read(Clean).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Fact]
    public void A_workbook_with_real_dates_reads_like_the_clean_file() =>
        AssertClean(PriceFiles.Read(Read(Clean).Close.SaveExcel(scratch["p.xlsx"])));

    [Fact]
    public void A_folder_names_each_asset_after_its_file_and_reports_what_alignment_costs()
    {
        scratch.Write(
            "in/A.csv",
            "Date,Open,Close,Adj Close\n2020-01-02,1,2,1234.5\n2020-01-13,1,2,1240\n"
                + "2020-01-14,1,2,7\n2020-02-03,1,2,999.25\n"
        );
        scratch.Write("in/B.tsv", "2020-01-02\t0.25\n2020-01-13\t0.5\n2020-01-14\tnull\n2020-02-03\t0.75\n");
        var data = PriceFiles.Read(scratch["in"]);
        AssertClean(data.Close.Align());
        Assert.Matches(
            @"A\.csv, Adj Close +4 .* 0\n.*B\.tsv, column 2 +3 .* 1\n"
                + @".*keeps the 3 dates.*loses 1\.\n.*adjusted close was taken",
            data.ToString()
        );
    }

    [Theory]
    [InlineData("2020-01", "2020-02")]
    [InlineData("Jan 2020", "Feb-20")]
    [InlineData("2020M01", "2020M02")]
    [InlineData("01/2020", "02/2020")]
    [InlineData("202001", "202002")]
    [InlineData("2020.01", "2020.02")]
    [InlineData("2020", "2020.083")]
    [InlineData("2020 Jan", "2020年2月")]
    public void A_month_is_dated_at_its_first_day(string first, string second) =>
        Assert.Equal([new(2020, 1, 1), new(2020, 2, 1)], Read($"Month,A\n{first},1\n{second},2\n").Close.Dates);

    [Fact]
    public void Missing_values_have_many_spellings() =>
        Assert.Equal(
            5,
            Read(
                "Date,A,B\n2020-01-01,1,null\n2020-01-02,1,NA\n2020-01-03,1,#N/A\n"
                    + "2020-01-04,1,.\n2020-01-05,1,\n2020-01-06,1,2\n"
            )
                .Close["B"]
                .Count(double.IsNaN)
        );

    [Fact]
    public void A_table_without_dates_keeps_its_order()
    {
        var close = Read("Made up\nA,B\n3,-1\n1,(2)\n2,−3\nEnd\n").Close;
        Assert.Empty(close.Dates);
        Close([3, -1, 1, -2, 2, -3], close.Values);
    }

    [Fact]
    public void Tickers_that_look_like_numbers_or_fields_stay_tickers()
    {
        Assert.Equal(
            ["7203", "005930"],
            Read(Clean.Replace("A,B", "7203,005930", StringComparison.Ordinal)).Close.Assets
        );
        Assert.Equal(
            ["HI", "ID"],
            Read("Date,HI,ID\n2020-01-01,1,0.1\n2020-01-02,2,0.1\n2020-01-03,3,0.1\n").Close.Assets
        );
        Assert.Equal(
            ["7203", "6758"],
            Read(
                "Date,Code,Close\n2020-01-01,7203,1\n2020-01-02,7203,2\n2020-01-01,6758,3\n2020-01-02,6758,4\n"
            ).Close.Assets
        );
        Assert.Equal(["Source", "B"], Read("Source,B\n1.5,2\n3,4\n").Close.Assets);
        Assert.Equal(["LOW", "HD"], Read(Clean.Replace("A,B", "LOW,HD", StringComparison.Ordinal)).Close.Assets);
        Assert.Equal(["HD", "LOW", "MAX"], Read("Date,HD,LOW,MAX\n2020-01-02,1,2,3\n2020-01-03,4,5,6\n").Close.Assets);
    }

    [Fact]
    public void Dates_that_cannot_be_read_are_named_as_the_fault() =>
        Refused(
            () => Read("Date,A,B\nweek 3 of 2020,1,5\nweek 2 of 2020,2,6\nweek 1 of 2020,3,7\n"),
            "line 2, column 1",
            "is not a date"
        );

    [Fact]
    public void Dates_and_tickers_are_found_under_any_heading()
    {
        DateOnly[] days = [.. Enumerable.Range(0, 500).Select(new DateOnly(2020, 1, 1).AddDays)];
        string Lines(Func<DateOnly, string> line) => string.Concat(days.Reverse().Select(day => line(day) + "\n"));
        Assert.Equal(days, Read("caldt,A,B\n" + Lines(day => $"{day:yyyyMMdd},1,2")).Close.Dates);
        Assert.Equal(
            ["A", "B"],
            Read("date,fund,price\n" + Lines(day => $"{day:O},A,1") + Lines(day => $"{day:O},B,2")).Close.Assets
        );
    }

    [Theory]
    [InlineData("31/12/19", "31/12/20")]
    [InlineData("31-Dec-19", "31-Dec-20")]
    public void Year_ends_are_not_taken_for_days_of_one_month(string first, string second) =>
        Assert.Equal([new(2019, 12, 31), new(2020, 12, 31)], Read($"Date,A\n{first},1\n{second},2\n").Close.Dates);

    [Theory]
    [InlineData("1. open,4. close,5. volume")]
    [InlineData("Open (USD),Close (USD),Volume")]
    [InlineData(
        "Close Close price adjusted for splits.,"
            + "Adj Close Adjusted close price adjusted for splits and dividends.,Volume"
    )]
    [InlineData("market_cap,price,total_volume")]
    [InlineData("Close,Adjusted Close Price,Volume")]
    public void The_price_is_found_among_a_vendors_fields(string headings) =>
        Assert.Equal([2, 5], Read($"Date,{headings}\n2020-01-02,1,2,3\n2020-01-03,4,5,6\n").Close.Values);

    [Fact]
    public void Columns_left_out_beside_a_close_are_named() =>
        Assert.Contains(
            "without VIX, Gold",
            Assert.Single(Read("Date,Close,VIX,Gold\n2020-01-02,1,2,3\n2020-01-03,4,5,6\n").Notes),
            StringComparison.Ordinal
        );

    [Fact]
    public void An_ambiguous_file_names_the_option_that_settles_it()
    {
        const string Dates = "Date,A\n01/02/2020,1\n02/02/2020,2\n",
            Numbers = "Date,A\n2020-01-01,\"1,234\"\n2020-01-02,\"1,240\"\n";
        Refused(() => Read(Dates), "line 2", "'01/02/2020' is ambiguous", "--date-order");
        Refused(() => Read(Numbers), "line 2", "'1,234' is ambiguous", "--decimal");
        Assert.Equal(new(2020, 1, 2), Read(Dates, new() { DateOrder = DateOrder.Mdy }).Close.Dates[0]);
        Assert.Equal(
            [1234, 1.234],
            Enum.GetValues<DecimalMark>().Select(mark => Read(Numbers, new() { DecimalMark = mark }).Close[0, 0])
        );
    }

    [Theory]
    [InlineData("1240,0.5", "closed,0.5", "line 3, column 2 ('A'): 'closed' is not a number")]
    [InlineData("1234.5,0.25", "oops,0.25", "line 2, column 2 ('A'): 'oops' is not a number")]
    [InlineData("1240,0.5", "Infinity,0.5", "'Infinity' is not a number")]
    [InlineData("1240,0.5", "\"12,4\",0.5", "'12,4' is not a number with a decimal point")]
    [InlineData("1240,0.5", "1,240,0.5", "line 3, column 4: '0.5' has no heading")]
    [InlineData(
        "2020-01-13",
        "2020-01-02",
        "line 3, column 2 ('A'): 2020-01-02 has two prices, 1240 here and 1234.5 on line 2"
    )]
    [InlineData("2020-01-13", "2020-02-30", "line 3, column 1 ('Date'): '2020-02-30' is no day")]
    [InlineData("2020-01-13", "holiday", "line 3, column 1 ('Date'): 'holiday' is not a date")]
    [InlineData("2020-01-02", "2020-O1-02", "line 2, column 1 ('Date'): '2020-O1-02' is not a date")]
    [InlineData("2020-02-03", "2020-O2-03", "line 4, column 1 ('Date'): '2020-O2-03' is not a date")]
    [InlineData("1240,0.5", "\"1240,0.5", "line 3, column 2: a quotation mark")]
    [InlineData("A,B", "A,A", "'A' comes twice")]
    [InlineData("1240,0.5", "-37.63,0.5", "line 3, column 2 ('A'): 'A' is -37.63 at 2020-01-13")]
    [InlineData(
        "1240,0.5",
        "1240,0",
        "line 3, column 3 ('B'): 'B' is 0 at 2020-01-13. A return needs prices above zero"
    )]
    public void A_fault_is_reported_with_its_file_line_and_column(string good, string bad, string message) =>
        Refused(() => Read(Clean.Replace(good, bad, StringComparison.Ordinal)).Returns(), "p.csv", message);

    [Fact]
    public void A_fault_in_a_column_that_is_not_wanted_does_not_matter() =>
        Assert.Equal(
            ["B"],
            Read(Clean.Replace("1240", "closed", StringComparison.Ordinal), new() { Columns = ["b"] }).Close.Assets
        );

    [Theory]
    [InlineData("", "nothing in it")]
    [InlineData("Date,A\n", "no row of numbers")]
    [InlineData("<html><body>Too many requests</body></html>", "no row of numbers")]
    [InlineData("%PDF\0\0\0 and more text", "binary")]
    [InlineData("PK\u0003\u0004 broken", "workbook")]
    public void A_file_that_is_no_table_says_so(string text, string message) =>
        Refused(() => Read(text), "p.csv", message);

    [Fact]
    public void Files_past_the_limits_are_refused()
    {
        Refused(
            () =>
                Read(
                    $"Date,{string.Join(',', Samples.Names(501))}\n"
                        + $"2020-01-01,{string.Join(',', Enumerable.Repeat(1, 501))}\n"
                ),
            "500 series"
        );
        Refused(() => Read("A\n" + string.Concat(Enumerable.Repeat("1\n", 2_100_000))), "2,000,000 rows");
        using (var large = File.Create(scratch["large.csv"]))
        {
            large.SetLength(1_200_000_000);
        }

        Refused(() => PriceFiles.Read(scratch["large.csv"]), "limit is 1 GB");
        using (var archive = ZipFile.Open(scratch["packed.xlsx"], ZipArchiveMode.Create))
        {
            archive.CreateEntryFromFile(scratch["large.csv"], "xl/worksheets/sheet1.xml", CompressionLevel.Fastest);
        }

        Refused(() => PriceFiles.Read(scratch["packed.xlsx"]), "unpacks to");
    }

    [Theory]
    [InlineData("date_value_weekend_filled", 1, "2003-12-01")]
    [InlineData("fred_new", 1, "1999-01-04")]
    [InlineData("fred_old", 1, "2017-05-01")]
    [InlineData("investing_en", 1, "2024-05-28")]
    [InlineData("investing_fr", 1, "2026-05-01")]
    [InlineData("stooq_en", 4, "2010-01-04")]
    [InlineData("stooq_pl", 4, "2019-01-02")]
    [InlineData("yahoo_resaved_ddmmyyyy", 4, "2016-01-01")]
    [InlineData("yahoo_web_null_rows", 4, "2001-06-25")]
    [InlineData("yfinance_flat_close_first", 1, "2000-08-30")]
    [InlineData("yfinance_lowercase", 4, "1995-01-02")]
    [InlineData("yfinance_multirow_header", 1, "2015-01-02")]
    [InlineData("yfinance_semicolon_decimal_comma", 2, "2016-01-19")]
    [InlineData("yfinance_timezone_dates", 4, "2001-06-25")]
    public void Vendors_files_give_their_closes(string name, int column, string firstDateInFile)
    {
        string path = Places.Reference($"layouts/{name}.csv");
        bool newestFirst = name.StartsWith("investing", StringComparison.Ordinal);
        var expected = File.ReadLines(path)
            .Select(line => line.Trim('"'))
            .Where(line => char.IsDigit(line[0]))
            .Select(line =>
                line.Split(
                        newestFirst ? "\",\""
                        : line.Contains(';') ? ";"
                        : ","
                    )[column]
                    .Replace(',', '.')
            )
            .Select(text => double.TryParse(text, CultureInfo.InvariantCulture, out double price) ? price : double.NaN);
        var close = PriceFiles.Read(path).Close;
        Close(newestFirst ? expected.Reverse() : expected, close.Values, 0);
        Assert.Equal(firstDateInFile, close.Dates[newestFirst ? ^1 : 0].Iso());
    }

    private static void AssertClean(MarketData data)
    {
        Assert.Equal(["A", "B"], data.Close.Assets);
        Assert.Equal([new(2020, 1, 2), new(2020, 1, 13), new(2020, 2, 3)], data.Close.Dates);
        Close([1234.5, 0.25, 1240, 0.5, 999.25, 0.75], data.Close.Values, 0);
    }

    private MarketData Read(string text, ReadOptions? options = null) =>
        PriceFiles.Read(scratch.Write("p.csv", text), options);
}
