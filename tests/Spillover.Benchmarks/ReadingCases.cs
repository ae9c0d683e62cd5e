using Spillover.Data;

namespace Spillover.Benchmarks;

internal static class ReadingCases
{
    private const int Minutes = 3_000_000;

    [Case("intraday")]
    public static Outcome Intraday()
    {
        var folder = Directory.CreateTempSubdirectory("spillover-benchmark");
        string path = Path.Combine(folder.FullName, "minutes.csv");
        File.WriteAllLines(path, SimulatedMinutes().Prepend("Time,Close"));
        var noon = new ReadOptions
        {
            At = new(12, 0),
            Zone = "America/New_York",
            FileZone = "UTC",
        };
        var outcome = Outcome.Of(
            "3,000,000 intraday rows of CSV, at noon",
            () => PriceFiles.Read(path, noon),
            once: true
        );
        folder.Delete(recursive: true);
        return outcome;
    }

    private static IEnumerable<string> SimulatedMinutes()
    {
        var random = new Random(1);
        var start = new DateTime(2015, 1, 1);
        double price = 100;
        for (int minute = 0; minute < Minutes; minute++)
        {
            price *= 1 + (0.001 * (random.NextDouble() - 0.5));
            yield return Invariant($"{start.AddMinutes(minute):yyyy-MM-dd HH:mm},{price:F4}");
        }
    }
}
