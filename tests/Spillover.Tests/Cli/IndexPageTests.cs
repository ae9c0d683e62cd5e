using System.Text.RegularExpressions;
using Spillover.Cli;

namespace Spillover.Tests;

public class IndexPageTests
{
    [Fact]
    public void The_map_places_every_table_figure_proposition_and_equation_of_the_paper()
    {
        string map = PaperMap.Html(PaperPages());

        string[] tables = "1 2 3 4 5 6 S3.1 S3.2 S4.1 S5.1 S6.1 S7.1".Split(' ');
        string[] figures = "1 2 3 4 5 6 S2.1 S2.2 S3.1 S4.1 S7.1".Split(' ');
        string[] wanted =
        [
            .. tables.Select(number => $"Table {number}"),
            .. figures.Select(number => $"Figure {number}"),
            .. Enumerable.Range(1, 3).Select(number => $"Proposition 3.{number}"),
            "Figures S1.1 to S1.3",
        ];
        Assert.All(wanted, name => Assert.Contains($">{name}</a>", map, StringComparison.Ordinal));
        Assert.Equal(Enumerable.Range(1, 35), CitedEquations(map).Distinct().Order());
    }

    [Fact]
    public void A_heading_is_linked_under_each_section_that_it_cites_and_stays_text()
    {
        var page = Page("a", "paper", "<b>Lags</b>: how many? (§3.2, §4.1, Eq. 3.3)", "No section (Eq. 3.4)");

        string map = PaperMap.Html([page]);

        const string Link = "<a href=\"a.html#h0\">&lt;b&gt;Lags&lt;/b&gt;</a>";
        Assert.Contains($"connectedness</td><td>{Link} <small>(Eq. 3.3)</small></td>", map, StringComparison.Ordinal);
        Assert.Contains($"Preliminary results</td><td>{Link}</td>", map, StringComparison.Ordinal);
        Assert.Equal(2, Regex.Count(map, "<a "));
    }

    [Fact]
    public void The_index_of_the_paper_opens_with_the_findings_and_links_only_pages_that_it_has()
    {
        string index = IndexPage.Html(PaperPages(), isLive: false);

        Assert.Matches(
            "(?s)What we found.*213 of its 244.*from \\+25.85 to −2.25.*sp-chart.*<h2>The paper</h2>",
            index
        );
        Assert.Contains("<a href=\"08-scorecard.html#the-count\">The scorecard</a>", index, StringComparison.Ordinal);
        Assert.DoesNotContain("1-timing.html", index, StringComparison.Ordinal);
    }

    [Fact]
    public void The_index_of_ones_own_notebooks_says_nothing_of_the_paper()
    {
        string index = IndexPage.Html([Page("draft", "paper", "My results (§3.2)")], isLive: false);

        Assert.DoesNotContain("What we found", index, StringComparison.Ordinal);
        Assert.DoesNotContain("<table", index, StringComparison.Ordinal);
    }

    private static SiteEntry Page(string name, string section, params IEnumerable<string> headings) =>
        new(name, section, name, "")
        {
            Headings = [.. headings.Select((text, i) => new Spillover.Rendering.PageHeading($"h{i}", text))],
        };

    private static SiteEntry[] PaperPages()
    {
        static SiteEntry Read(string path)
        {
            var headings = File.ReadLines(path).Where(line => line.StartsWith("## ", StringComparison.Ordinal));
            return Page(Path.GetFileNameWithoutExtension(path), "paper", headings.Select(line => line[3..]));
        }

        return [.. Directory.GetFiles(Path.Combine(Places.Repository, "notebooks", "paper"), "*.dib").Select(Read)];
    }

    private static IEnumerable<int> CitedEquations(string map)
    {
        var citations = Regex.Matches(map, "<small>(.*?)</small>").Select(citation => citation.Value);
        foreach (var run in citations.SelectMany(text => Regex.Matches(text, @"3\.(\d+)(?: to 3\.(\d+))?")))
        {
            int first = int.Parse(run.Groups[1].Value, CultureInfo.InvariantCulture);
            int last = run.Groups[2].Success ? int.Parse(run.Groups[2].Value, CultureInfo.InvariantCulture) : first;
            for (int equation = first; equation <= last; equation++)
            {
                yield return equation;
            }
        }
    }
}
