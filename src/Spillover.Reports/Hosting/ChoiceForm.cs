namespace Spillover.Reports;

/// <summary>The fields of analyze.html: one for each flag, named like it. live/analyze/choices.js reads them.</summary>
internal static class ChoiceForm
{
    /// <summary>Puts the fields where the page has its two comments.</summary>
    public static string Fill(string page)
    {
        string choices =
            Group("Data", SeriesFlags.All)
            + Group("Model", [.. ModelFlags.All, .. ShockFlags.All])
            + Group("Compare", ComparisonFlags.All)
            + Group("Also show", OutputOptions.Flags)
            + Group("Bands, groups and the kernel", TableFlags.All);
        return page.Replace("<!-- choices -->", choices, StringComparison.Ordinal)
            .Replace("<!-- reading -->", string.Concat(ReadFlags.All.Select(Field)), StringComparison.Ordinal);
    }

    /// <summary>The flags that have a label stand in view, with those that need them. The others are folded.</summary>
    private static string Group(string heading, IReadOnlyList<Flag> flags)
    {
        bool IsInView(Flag flag) =>
            flag.Label is not null || flags.Any(other => other.Name == flag.Needs?.Flag && other.Label is not null);
        string inView = string.Concat(flags.Where(IsInView).Select(Field));
        string rarer = string.Concat(flags.Where(flag => !IsInView(flag)).Select(Field));
        if (inView.Length == 0)
        {
            return Folded(heading, rarer);
        }

        return $"<fieldset><legend>{heading}</legend>{inView}{Folded("More", rarer)}</fieldset>";
    }

    private static string Folded(string summary, string fields) =>
        fields.Length == 0 ? "" : $"<details><summary>{summary}</summary>{fields}</details>";

    private static string Field(Flag flag)
    {
        string name = flag.Label is null ? $"<code>{flag.Name}</code>" : $"<span>{Escape(flag.Label)}</span>";
        string purpose = flag.Label is null ? $"<small>{Escape(flag.Purpose)}</small>" : "";
        string content = flag.Value is null ? $"{Input(flag)} {name}" : $"{name} {Input(flag)}";
        string kind = flag.Value is null ? "switch" : "value";
        return $"<label class=\"{kind}\" title=\"{flag.Name}: {Escape(flag.Purpose)}\">{content}{purpose}</label>\n";
    }

    private static string Input(Flag flag)
    {
        string attributes =
            $"name=\"{flag.Name}\" data-default=\"{flag.Default}\" "
            + $"data-needs=\"{flag.Needs?.Flag}\" data-needs-value=\"{flag.Needs?.Value}\"";
        string hint = $"placeholder=\"{Escape(flag.Default ?? flag.Example ?? flag.Value ?? "")}\"";
        return flag switch
        {
            { Value: null } => $"<input type=\"checkbox\" {attributes}>",
            { Value: "DATE" } => $"<input type=\"date\" {attributes}>",
            { Repeats: true } => $"<textarea rows=\"2\" spellcheck=\"false\" {attributes} {hint}></textarea>",
            _ when IsChoice(flag.Value) => $"<select {attributes}>{Options(flag, flag.Value.Split('|'))}</select>",
            _ => $"<input autocomplete=\"off\" {attributes} {hint}>",
        };
    }

    /// <summary>Help writes a choice in small letters, and what the user makes up in capitals.</summary>
    private static bool IsChoice(string value) => value.Contains('|') && !value.Any(char.IsUpper);

    private static string Options(Flag flag, string[] words)
    {
        string Option(string word)
        {
            string selected = word == flag.Default ? " selected" : "";
            return $"<option value=\"{word}\"{selected}>{flag.ChoiceLabels.GetValueOrDefault(word, word)}</option>";
        }

        string none = flag.Default is null ? "<option value=\"\">not set</option>" : "";
        return none + string.Concat(words.Select(Option));
    }
}
