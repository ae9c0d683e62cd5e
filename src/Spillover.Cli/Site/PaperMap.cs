using System.Text.RegularExpressions;
using static Spillover.Rendering.Markup;

namespace Spillover.Cli;

/// <summary>Where each section of the paper is, read from headings such as "Table 3: … (§3.2, Eq. 3.3)".</summary>
internal static partial class PaperMap
{
    public const string Id = "map";

    private static readonly (string Number, string Subject)[] Sections =
    [
        ("3.1", "Data"),
        ("3.2", "VAR and connectedness"),
        ("3.3", "Network and kernel"),
        ("3.4", "Viral Centrality"),
        ("3.5", "Windows and states"),
        ("3.6", "Dollar index and PageRank"),
        ("4.1", "Preliminary results"),
        ("4.2", "TCI over time"),
        ("4.3", "Direct roles"),
        ("4.4", "Departure"),
        ("4.5", "Upstream reach"),
        ("4.6", "Diffusion states"),
        ("4.7", "With the dollar index"),
        ("4.8", "Roles in the full sample"),
        ("5", "Discussion"),
        ("S1", "Rolling TO, FROM and NET"),
        ("S2", "States by date"),
        ("S3", "The auxiliary network"),
        ("S4", "PageRank"),
        ("S5", "The full table"),
        ("S6", "The net table"),
        ("S7", "Windows and horizons"),
    ];

    /// <summary>Empty where no page cites a section.</summary>
    public static string Html(IReadOnlyList<SiteEntry> entries)
    {
        Place[] places = [.. entries.SelectMany(PlacesOf)];
        string rows = string.Concat(Sections.Select(section => Row(section.Number, section.Subject, places)));
        if (rows.Length == 0)
        {
            return "";
        }

        return $"<h2 id=\"{Id}\">From the paper to the page</h2>"
            + $"<table><tr><th>Section</th><th>Its tables, figures and equations</th></tr>{rows}</table>";
    }

    private static IEnumerable<Place> PlacesOf(SiteEntry entry)
    {
        foreach (var heading in entry.Headings)
        {
            var cited = Citation().Match(heading.Text);
            if (cited.Success)
            {
                string[] sections = [.. cited.Groups["section"].Captures.Select(capture => capture.Value)];
                string address = $"{entry.Link}#{Escape(heading.Id)}";
                yield return new(sections, cited.Groups["name"].Value, cited.Groups["equations"].Value, address);
            }
        }
    }

    private static string Row(string number, string subject, Place[] places)
    {
        var inSection = places.Where(place => place.Sections.Contains(number));
        string[] links = [.. inSection.Select(place => Link(place, number))];
        return links.Length == 0 ? "" : $"<tr><td>§{number} {subject}</td><td>{string.Join(" · ", links)}</td></tr>";
    }

    /// <summary>The paper has all its numbered equations in section 3, so only those rows list them.</summary>
    private static string Link(Place place, string section)
    {
        bool listsEquations = place.Equations.Length > 0 && section.StartsWith('3');
        string equations = listsEquations ? $" <small>({Escape(place.Equations)})</small>" : "";
        return $"<a href=\"{place.Address}\">{Escape(place.Name)}</a>{equations}";
    }

    /// <summary>The name is what stands before any colon.</summary>
    [GeneratedRegex(@"^(?<name>[^:]+?)(:.*)? \((§(?<section>S?[\d.]+)(, )?)+(?<equations>Eqs?\. [^)]+)?\)$")]
    private static partial Regex Citation();

    private sealed record Place(string[] Sections, string Name, string Equations, string Address);
}
