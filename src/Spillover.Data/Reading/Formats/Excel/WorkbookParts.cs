using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Spillover.Data;

/// <summary>What an .xlsx file says and ExcelDataReader does not pass on.</summary>
internal sealed class WorkbookParts
{
    private readonly string path;
    private readonly XElement[] book;
    private readonly XElement[] links;

    public WorkbookParts(string path)
    {
        this.path = path;
        using var stream = InputFiles.Open(path);
        using var archive = new ZipArchive(stream);
        InputFiles.RequireSmallEnough(path, archive.Entries.Sum(entry => (double)entry.Length), "unpacks to");
        book = Elements(archive, "xl/workbook.xml");
        links = Elements(archive, "xl/_rels/workbook.xml.rels");
    }

    public bool CountsFrom1904 => book.Any(element => Attribute(element, "date1904") is "1" or "true");

    /// <summary>
    /// The formulas that a program wrote and no spreadsheet has calculated, by row and column from 0.
    /// </summary>
    public Dictionary<(int, int), string> UnsavedFormulas(string sheetName, CancellationToken cancellation)
    {
        Dictionary<(int, int), string> formulas = [];
        using var stream = InputFiles.Open(path);
        using var archive = new ZipArchive(stream);
        if (
            archive.GetEntry(PartOf(sheetName)) is not { } part
            || !part.Name.EndsWith(".xml", StringComparison.Ordinal)
        )
        {
            return formulas;
        }

        using var content = part.Open();
        using var xml = XmlReader.Create(content);
        while (!xml.EOF)
        {
            cancellation.ThrowIfCancellationRequested();
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                xml.Read();
                continue;
            }

            var cell = (XElement)XNode.ReadFrom(xml);
            if (Child(cell, "f") is string formula && !HasSavedValue(cell) && Attribute(cell, "r") is string address)
            {
                formulas[Position(address)] = formula;
            }
        }

        return formulas;
    }

    /// <summary>A formula of the type "str" may have been calculated, to an empty text.</summary>
    private static bool HasSavedValue(XElement cell) =>
        Child(cell, "v") is string value && (value.Length > 0 || Attribute(cell, "t") == "str");

    private static (int Row, int ColumnIndex) Position(string address)
    {
        int letters = address.AsSpan().IndexOfAnyInRange('0', '9');
        int column = address[..letters].Aggregate(0, (sum, letter) => (26 * sum) + (letter - 'A' + 1));
        return (int.Parse(address[letters..], CultureInfo.InvariantCulture) - 1, column - 1);
    }

    private static XElement[] Elements(ZipArchive archive, string name)
    {
        if (archive.GetEntry(name) is not { } part)
        {
            return [];
        }

        using var content = part.Open();
        using var xml = XmlReader.Create(content);
        return [.. XDocument.Load(xml).Descendants()];
    }

    private static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static string? Child(XElement element, string name) =>
        element.Elements().FirstOrDefault(child => child.Name.LocalName == name)?.Value;

    private string PartOf(string sheetName)
    {
        var sheet = book.FirstOrDefault(one => one.Name.LocalName == "sheet" && Attribute(one, "name") == sheetName);
        var link = links.FirstOrDefault(one => Attribute(one, "Id") == Attribute(sheet, "id"));
        string target = Attribute(link, "Target") ?? "";
        return target.StartsWith('/') ? target[1..] : $"xl/{target}";
    }
}
