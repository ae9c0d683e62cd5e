namespace Spillover.Reports;

/// <summary>What `analyze --out` writes: the report, each table as CSV, a workbook, and the scenario.</summary>
/// <remarks>In a comparison, each variant has a folder for its own tables and its scenario.</remarks>
internal static class ResultsFolder
{
    public const string ReportName = "report.html";
    public const string ScenarioName = "scenario.json";
    public const string ManuscriptFolder = "manuscript";

    /// <summary>The reports of every release hold this, in their style.</summary>
    private const string ReportMark = ".sp-callout";

    /// <summary>Each file's name, and what writes it.</summary>
    public static List<(string Name, Action<Stream> Write)> Files(IReport report)
    {
        var tables = report.Files.ToArray();

        // The report is drawn while the tables are written. With one thread, it is drawn when its turn comes.
        var page = new Lazy<string>(report.ToPage);
        _ = Task.Run(() => page.Value);

        List<(string Name, Action<Stream> Write)> files =
        [
            ("results.xlsx", stream => ExcelExport.Write(tables, stream)),
        ];
        files.AddRange(Csv(tables, folder: ""));
        if (report is AnalysisReport single)
        {
            files.Add(ScenarioOf(single, folder: ""));
        }
        else if (report is ComparisonReport comparison)
        {
            foreach (var (position, (name, variant)) in comparison.Estimated.Index())
            {
                string folder = FolderOf(position, name);
                files.AddRange([ScenarioOf(variant, folder), .. Csv(variant.Files, folder)]);
            }
        }

        files.Add((ReportName, AtomicFile.Text(() => page.Value)));
        return files;
    }

    /// <summary>What `--manuscript` writes, into <see cref="ManuscriptFolder"/>.</summary>
    public static Manuscript ManuscriptOf(IReport report) =>
        report is ComparisonReport comparison
            ? Manuscript.OfComparison(comparison, comparison.Files, comparison.Estimated)
            : Manuscript.Of((AnalysisReport)report);

    /// <summary>Files of our names are ours to replace only where one of our reports stands beside them.</summary>
    public static void RequireNoOwnFileAmong(IEnumerable<string> paths, string folder)
    {
        string page = Path.Combine(folder, ReportName);
        string text = FileErrors.ReadTextIfPresent(page) ?? "";
        string[] present = [.. paths.Where(File.Exists).Select(path => Path.GetRelativePath(folder, path))];
        if (present.Length > 0 && !text.Contains(ReportMark, StringComparison.Ordinal))
        {
            throw new SpilloverException(
                $"The results would overwrite {Wording.List(present, 4)} in '{folder}', which holds no report of an "
                    + "earlier run. Nothing was changed. Give --out another folder, or move those files away."
            );
        }
    }

    private static string FolderOf(int position, string variant)
    {
        const int LongestName = 60;
        string name = $"{position + 1}-{FileNames.Slug(variant)}";
        return name[..Math.Min(name.Length, LongestName)].TrimEnd('-') + "/";
    }

    private static (string, Action<Stream>) ScenarioOf(AnalysisReport report, string folder) =>
        (folder + ScenarioName, AtomicFile.Text(() => report.Analysis.Scenario.ToJson() + "\n"));

    private static IEnumerable<(string, Action<Stream>)> Csv(IEnumerable<(string, ResultTable)> tables, string folder)
    {
        foreach (var (name, table) in tables)
        {
            yield return ($"{folder}{name}.csv", stream => CsvExport.Write(table, stream));
        }
    }
}
