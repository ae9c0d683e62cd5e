namespace Spillover.EndToEnd;

internal static class Notebooks
{
    public static string Dib(params IEnumerable<string> cells) =>
        string.Concat(cells.Select(cell => $"#!csharp\n\n{cell}\n\n"));

    /// <summary>One form of every output of an executed notebook.</summary>
    public static string[] Outputs(string path, string mimeType = "text/plain") =>
        [
            .. JsonNode.Parse(File.ReadAllText(path))!["cells"]!
                .AsArray()
                .SelectMany(cell => cell!["outputs"]?.AsArray() ?? [])
                .Select(output => (string?)output!["data"]?[mimeType])
                .OfType<string>(),
        ];
}
