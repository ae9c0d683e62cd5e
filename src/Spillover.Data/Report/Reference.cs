namespace Spillover.Data;

/// <summary>The source of a method, for a manuscript to cite.</summary>
/// <param name="Authors">Each as "Family name, given names".</param>
/// <param name="Year">Null for a work that is not yet published.</param>
/// <param name="Title">The title.</param>
internal sealed record Reference(string[] Authors, int? Year, string Title)
{
    public string? Journal { get; init; }

    public string? Volume { get; init; }

    public string? Pages { get; init; }

    /// <summary>For what is in no journal: what it is.</summary>
    public string? Note { get; init; }

    public string Key =>
        string.Concat(FamilyNames[0].Split(' ')[0].Where(char.IsAsciiLetter)).ToLowerInvariant() + Invariant($"{Year}");

    /// <summary>As in running text: "Diebold and Yilmaz, 2012".</summary>
    public string Citation
    {
        get
        {
            string who = Authors.Length > 2 ? $"{FamilyNames[0]} et al." : string.Join(" and ", FamilyNames);
            return $"{who}, {YearText}";
        }
    }

    private string[] FamilyNames => Array.ConvertAll(Authors, author => author.Split(',')[0]);

    private string YearText => Year is null ? "n.d." : Invariant($"{Year}");

    /// <summary>As in a list of references.</summary>
    public override string ToString() =>
        $"{string.Join("; ", Authors)} ({YearText}). {Title}. {Note ?? $"{Journal} {Volume}, {Pages}"}.";

    public string ToBibTex()
    {
        // Braces keep a title's capitals, and a name that is no person's in one piece.
        var authors = Authors.Select(author =>
            author.Contains(',', StringComparison.Ordinal) ? author : $"{{{author}}}"
        );
        (string Name, string? Value)[] fields =
        [
            ("author", string.Join(" and ", authors)),
            ("title", $"{{{Title}}}"),
            ("journal", Journal?.Replace("&", @"\&", StringComparison.Ordinal)),
            ("volume", Volume),
            ("pages", Pages?.Replace("–", "--", StringComparison.Ordinal)),
            ("note", Note),
            ("year", YearText),
        ];
        var lines = fields
            .Where(field => field.Value is not null)
            .Select(field => $"  {field.Name} = {{{field.Value}}},\n");
        return $"@{(Journal is null ? "misc" : "article")}{{{Key},\n{string.Concat(lines)}}}\n";
    }
}
