using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Directives;

namespace Spillover.Notebooks;

/// <summary><c>#!spillover</c>: a what-if in one line, shown against what it changes.</summary>
internal static partial class SpilloverMagic
{
    private const string Name = "#!spillover";
    private const string Purpose =
        "Runs the paper's baseline, or your files, with the changes given, and compares the two.";

    private static readonly ScenarioFlag[] Flags =
    [
        new("--data", "FILE|FOLDER", "Your own prices, in place of the paper's.", (scenario, _) => scenario)
        {
            Repeats = true,
        },
        new("--scenario", "FILE", "A saved scenario to start from.", (scenario, _) => scenario),
        .. ScenarioFlags.All,
        new("--help", null, "Shows this table.", (scenario, _) => scenario),
    ];

    public static void AddTo(Kernel root)
    {
        // The parameters give completions. The values are read from the line itself, by the command line's readers.
        var directive = new KernelActionDirective(Name) { Description = Purpose };
        foreach (var flag in Flags)
        {
            directive.Parameters.Add(
                new(flag.Name, flag.Help) { Flag = flag.Value is null, MaxOccurrences = flag.Repeats ? 100 : 1 }
            );
        }

        root.AddDirective(directive, (command, context) =>
        {
            try
            {
                context.Display(Run(command.ToString()!), Formatters.MimeTypes);
            }
            catch (SpilloverException error)
            {
                context.Fail(command, message: $"{Name}: {error.Message}");
            }

            return Task.CompletedTask;
        });
    }

    internal static IResult Run(string line)
    {
        var given = Parse(line);
        if (given.Contains("--help"))
        {
            return new ResultTable(
                $"{Name}: {Purpose}",
                ["Flag", "Value", "Meaning"],
                [.. Flags.Select(flag => new object?[] { flag.Name, flag.Value, flag.Help })]
            )
            {
                Notes = ["Quote a value that has spaces. The result stays in Notebook.LastAnalysis."],
            };
        }

        var data = given.Contains("--data") ? PriceFiles.Read(given["--data"]) : Paper.Prices();
        var start =
            given.Contains("--scenario") ? ScenarioFile.Load(given["--scenario"].Single())
            : given.Contains("--data") ? new()
            : Paper.Baseline;
        var changed = ScenarioFlags.Apply(start, flag => given[flag]);

        // Without its transform a file may have no baseline at all.
        start = given.Contains("--data") ? start with { Transform = changed.Transform } : start;
        if (changed == start || changed.Bands is not null || changed.Groups.Count > 0)
        {
            return Notebook.LastAnalysis = changed.Run(data);
        }

        var comparison = start.Compare(data, changed with { Name = "What if" });
        Notebook.LastAnalysis = comparison.Analyses[1];
        return comparison;
    }

    private static ILookup<string, string> Parse(string line)
    {
        var words = new Queue<string>(
            Word()
                .Matches(line)
                .Select(word => word.Value.Replace("\"", "", StringComparison.Ordinal))
                .SkipWhile(word => word != Name)
                .Skip(1)
        );
        List<(string Flag, string Value)> given = [];
        while (words.TryDequeue(out string? word))
        {
            var flag = Array.Find(Flags, known => known.Name == word)
                ?? throw new SpilloverException(
                    $"'{word}' is not a flag. Quote a value that has spaces, or see {Name} --help."
                );
            given.Add(
                (
                    word,
                    flag.Value is null ? ""
                    : words.TryDequeue(out string? value) && !value.StartsWith("--", StringComparison.Ordinal) ? value
                    : throw new SpilloverException($"{word} needs a value: {flag.Value}.")
                )
            );
        }

        return given.ToLookup(item => item.Flag, item => item.Value);
    }

    [GeneratedRegex("""(?:"[^"]*"|[^\s"])+""")]
    private static partial Regex Word();
}
