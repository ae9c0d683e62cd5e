using System.Text.RegularExpressions;

namespace Spillover.Reports;

/// <summary>The command line and the C# cell that repeat what a page has shown.</summary>
internal static partial class EquivalentCode
{
    /// <summary>The tool's name and these words, quoted for a shell.</summary>
    public static string Command(IEnumerable<string> words) =>
        string.Join(' ', words.Select(Quoted).Prepend("spillover"));

    public static string Command(PageQuestion question)
    {
        List<string> words = ["spillover", "analyze"];

        // A name that starts with a dash would pass for a flag.
        words.AddRange(question.Files.Select(file => Quoted(file.StartsWith('-') ? $"./{file}" : file)));
        foreach (var (flag, values) in question.Flags)
        {
            words.AddRange(values.Select(value => value.Length == 0 ? flag : $"{flag} {Quoted(value)}"));
        }

        return string.Join(' ', [.. words, "--out", "results"]);
    }

    public static string Cell(IReadOnlyList<string> files, ReadOptions options, Variant[] variants)
    {
        string optionsArgument = options == new ReadOptions() ? "" : $", {CSharpText.Of(options)}";
        string source =
            files.Count == 0 ? "Paper.PricesOrRecord()" : $"PriceFiles.Read({CSharpText.Of(files)}{optionsArgument})";
        var lines = variants[0].IsCompared ? ComparisonLines(variants) : AnalysisLines(variants[0].Request);
        return string.Join('\n', [$"var data = {source};", .. lines]);
    }

    private static string[] AnalysisLines(AnalysisRequest request) =>
        [
            $"var scenario = {CSharpText.Of(request.Scenario)};",
            "var analysis = scenario.Run(data);",
            .. request.Outputs.Requests.Select(section => section.Code(request.Scenario)),
            "analysis",
        ];

    private static string[] ComparisonLines(Variant[] variants) =>
        [
            "Scenario[] scenarios =",
            "[",
            .. variants.Select(variant => $"    {CSharpText.Of(variant.Request.Scenario)},"),
            "];",
            "scenarios[0].Compare(data, scenarios[1..])",
        ];

    /// <summary>Within single quotes a POSIX shell expands nothing.</summary>
    private static string Quoted(string word) =>
        PlainWord().IsMatch(word) ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    [GeneratedRegex(@"\A[\w.,:/=-]+\z")]
    private static partial Regex PlainWord();
}
