using Spillover.Data;

namespace Spillover.Benchmarks;

/// <summary>What a clock costs once the rows are in memory, on simulated prices a minute apart.</summary>
internal static class IntradayCases
{
    private const int Minutes = 2_000_000;
    private const string Zone = "America/New_York";

    [Case("clock")]
    public static Outcome Clock()
    {
        var random = new Random(1);
        var start = new DateTime(2018, 1, 1);
        DateTime[] stamps = [.. Enumerable.Range(0, Minutes).Select(minute => start.AddMinutes(minute))];
        double[] prices = Array.ConvertAll(stamps, _ => 100 + random.NextDouble());
        object Work()
        {
            var intraday = IntradayPrices.FromSeries([("A", stamps, prices), ("B", stamps, prices)], "Asia/Tokyo");
            return (intraday.At(12, Zone), intraday.LogRealizedVariance(Zone));
        }

        return Outcome.Of("noon prices and realized variance, 2 series of 2,000,000 stamps", Work);
    }
}
