namespace Spillover.Tests;

/// <summary>Simulated price bars on weekdays, for the reader's tests to save in many forms.</summary>
internal sealed class Market
{
    public Market(int seed, int days = 60, int assets = 3)
    {
        var random = new Random(seed);
        var start = new DateOnly(2001, 1, 1).AddDays(random.Next(8000));
        var calendar = Enumerable.Range(0, 2 * days).Select(start.AddDays);
        Dates = [.. calendar.Where(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday)).Take(days)];
        Names = [.. new[] { "Gold", "Oil", "Stocks", "Yen", "Wheat" }.Take(assets)];
        Bars = [.. Names.Select(_ => Walk(random, days))];
    }

    public DateOnly[] Dates { get; }

    public string[] Names { get; }

    /// <summary>By asset, then by day.</summary>
    public Bar[][] Bars { get; }

    public IEnumerable<int> Days => Enumerable.Range(0, Dates.Length);

    public double[] Closes(int asset) => Array.ConvertAll(Bars[asset], bar => bar.Close);

    /// <summary>A text file with a line for each day.</summary>
    public string Text(string headings, Func<int, FormattableString> line) =>
        $"{headings}\n{string.Join('\n', Days.Select(day => Invariant(line(day))))}\n";

    private static Bar[] Walk(Random random, int days)
    {
        double Moved(double price, double size) => Math.Round(price * (1 + (size * (random.NextDouble() - 0.5))), 2);

        double Margin(double price) => price * 0.008 * random.NextDouble();

        var bars = new Bar[days];
        double close = Math.Round(50 + (3000 * random.NextDouble()), 2);
        for (int day = 0; day < days; day++)
        {
            double open = Moved(close, 0.006);
            close = Moved(open, 0.04);
            double high = Math.Round(Math.Max(open, close) + Margin(close), 2);
            double low = Math.Round(Math.Min(open, close) - Margin(close), 2);
            bars[day] = new(open, high, low, close);
        }

        return bars;
    }

    public sealed record Bar(double Open, double High, double Low, double Close);
}
