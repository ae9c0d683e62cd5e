using System.Runtime.InteropServices;

namespace Spillover.Benchmarks;

/// <summary>Runs baseline.py on the same data, and checks that both give the same answers.</summary>
internal static class NumPy
{
    private const double Tolerance = 1e-8;

    /// <summary>Debian's python3-numpy belongs to the system's Python, which may not be first on the PATH.</summary>
    private static readonly string[] Pythons = ["/usr/bin/python3", "python3", "python"];

    public static (double Seconds, double Gap) Compare(
        Panel returns,
        int lags,
        int[] windows,
        int[] horizons,
        bool tablesOnly,
        IEnumerable<ConnectednessSeries> ours
    )
    {
        string python = Array.Find(Pythons, candidate =>
            Processes
                .Run(candidate, ["-c", "import importlib.util as u, sys; sys.exit(u.find_spec('numpy') is None)"])
                .ExitCode == 0
        )
            ?? throw new InvalidOperationException(
                "No Python with NumPy was found. On Debian: apt install python3-numpy."
            );
        var folder = Directory.CreateTempSubdirectory("spillover");
        try
        {
            string data = Path.Combine(folder.FullName, "data.bin"),
                answers = Path.Combine(folder.FullName, "answers.bin");
            File.WriteAllBytes(data, MemoryMarshal.AsBytes(returns.ToMatrix().ToRowMajorArray().AsSpan()));
            var (exitCode, seconds) = Processes.Run(
                python,
                [
                    Path.Combine(AppContext.BaseDirectory, "baseline.py"),
                    data,
                    $"{returns.Assets.Count}",
                    $"{lags}",
                    string.Join(',', windows),
                    string.Join(',', horizons),
                    tablesOnly ? "tables" : "all",
                    answers,
                ]
            );
            double[] theirs =
                exitCode == 0
                    ? MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(answers)).ToArray()
                    : throw new InvalidOperationException("baseline.py failed.");
            Measure[] measures = tablesOnly
                ? [Measure.To, Measure.From]
                : [Measure.To, Measure.From, Measure.OutFlow, Measure.ViralCentrality, Measure.PageRankOutFlow];
            double[] mine =
            [
                .. ours.SelectMany(series =>
                    measures.SelectMany(measure => series[measure].ToMatrix().ToRowMajorArray())
                ),
            ];
            double gap =
                mine.Length == theirs.Length
                    ? mine.Zip(theirs, (a, b) => Math.Abs(a - b)).Aggregate(Math.Max)
                    : double.NaN;
            return gap <= Tolerance
                ? (double.Parse(seconds, CultureInfo.InvariantCulture), gap)
                : throw new InvalidOperationException($"The answers differ by {gap:E1}.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
