using System.Xml.Linq;

namespace Spillover.Data;

internal static class GraphMLExport
{
    private static readonly XNamespace Schema = "http://graphml.graphdrawing.org/xmlns";

    public static void Write(LabelledMatrix weights, Stream stream)
    {
        int[] nodes = [.. Enumerable.Range(0, weights.Rows.Count)];
        new XDocument(
            new XElement(
                Schema + "graphml",
                Key("title", "graph", "string"),
                Key("label", "node", "string"),
                Key("weight", "edge", "double"),
                new XElement(
                    Schema + "graph",
                    new XAttribute("edgedefault", "directed"),
                    Data("title", weights.ToTable().Title),
                    nodes.Select(i => new XElement(
                        Schema + "node",
                        new XAttribute("id", $"n{i}"),
                        Data("label", PlainText.Printable(weights.Rows[i]))
                    )),
                    nodes.SelectMany(i =>
                        nodes
                            .Where(j => weights[i, j] > 0)
                            .Select(j => new XElement(
                                Schema + "edge",
                                new XAttribute("source", $"n{i}"),
                                new XAttribute("target", $"n{j}"),
                                Data("weight", weights[i, j])
                            ))
                    )
                )
            )
        ).Save(stream);
    }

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
