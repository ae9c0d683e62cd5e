namespace Spillover.Cli;

/// <summary>A page of the site, as the index lists it.</summary>
/// <param name="Name">The file's name, without its ending.</param>
/// <param name="Section">The name of the notebook's folder.</param>
/// <param name="Title">The notebook's first heading, as text.</param>
/// <param name="Question">Its first paragraph, as HTML.</param>
/// <param name="Simulated">Whether it was run on the simulated sample.</param>
/// <param name="Failed">Whether one of its cells failed.</param>
internal sealed record SiteEntry(
    string Name,
    string Section,
    string Title,
    string Question,
    bool Simulated = false,
    bool Failed = false
)
{
    /// <summary>Empty until the page is written, and in the list of an earlier release.</summary>
    public IReadOnlyList<PageHeading> Headings { get; init; } = [];

    /// <summary>Whether some of its results come from the record, and others from the simulated sample.</summary>
    public bool PartlySimulated { get; init; }

    /// <summary>How many exercises it leaves for a student to answer.</summary>
    public int Exercises { get; init; }

    /// <summary>The hash of its inputs, if a later run may keep the page.</summary>
    public string? Stamp { get; init; }

    public string Link => Uri.EscapeDataString(Name) + ".html";

    /// <summary>The section's heading, as text.</summary>
    public static string TitleOf(string section) =>
        section switch
        {
            "paper" => "The paper",
            "what-if" => "What if",
            "lessons" => "Lessons",
            "polyglot" => "Other languages",
            _ => section,
        };
}
