namespace Spillover.Reports;

/// <summary>One value of a varied setting, or one period.</summary>
/// <param name="Name">What it adds to a variant's name.</param>
/// <param name="Flags">The flags that it stands for. A null value turns a switch off.</param>
internal sealed record Variation(string Name, Dictionary<string, string?> Flags);

/// <summary>The flags that ask for several analyses side by side.</summary>
internal static class ComparisonFlags
{
    public static readonly Flag Vary = new(
        "--vary",
        "SETTING=A,B",
        "Compare these values of a scenario flag, as in horizon=1,2,10; repeat for every combination."
    )
    {
        Repeats = true,
        Label = "Vary",
        Example = "horizon=1,2,10\nevery=row,week",
    };

    public static readonly Flag Period = new(
        "--period",
        "NAME=FROM..TO",
        "Compare periods, as in late=2020-01-01..; repeat for each."
    )
    {
        Repeats = true,
        Label = "Periods",
        Example = "early=..2019-12-31\nlate=2020-01-01..",
    };

    /// <summary>Apart from the others, since a page takes dropped files in its place.</summary>
    public static readonly Flag Scenario = new("--scenario", "FILE", "Start from a saved scenario; repeat to compare.")
    {
        Repeats = true,
    };

    public static readonly IReadOnlyList<Flag> All = [Vary, Period];

    private static readonly string[] SwitchValues = ["off", "on"];

    /// <summary>For each varied setting, its values.</summary>
    public static Variation[][] Settings(FlagValues valuesOf) =>
        [.. valuesOf(Vary.Name).Select(text => FlagText.Of(Vary.Name, () => ValuesOfSetting(text)))];

    public static Variation[] Periods(FlagValues valuesOf) =>
        FlagText.Of(Period.Name, () => Distinct(valuesOf(Period.Name).Select(ReadPeriod)));

    private static Variation[] ValuesOfSetting(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var word, var values])
        {
            throw new SpilloverException($"'{text}' has no values. Write it like horizon=1,2,10.");
        }

        string[] settings = [.. ScenarioFlags.All.Select(known => known.Name[2..])];
        var flag = ScenarioFlags.All[FlagText.Among(settings, word.TrimStart('-'))];
        Variation At(string value)
        {
            bool isSwitch = flag.Value is null;
            bool isOff = isSwitch && FlagText.Among(SwitchValues, value) == 0;
            return new($"{flag.Name[2..]}={value}", new() { [flag.Name] = isOff ? null : value });
        }

        return Distinct(FlagText.List(values).Select(At));
    }

    private static Variation ReadPeriod(string text)
    {
        int equals = text.LastIndexOf('=');
        string name = text[..Math.Max(equals, 0)].Trim();
        string[] ends = text[(equals + 1)..].Split("..", StringSplitOptions.TrimEntries);
        if (name.Length == 0 || ends is not [var from, var to])
        {
            throw new SpilloverException($"'{text}' is not a period. Write it like early=2015-01-01..2019-12-31.");
        }

        Dictionary<string, string?> flags = [];
        foreach (var (flag, date) in new[] { ("--from", from), ("--to", to) }.Where(end => end.Item2.Length > 0))
        {
            flags[flag] = FlagText.Date(date).Iso();
        }

        if (flags.Count == 2 && FlagText.Date(from) > FlagText.Date(to))
        {
            throw new SpilloverException($"'{name}' starts after its end. Swap its dates.");
        }

        return new(name, flags);
    }

    private static Variation[] Distinct(IEnumerable<Variation> variations)
    {
        Variation[] all = [.. variations];
        if (all.CountBy(variation => variation.Name).FirstOrDefault(name => name.Value > 1).Key is string repeated)
        {
            throw new SpilloverException($"'{repeated}' is given twice. Keep one.");
        }

        return all;
    }
}
