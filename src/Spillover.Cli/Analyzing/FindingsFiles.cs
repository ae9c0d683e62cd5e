using System.Text;

namespace Spillover.Cli;

/// <summary>What `analyze --out` writes: the report, a tidy CSV file for each table, a workbook of them all, and the scenario.</summary>
internal static class FindingsFiles
{
    /// <summary>Returns the report's path.</summary>
    public static string Write(Findings findings, string folder, string? scenarioRead)
    {
        var tables = Tables(findings).ToArray();
        string report = Path.Combine(folder, "report.html"),
            scenario = Path.Combine(folder, "scenario.json");
        List<(string Path, Action<Stream> Write)> files =
        [
            (report, stream => stream.Write(Encoding.UTF8.GetBytes(Report.Page(findings.Analysis, findings.Further)))),
            (Path.Combine(folder, "results.xlsx"), stream => ExcelExport.Write(tables, stream)),
            .. tables.Select(entry =>
                (
                    Path.Combine(folder, $"{entry.Name}.csv"),
                    (Action<Stream>)(stream => CsvExport.Write(entry.Table, stream))
                )
            ),
        ];
        files.ForEach(file => AtomicFile.RequireNotInput(file.Path));
        string[] stale = File.Exists(report)
            ?
            [
                .. Directory
                    .GetFiles(folder, "*.csv")
                    .Where(file => !AtomicFile.IsInput(file))
                    .Except(files.Select(file => file.Path))
                    .Order(StringComparer.Ordinal),
            ]
            : [];
        if (stale.Length > 0)
        {
            Terminal.Say(
                $"warning: These files in '{folder}' are not from this run, and were left as they are: {Wording.List(stale.Select(file => Path.GetFileName(file)), 30)}."
            );
        }

        files.ForEach(file => AtomicFile.Write(file.Path, file.Write));
        if (scenarioRead is null || AtomicFile.RealPath(scenarioRead) != AtomicFile.RealPath(scenario))
        {
            findings.Analysis.Scenario.Save(scenario);
        }

        return Path.GetFullPath(report);
    }

    private static IEnumerable<(string Name, ResultTable Table)> Tables(Findings findings)
    {
        var analysis = findings.Analysis;
        string[] bands = [.. analysis.Scenario.Bands?.Names.Select(FileNames.Slug) ?? []];
        List<(string Name, IResult? Result)> parts =
        [
            ("connectedness", analysis.Table),
            ("roles", analysis.Roles),
            ("totals", analysis.Totals()),
            ("pairs", Pairs(analysis)),
            ("groups", analysis.Groups),
            .. bands.Zip(analysis.Bands, (name, band) => ($"band-{name}", (IResult?)band)),
            ("cascades", findings.Cascades),
            ("rolling-tci", findings.Rolling?.Tci),
            ("rolling", findings.Rolling),
            ("rolling-groups", findings.RollingGroups),
            .. bands.Zip(findings.Rolling is null ? [] : analysis.RollingBands, (name, band) =>
                ($"rolling-{name}", (IResult?)band)
            ),
            .. findings.Measures.Select(measure => ($"rolling-{measure.Key}", (IResult?)measure.Rolling)),
            ("states", findings.Rolling?.States()),
            ("states-from-past", findings.PastStates),
            ("rolling-states-from-past", findings.PastStates?.ByDate()),
            ("bootstrap-tci", findings.Bootstrap),
            .. Measures.All.Select(measure =>
                ($"bootstrap-{measure.Key()}", (IResult?)findings.Bootstrap?.Intervals(measure))
            ),
            ("bootstrap-edges", findings.Bootstrap?.Edges()),
            ("bootstrap-rolling-tci", findings.Bands),
            ("bootstrap-rolling", findings.Bands?.ByDate()),
            ("sources", analysis.Loaded),
        ];
        return parts.Where(part => part.Result is not null).Select(part => (part.Name, part.Result!.ToTables()[0]));
    }

    /// <summary>Every matrix in long form.</summary>
    private static ResultTable Pairs(Analysis analysis)
    {
        var (table, net, index, kernel) = (
            analysis.Table,
            analysis.Network.Pairwise,
            analysis.Table.PairwiseIndex(),
            analysis.Kernel.Weights
        );
        return new(
            table.Labels.Caption("Pairs of assets"),
            ["Affected", "Source", "Percent", "Net from source", "Pairwise index", "Kernel step to source"],
            table.Percent.Length,
            (row, column) =>
            {
                var (i, j) = Math.DivRem(row, table.Size);
                return column switch
                {
                    0 => table.Assets[i],
                    1 => table.Assets[j],
                    2 => table[i, j],
                    3 => net[j, i],
                    4 => index[i, j],
                    _ => kernel[i, j],
                };
            }
        );
    }
}
