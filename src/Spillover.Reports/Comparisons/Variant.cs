namespace Spillover.Reports;

/// <summary>One of the analyses that flags ask for.</summary>
/// <param name="Name">What sets it apart from the others; empty if it is the only one.</param>
/// <param name="Request">What to compute.</param>
/// <param name="FirstPeriod">From the second period on, the same choices in the first.</param>
internal sealed record Variant(string Name, AnalysisRequest Request, Variant? FirstPeriod = null)
{
    private const int Most = 200;

    /// <summary>The flags of a single analysis, and those that compare several.</summary>
    public static IReadOnlyList<Flag> Flags { get; } = [.. AnalysisRequest.Flags, .. ComparisonFlags.All];

    /// <summary>False for the one analysis of flags that compare nothing.</summary>
    public bool IsCompared => Name.Length > 0;

    /// <summary>Opens saved scenarios, under names that tell them apart: their own, or else their files'.</summary>
    public static Scenario[] Load(IReadOnlyList<string> paths)
    {
        Scenario[] saved = [.. paths.Select(ScenarioFile.Load)];
        string[][] namings =
        [
            [.. saved.Select(scenario => scenario.Name)],
            [.. paths.Select(path => Path.GetFileNameWithoutExtension(path))],
            [.. paths],
        ];
        static bool TellsApart(string[] names) =>
            names.Distinct().Count(name => !string.IsNullOrWhiteSpace(name)) == names.Length;
        string[] names = Array.Find(namings, TellsApart)
            ?? throw new SpilloverException("A scenario file is given twice. Keep one.");
        return saved.Length == 1 ? saved : [.. saved.Zip(names, (scenario, name) => scenario with { Name = name })];
    }

    /// <summary>Every combination of a scenario to start from, the varied values and a period.</summary>
    public static Variant[] Of(IReadOnlyList<Scenario> starts, FlagValues valuesOf)
    {
        var settings = ComparisonFlags.Settings(valuesOf);
        var periods = ComparisonFlags.Periods(valuesOf);
        RequireEachVariedOnce([.. settings, periods]);
        RequireFew(starts.Count, [.. settings, periods]);

        List<Variant> variants = [];
        foreach (var start in starts)
        {
            Variant With(Variation[] variations)
            {
                var names = variations.Select(variation => variation.Name);
                string name = string.Join(", ", starts.Count > 1 ? names.Prepend(start.Name) : names);
                var named = name.Length > 0 ? start with { Name = name } : start;
                return new(name, new(named, Varied(valuesOf, variations)));
            }

            foreach (var values in Combinations(settings))
            {
                var first = With([.. values, .. periods.Take(1)]);
                var later = periods.Skip(1).Select(period => With([.. values, period]) with { FirstPeriod = first });
                variants.AddRange([first, .. later]);
            }
        }

        return [.. variants];
    }

    /// <summary>The report of the only variant, or else the comparison of all.</summary>
    /// <param name="variants">What to run.</param>
    /// <param name="run">Runs a request's scenario on the host's data.</param>
    /// <param name="forReport">See <see cref="AnalysisRequest.Report"/>.</param>
    /// <param name="firstLook">Likewise. A comparison has none.</param>
    public static IReport Report(
        Variant[] variants,
        Func<AnalysisRequest, Analysis> run,
        bool forReport = false,
        Action<Analysis>? firstLook = null
    ) =>
        variants is [{ IsCompared: false, Request: var only }]
            ? only.Report(run(only), forReport, firstLook)
            : new ComparisonReport(VariantResult.Of(variants, run));

    private static IEnumerable<Variation[]> Combinations(Variation[][] settings)
    {
        if (settings is not [var first, .. var rest])
        {
            return
            [
                [],
            ];
        }

        return first.SelectMany(_ => Combinations(rest), (value, others) => (Variation[])[value, .. others]);
    }

    /// <summary>The given flags, followed by those of a variant, which therefore win or add to them.</summary>
    private static FlagValues Varied(FlagValues given, Variation[] variations)
    {
        var varied = variations.SelectMany(variation => variation.Flags).ToDictionary();
        return name =>
        {
            // Where the model is varied, the settings of one model do not concern the others.
            var needs = AnalysisRequest.Flags.FirstOrDefault(flag => flag.Name == name)?.Needs;
            bool isForAnother =
                needs?.Value is string needed
                && varied.TryGetValue(needs.Flag, out string? chosen)
                && !needed.Equals(chosen, StringComparison.OrdinalIgnoreCase);
            if (isForAnother)
            {
                return [];
            }

            if (!varied.TryGetValue(name, out string? value))
            {
                return given(name);
            }

            return value is null ? [] : [.. given(name), value];
        };
    }

    private static void RequireEachVariedOnce(Variation[][] dimensions)
    {
        var flags = dimensions.SelectMany(values => values.SelectMany(value => value.Flags.Keys).Distinct());
        if (flags.CountBy(flag => flag).FirstOrDefault(flag => flag.Value > 1).Key is string repeated)
        {
            throw new SpilloverException($"{repeated} is varied twice. Give all of its values in one place.");
        }
    }

    private static void RequireFew(int starts, Variation[][] dimensions)
    {
        double count = dimensions.Aggregate((double)starts, (product, values) => product * Math.Max(1, values.Length));
        if (count > Most)
        {
            throw new SpilloverException(
                Invariant($"These flags ask for {count:N0} analyses, and the limit is {Most}. Vary fewer values.")
            );
        }
    }
}
