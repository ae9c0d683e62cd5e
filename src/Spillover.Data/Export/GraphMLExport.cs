using System.Xml.Linq;

namespace Spillover.Data;

internal static class GraphMLExport
{
    private static readonly XNamespace Schema = "http://graphml.graphdrawing.org/xmlns";

    public static void Write(LabelledMatrix weights, Stream stream)
    {
        var graph = new XElement(Schema + "graph", new XAttribute("edgedefault", "directed"));
        graph.Add(Data("title", weights.ToTable().Title), weights.Rows.Select(Node), Edges(weights));
        XElement[] keys =
        [
            Key("title", "graph", "string"),
            Key("label", "node", "string"),
            Key("weight", "edge", "double"),
        ];
        new XDocument(new XElement(Schema + "graphml", keys, graph)).Save(stream);
    }

    private static XElement Node(string name, int index) =>
        new(Schema + "node", new XAttribute("id", $"n{index}"), Data("label", PlainText.Printable(name)));

    private static IEnumerable<XElement> Edges(LabelledMatrix weights) =>
        from source in Enumerable.Range(0, weights.Rows.Count)
        from target in Enumerable.Range(0, weights.Rows.Count)
        where weights[source, target] > 0
        select new XElement(
            Schema + "edge",
            new XAttribute("source", $"n{source}"),
            new XAttribute("target", $"n{target}"),
            Data("weight", weights[source, target])
        );

    private static XElement Key(string name, string owner, string type) =>
        new(
            Schema + "key",
            new XAttribute("id", name),
            new XAttribute("for", owner),
            new XAttribute("attr.name", name),
            new XAttribute("attr.type", type)
        );

    private static XElement Data(string key, object value) => new(Schema + "data", new XAttribute("key", key), value);
}
