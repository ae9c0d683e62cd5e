using System.Runtime.InteropServices;

namespace Spillover.Benchmarks;

/// <summary>What baseline.py computes.</summary>
internal enum Scope
{
    /// <summary>The tables of a VAR, and every measure.</summary>
    All,

    /// <summary>The tables of a VAR, TO and FROM.</summary>
    Tables,

    /// <summary>The tables of the R² decomposition, TO and FROM.</summary>
    R2,
}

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
        Scope scope,
        IEnumerable<ConnectednessSeries> ours
    )
    {
        string[] settings =
        [
            $"{returns.Assets.Count}",
            $"{lags}",
            string.Join(',', windows),
            string.Join(',', horizons),
            scope.ToString().ToLowerInvariant(),
        ];
        var (seconds, theirs) = RunBaseline(returns, settings);

        Measure[] measures =
            scope != Scope.All
                ? [Measure.To, Measure.From]
                : [Measure.To, Measure.From, Measure.OutFlow, Measure.ViralCentrality, Measure.PageRankOutFlow];
        var panels = ours.SelectMany(series => measures.Select(measure => series[measure]));
        double[] mine = [.. panels.SelectMany(panel => panel.ToMatrix().ToRowMajorArray())];
        double gap = mine.Zip(theirs, (a, b) => Math.Abs(a - b)).Aggregate(Math.Max);
        bool agree = mine.Length == theirs.Length && gap <= Tolerance;
        if (!agree)
        {
            throw new InvalidOperationException($"The answers differ by {gap:E1}, or in number.");
        }

        return (seconds, gap);
    }

    private static (double Seconds, double[] Answers) RunBaseline(Panel returns, string[] settings)
    {
        string python = FindPython();
        var folder = Directory.CreateTempSubdirectory("spillover");
        try
        {
            string script = Path.Combine(AppContext.BaseDirectory, "baseline.py");
            string data = Path.Combine(folder.FullName, "data.bin");
            string answers = Path.Combine(folder.FullName, "answers.bin");
            File.WriteAllBytes(data, MemoryMarshal.AsBytes(returns.ToMatrix().ToRowMajorArray().AsSpan()));
            var (exitCode, seconds) = Processes.Run(python, [script, data, .. settings, answers]);
            if (exitCode != 0)
            {
                throw new InvalidOperationException("baseline.py failed.");
            }

            double[] values = MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(answers)).ToArray();
            return (double.Parse(seconds, CultureInfo.InvariantCulture), values);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    internal static string FindPython()
    {
        const string Probe = "import importlib.util as u, sys; sys.exit(u.find_spec('numpy') is None)";
        foreach (string python in Pythons)
        {
            if (Processes.Run(python, ["-c", Probe]).ExitCode == 0)
            {
                return python;
            }
        }

        throw new InvalidOperationException("No Python with NumPy was found. On Debian: apt install python3-numpy.");
    }
}
