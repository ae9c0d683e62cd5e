using System.Text;

namespace Spillover.Reports;

/// <summary>What `analyze --out` writes: the report, each table as CSV, a workbook, and the scenario.</summary>
internal static class ResultsFolder
{
    public const string ReportName = "report.html";
    public const string ScenarioName = "scenario.json";

    /// <summary>Each file's name, and what writes it.</summary>
    public static List<(string Name, Action<Stream> Write)> Files(AnalysisReport report)
    {
        var tables = report.Files.ToArray();

        // The report is drawn while the tables are written. With one thread, it is drawn when its turn comes.
        var page = new Lazy<string>(() => ReportPage.Of(report));
        _ = Task.Run(() => page.Value);

        List<(string Name, Action<Stream> Write)> files =
        [
            ("results.xlsx", stream => ExcelExport.Write(tables, stream)),
            (ScenarioName, Text(() => report.Analysis.Scenario.ToJson() + "\n")),
        ];
        foreach (var (name, table) in tables)
        {
            files.Add(($"{name}.csv", stream => CsvExport.Write(table, stream)));
        }

        files.Add((ReportName, Text(() => page.Value)));
        return files;
    }

    private static Action<Stream> Text(Func<string> make) => stream => stream.Write(Encoding.UTF8.GetBytes(make()));
}
