namespace Spillover.Tests;

/// <summary>For tests that save three simulated assets in some layout, and read them back.</summary>
public abstract class InventedFile : IDisposable
{
    private protected Scratch Scratch { get; } = new();

    private protected Market Market { get; } = new(seed: 1, days: 96);

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static string Lines(IEnumerable<FormattableString> lines) =>
        string.Join('\n', lines.Select(Invariant)) + "\n";

    private protected static string NotesOf(MarketData data) => string.Join('\n', data.Notes);

    private protected string Date(int day) => Market.Dates[day].Iso();

    private protected double Gold(int day) => Market.Bars[0][day].Close;

    private protected double Oil(int day) => Market.Bars[1][day].Close;

    private protected double Stocks(int day) => Market.Bars[2][day].Close;

    private protected FormattableString Prices(int day) => $"{Gold(day)},{Oil(day)},{Stocks(day)}";

    /// <summary>The three assets, and after them some further cells.</summary>
    private protected string With(string headings, Func<int, FormattableString> cells) =>
        Market.Text($"Date,Gold,Oil,Stocks,{headings}", day => $"{Date(day)},{Prices(day)},{cells(day)}");

    private protected MarketData Read(string text, ReadOptions? options = null) =>
        PriceFiles.Read(Scratch.Write("p.csv", text), options);

    private protected void AssertIsMarket(MarketData data, params string[] inNotes)
    {
        Assert.Equal(Market.Names, data.Close.Assets);
        Assert.Equal(
            Market.Days.SelectMany(day => new[] { Gold(day), Oil(day), Stocks(day) }),
            data.Close.Align().Values
        );
        Mentions(NotesOf(data), inNotes);
    }
}
