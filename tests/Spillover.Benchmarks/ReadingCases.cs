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

    /// <summary>One table of a million cells, as CSV and as R and pandas save it.</summary>
    [Case("formats")]
    public static Outcome Formats()
    {
        const string SaveInR =
            "path <- commandArgs(TRUE)[1]; x <- read.csv(path); x$Date <- as.Date(x$Date); "
            + "saveRDS(x, sub('csv$', 'rds', path))";
        const string SaveInPandas =
            "import sys, pandas; path = sys.argv[1]; x = pandas.read_csv(path, parse_dates=['Date']); "
            + "x.to_stata(path[:-3] + 'dta', write_index=False, convert_dates={'Date': 'td'}, version=118)";
        var folder = Directory.CreateTempSubdirectory("spillover-benchmark");
        string csv = Path.Combine(folder.FullName, "prices.csv");
        File.WriteAllLines(csv, Cases.PriceLines(series: 100, rows: 10_000));
        Processes.Run("Rscript", ["-e", SaveInR, csv]);
        Processes.Run(NumPy.FindPython(), ["-c", SaveInPandas, csv]);

        string Timed(string extension)
        {
            string path = Path.ChangeExtension(csv, extension);
            return File.Exists(path)
                ? $".{extension} {Timing.Of(() => PriceFiles.Read(path))}"
                : $".{extension} needs R and pandas";
        }

        string line = $"100 series by 10,000 rows: {Timed("csv")}; {Timed("rds")}; {Timed("dta")}";
        folder.Delete(recursive: true);
        return new(line);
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
