using System.IO.Compression;
using System.Xml.Linq;

namespace Spillover.Tests;

/// <summary>
/// Writes the least that is a workbook, with the oddities that no exporting library writes on request.
/// </summary>
internal static class Xlsx
{
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>Saves sheets whose cells are numbers, dates, text, formulas without values (=A1) or null.</summary>
    public static string Save(string path, Page[] pages, bool from1904 = false)
    {
        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string name, XElement content)
        {
            using var stream = archive.CreateEntry($"xl/{name}").Open();
            content.Save(stream);
        }

        var listed = pages.Select(
            (page, i) =>
                Element(
                    "sheet",
                    ("name", page.Name),
                    ("sheetId", i + 1),
                    ("state", page.State),
                    (XName.Get("id", Relations), $"s{i}")
                )
        );
        var settings = Element("workbookPr", ("date1904", from1904 ? 1 : 0));
        Add("workbook.xml", new(Main + "workbook", settings, new XElement(Main + "sheets", listed)));

        var links = pages
            .Select((_, i) => Link($"s{i}", "worksheet", $"sheet{i}.xml"))
            .Append(Link("t", "styles", "styles.xml"));
        Add("_rels/workbook.xml.rels", new(Package + "Relationships", links));

        var formats = new XElement(Main + "cellXfs", Element("xf", ("numFmtId", 0)), Element("xf", ("numFmtId", 14)));
        Add("styles.xml", new(Main + "styleSheet", formats));

        var dayZero = from1904 ? new DateOnly(1904, 1, 1) : new DateOnly(1899, 12, 30);
        foreach (var (i, page) in pages.Index())
        {
            var rows = page.Rows.Select((cells, row) => Row(cells, row + 1, dayZero));
            var merges = new XElement(
                Main + "mergeCells",
                page.Merged.Select(range => Element("mergeCell", ("ref", range)))
            );
            Add($"sheet{i}.xml", new(Main + "worksheet", new XElement(Main + "sheetData", rows), merges));
        }

        return path;
    }

    private static XElement Element(string name, params (XName Name, object Value)[] attributes) =>
        new(Main + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement Link(string id, string type, string target) =>
        new(
            Package + "Relationship",
            new XAttribute("Id", id),
            new XAttribute("Type", $"{Relations}/{type}"),
            new XAttribute("Target", target)
        );

    private static XElement Row(object?[] cells, int line, DateOnly dayZero)
    {
        var row = Element("row", ("r", line));
        foreach (var (column, value) in cells.Index().Where(cell => cell.Item is not (null or "")))
        {
            var cell = Element("c", ("r", $"{(char)('A' + column)}{line}"));
            switch (value)
            {
                case string formula when formula.StartsWith('='):
                    cell.Add(new XElement(Main + "f", formula[1..]), new XElement(Main + "v"));
                    break;
                case string text:
                    cell.Add(
                        new XAttribute("t", "inlineStr"),
                        new XElement(Main + "is", new XElement(Main + "t", text))
                    );
                    break;
                case DateOnly date:
                    cell.Add(new XAttribute("s", 1), new XElement(Main + "v", date.DayNumber - dayZero.DayNumber));
                    break;
                default:
                    cell.Add(new XElement(Main + "v", value));
                    break;
            }

            row.Add(cell);
        }

        return row;
    }

    public sealed record Page(string Name, IEnumerable<object?[]> Rows)
    {
        public string State { get; init; } = "visible";

        public string[] Merged { get; init; } = [];
    }
}
