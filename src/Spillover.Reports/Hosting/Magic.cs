using System.Text.RegularExpressions;
using Spillover.Notebooks;

namespace Spillover.Reports;

/// <summary><c>#!spillover</c>: a what-if in one line, shown against what it changes.</summary>
internal static partial class Magic
{
    public const string Name = "#!spillover";
    public const string Purpose =
        "Runs the paper's baseline, or your files, with the changes given, and compares the two.";

    public static readonly Flag[] Flags =
    [
        new("--data", "FILE|FOLDER", "Your own prices, in place of the paper's.") { Repeats = true },
        AnalysisInput.PaperFlag,
        ComparisonFlags.Scenario,
        .. Variant.Flags,
        new("--help", null, "Shows this table."),
    ];

    /// <summary>Runs the magic on a line.</summary>
    /// <param name="line">The line, with the magic's name.</param>
    /// <param name="show">Displays the result, whose warnings then name flags as the errors do.</param>
    public static void Run(string line, Action<IResult> show)
    {
        using var spelling = SettingNames.AsFlags();
        var given = Parse(line);
        show(given.Contains("--help") ? Help() : Analyse(given));
    }

    private static IResult Analyse(ILookup<string, string> given)
    {
        var starts = StartingScenarios(given);
        var variants = Variant.Of(starts, flag => given[flag]);
        return variants[0].IsCompared ? Compare(variants, given) : WhatIf(starts[0], variants[0].Request, given);
    }

    private static IReport Compare(Variant[] variants, ILookup<string, string> given)
    {
        Analysis Run(AnalysisRequest request)
        {
            Notebook.LastAnalysis = request.Scenario.Run(DataFor(request, given));
            return Notebook.LastAnalysis;
        }

        return Variant.Report(variants, Run);
    }

    private static IResult WhatIf(Scenario start, AnalysisRequest request, ILookup<string, string> given)
    {
        var changed = request.Scenario;
        bool hasOwnData = given.Contains("--data");
        var data = DataFor(request, given);
        if (hasOwnData)
        {
            // Without its transform a file may have no baseline at all.
            start = start with { Transform = changed.Transform, FurtherTransform = changed.FurtherTransform };
        }

        // A comparison shows the measures alone, so what goes beyond them is shown by itself.
        bool goesBeyond = changed.Bands is not null || changed.Groups.Count > 0 || !changed.Estimator.FitsVar;
        if (changed == start || goesBeyond || request.HasMoreToSay)
        {
            var analysis = changed.Run(data);
            var report = request.HasMoreToSay ? request.Report(analysis) : null;
            Notebook.LastAnalysis = report?.Analysis ?? analysis;
            return (IResult?)report ?? analysis;
        }

        var comparison = start.Compare(data, changed with { Name = "What if" });
        Notebook.LastAnalysis = comparison.Analyses[1];
        return comparison;
    }

    private static MarketData DataFor(AnalysisRequest request, ILookup<string, string> given)
    {
        bool isPaper = given.Contains(AnalysisInput.PaperFlag.Name);
        if (isPaper && given.Contains("--data"))
        {
            throw new SpilloverException("--paper and --data contradict each other. Give one of them.");
        }

        return given.Contains("--data") ? Read(given["--data"], request) : PaperPrices(request, isPaper);
    }

    /// <summary>The baseline has every series, unless one that the flags leave out cannot be read.</summary>
    private static MarketData Read(IEnumerable<string> paths, AnalysisRequest request)
    {
        var chosen = ReadFlags.For(request.ReadOptions, request.Scenario);
        try
        {
            return PriceFiles.Read(paths, request.ReadOptions);
        }
        catch (SpilloverException) when (chosen != request.ReadOptions)
        {
            return PriceFiles.Read(paths, chosen);
        }
    }

    /// <summary>The record is taken only when asked for, since it refuses much that the simulated sample allows.</summary>
    private static MarketData PaperPrices(AnalysisRequest request, bool takesRecord) =>
        AnalysisInput.WithoutReading(takesRecord ? Paper.PricesOrRecord : () => Paper.Prices(), request.ReadOptions);

    private static Scenario[] StartingScenarios(ILookup<string, string> given)
    {
        if (given.Contains("--scenario"))
        {
            return Variant.Load([.. given["--scenario"]]);
        }

        return [AnalysisInput.Start([.. given["--data"]], isPaper: !given.Contains("--data"))];
    }

    private static ResultTable Help()
    {
        object?[][] rows = [.. Flags.Select(flag => new object?[] { flag.Name, flag.Value, flag.Help })];
        return new($"{Name}: {Purpose}", ["Flag", "Value", "Meaning"], rows)
        {
            Notes = ["Quote a value that has spaces. The result stays in Notebook.LastAnalysis."],
        };
    }

    private static ILookup<string, string> Parse(string line)
    {
        var unquoted = Word().Matches(line).Select(word => word.Value.Replace("\"", "", StringComparison.Ordinal));
        var words = new Queue<string>(unquoted.SkipWhile(word => word != Name).Skip(1));
        List<(string Flag, string Value)> given = [];
        while (words.TryDequeue(out string? word))
        {
            var flag = Array.Find(Flags, known => known.Name == word);
            if (flag is null)
            {
                throw new SpilloverException(
                    $"'{word}' is not a flag. Quote a value that has spaces, or see {Name} --help."
                );
            }

            if (!flag.Repeats && given.Exists(earlier => earlier.Flag == word))
            {
                throw new SpilloverException($"{word} is given twice. Keep one.");
            }

            given.Add((word, flag.Value is null ? "" : TakeValue(flag, words)));
        }

        return given.ToLookup(item => item.Flag, item => item.Value);
    }

    private static string TakeValue(Flag flag, Queue<string> words)
    {
        if (!words.TryDequeue(out string? value) || value.StartsWith("--", StringComparison.Ordinal))
        {
            throw new SpilloverException($"{flag.Name} needs a value: {flag.Value}.");
        }

        return value;
    }

    [GeneratedRegex("""(?:"[^"]*"|[^\s"])+""")]
    private static partial Regex Word();
}
