namespace Spillover.Tests;

public sealed class TitleLineTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Market market = new(seed: 1);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(200, "Title line {0}", ",")]
    [InlineData(398, "Title line {0}", ",")]
    [InlineData(398, "# Remark {0}, as revised", ";")]
    [InlineData(398, "Note {0}; see below", "\t")]
    [InlineData(398, "Item {0},{0}", ",")]
    [InlineData(398, "A remark, with a comma", " ")]
    public void Titles_may_outnumber_the_data(int lines, string title, string delimiter)
    {
        var titles = Enumerable
            .Range(1, lines)
            .Select(line => string.Format(CultureInfo.InvariantCulture, title, line));
        var data = Read($"{string.Join('\n', titles)}\n{Prices().Replace(",", delimiter, StringComparison.Ordinal)}");
        Assert.Equal(market.Dates, data.Close.Dates);
        Assert.Equal(market.Closes(1), data.Close["Oil"]);
    }

    [Fact]
    public void Too_many_titles_are_refused_with_the_limit() =>
        Refused(() => Read(string.Concat(Enumerable.Repeat("Title\n", 600)) + Prices()), "first 400");

    [Theory]
    [InlineData("Simulated prices", true)]
    [InlineData("Prices (not simulated)", false)]
    public void A_title_may_declare_the_data_simulated(string title, bool isSimulated) =>
        Assert.Equal(isSimulated, Read($"{title}\n{Prices()}").Close.IsSimulated);

    private string Prices() =>
        market.Text("Date,Gold,Oil", day => $"{market.Dates[day]:O},{market.Closes(0)[day]},{market.Closes(1)[day]}");

    private MarketData Read(string text) => PriceFiles.Read(scratch.Write("p.csv", text));
}
