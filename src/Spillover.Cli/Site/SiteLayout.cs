using static Spillover.Rendering.Markup;

namespace Spillover.Cli;

/// <summary>What surrounds a page's content: the list of pages at its side, and the links to its neighbours.</summary>
internal static class SiteLayout
{
    /// <summary>What every page runs, also from disk.</summary>
    public static readonly string Script =
        $"<script>{File.ReadAllText(Path.Combine(LivePages.Source, "page.js"))}</script>";

    /// <summary>No heading's id has an underscore.</summary>
    private const string MainId = "main_text";
    private const string SkipLink = $"<a class=\"skip\" href=\"#{MainId}\">Skip to the text</a>";
    private const string RevealCurrentLink =
        "<script>document.querySelector('nav').scrollTop = "
        + "document.querySelector('nav [aria-current]')?.offsetTop - innerHeight / 2;</script>";

    private static readonly string CellStyle = Embedded.Text(typeof(SiteLayout).Assembly, "cells.css");

    /// <param name="content">The page's own HTML.</param>
    /// <param name="entries">All pages.</param>
    /// <param name="here">This page, if it is one of them.</param>
    public static string Body(string content, IEnumerable<SiteEntry> entries, SiteEntry? here)
    {
        string mark = here switch
        {
            { Simulated: true } => "<mark>Run on simulated data</mark>",
            { PartlySimulated: true } => "<mark>Partly on simulated data</mark>",
            _ => "",
        };
        var sections = entries.GroupBy(entry => entry.Section).Select(section => Section(section, here));
        string links = Link("index.html", "Spillover Notebooks") + mark + Link(Manual.Address, "Manual");
        return WithNavigation(links + string.Concat(sections), content);
    }

    public static string WithNavigation(string links, string content) =>
        $"<style>{CellStyle}</style>"
        + SkipLink
        + $"<div class=\"site\"><nav>{links}</nav>{RevealCurrentLink}"
        + $"<main id=\"{MainId}\" tabindex=\"-1\">{content}</main></div>";

    public static string TopLinks(SiteEntry here) =>
        "<small class=\"page-tools\"><a class=\"top\" href=\"index.html\">All pages</a> "
        + $"<a class=\"top\" href=\"{Manual.Address}\">Manual</a> "
        + "<label><input type=\"checkbox\" role=\"switch\" id=\"hide-code\"> Hide the code</label> "
        + $"<a href=\"{Uri.EscapeDataString(here.Name)}.ipynb\" download>The author's copy (.ipynb)</a></small>";

    public static string Neighbours(SiteEntry? previous, SiteEntry? next)
    {
        string back = previous is null ? "<span></span>" : Link(previous.Link, $"← {previous.Title}");
        string forward = next is null ? "<span></span>" : Link(next.Link, $"{next.Title} →");
        return $"<div class=\"turn\">{back}{forward}</div>";
    }

    private static string Section(IGrouping<string, SiteEntry> section, SiteEntry? here)
    {
        var links = section.Select(entry =>
            entry == here ? Current(entry.Title, entry.Headings) : Link(entry.Link, entry.Title)
        );
        return $"<b>{Escape(SiteEntry.TitleOf(section.Key))}</b>{string.Concat(links)}";
    }

    /// <summary>The open page in the list, with its sections under it.</summary>
    public static string Current(string title, IEnumerable<PageHeading> sections)
    {
        var headings = sections.Select(heading =>
            $"<a class=\"section\" href=\"#{Escape(heading.Id)}\">{Escape(heading.Text)}</a>"
        );
        return $"<a href=\"#\" aria-current=\"page\">{Escape(title)}</a>{string.Concat(headings)}";
    }

    public static string Link(string address, string text) => $"<a href=\"{address}\">{Escape(text)}</a>";
}
