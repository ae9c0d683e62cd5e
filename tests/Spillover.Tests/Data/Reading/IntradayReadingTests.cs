namespace Spillover.Tests;

public sealed class IntradayReadingTests : IDisposable
{
    private const string NewYork = "America/New_York";

    /// <summary>
    /// Noon in New York is 17:00 UTC on the first day and, after the clocks change, 16:00 on the second.
    /// </summary>
    private static readonly DateTime[] Stamps =
    [
        .. from day in new[] { 6, 9 }
        from hour in new[] { 15, 16, 17, 18 }
        select new DateTime(2020, 3, day, hour, 0, 0),
    ];

    private static readonly ReadOptions Noon = new() { At = new(12, 0), Zone = NewYork };

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Time", "yyyy-MM-dd HH:mm")]
    [InlineData("Time", "yyyy-MM-ddTHH:mm:ss.fff")]
    [InlineData("Time", "MMM d yyyy h:mm tt")]
    [InlineData("Time", "yyyyMMdd HHmmss")]
    [InlineData("Time", "yyyyMMddHHmm")]
    [InlineData("Date,Klo", "yyyy.MM.dd,H:mm")]
    [InlineData("<DATE>,<TIME>", "yyyyMMdd,HHmmss")]
    [InlineData("Date,Hour", "yyyy-MM-dd,HH")]
    public void Stamps_without_an_offset_are_in_the_files_zone(string headings, string format)
    {
        string path = Save(headings, stamp => stamp.ToString(format, CultureInfo.InvariantCulture));
        Assert.Equal([102.5, 105.5], PriceFiles.Read(path, Noon with { FileZone = "UTC" }).Close.Values);

        var last = PriceFiles.Read(path);
        Assert.Equal([103.5, 107.5], last.Close.Values);
        Assert.Contains("each day's last price", Assert.Single(last.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, "Z")]
    [InlineData(0, " UTC")]
    [InlineData(9, "+09:00")]
    [InlineData(-3.5, " GMT-0330")]
    public void An_offset_places_a_stamp_whatever_the_files_zone(double hours, string offset)
    {
        string path = Save("Time", stamp => $"{stamp.AddHours(hours):s}{offset}");
        Assert.Equal([102.5, 105.5], PriceFiles.Read(path, Noon with { FileZone = "Asia/Kolkata" }).Close.Values);
        Assert.Equal([102.5, 105.5], PriceFiles.ReadIntraday(path).At(12, NewYork).Values);
    }

    [Fact]
    public void Unix_time_is_universal()
    {
        string path = Save("open_time", stamp => $"{(long)(stamp - DateTime.UnixEpoch).TotalMilliseconds}");
        Assert.Equal([102.5, 105.5], PriceFiles.Read(path, Noon).Close.Values);
    }

    [Fact]
    public void Without_a_zone_a_stamp_keeps_its_own_date()
    {
        string path = Save("Time", stamp => $"{stamp.AddHours(9):s}+09:00");
        Assert.Equal([new(2020, 3, 7), new(2020, 3, 10)], PriceFiles.Read(path).Close.Dates);
    }

    [Fact]
    public void The_data_carry_realized_variances_and_each_days_range()
    {
        const string Text =
            "Time,Symbol,High,Low,Close\n2020-01-02 10:00,A,12,9,10\n2020-01-02 10:00,B,5,4,5\n"
            + "2020-01-02 11:00,A,21,19,20\n2020-01-02 11:00,B,6,3,4\n";
        var data = PriceFiles.Read(scratch.Write("p.csv", Text));
        Assert.Equal([21, 6, 9, 3], [.. data.High!.Values, .. data.Low!.Values]);
        Close([2 * Math.Log(Math.Log(2)), 2 * Math.Log(Math.Log(1.25))], data.LogRealizedVariances(data.Close).Values);
    }

    [Fact]
    public void Daily_prices_are_refused_where_intraday_ones_are_needed()
    {
        string path = scratch.Write("p.csv", "Date,A\n2020-01-02,1.5\n2020-01-03,2.5\n");
        var data = PriceFiles.Read(path);
        Refused(() => data.LogRealizedVariances(data.Close), "several prices a day");
        Refused(() => PriceFiles.ReadIntraday(path), "no day with several times");
    }

    [Fact]
    public void A_faulty_time_is_reported() =>
        Refused(
            () =>
                PriceFiles.Read(
                    Save("Date,Time", stamp => $"{stamp:yyyy-MM-dd},{(stamp.Hour == 18 ? 28 : stamp.Hour)}:00")
                ),
            "line 5, column 2 ('Time'): '28:00' is not a time"
        );

    [Theory]
    [InlineData("--at", "noon", "--at: 'noon' is not a time of day")]
    [InlineData("--zone", "New_York", "America/New_York")]
    public void A_faulty_flag_is_refused(string flag, string value, string message) =>
        Refused(() => ReadFlags.All.Apply(new(), name => name == flag ? [value] : []), message);

    private string Save(string headings, Func<DateTime, string> spell)
    {
        var lines = Stamps.Select((stamp, row) => $"{spell(stamp)},{100 + row}.5");
        return scratch.Write("p.csv", $"{headings},Close\n{string.Join('\n', lines)}\n");
    }
}
