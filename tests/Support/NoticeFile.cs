using System.IO.Enumeration;

namespace Spillover.Support;

/// <summary>THIRD-PARTY-NOTICES.txt, in which a notice is a paragraph with lines such as "  Files: A, B.*".</summary>
internal sealed class NoticeFile(string folder)
{
    public const string Name = "THIRD-PARTY-NOTICES.txt";

    public string[] Notices { get; } =
    [.. File.ReadAllText(Path.Combine(folder, Name)).Split("\n\n").Where(text => Listed(text, "Files").Any())];

    public static IEnumerable<string> Listed(string notice, string label)
    {
        string start = $"  {label}: ";
        var lines = notice.Split('\n').Where(line => line.StartsWith(start, StringComparison.Ordinal));
        return lines.SelectMany(line => line[start.Length..].Split(", "));
    }

    public bool Covers(string file)
    {
        string name = Path.GetFileNameWithoutExtension(file);
        var patterns = Notices.SelectMany(notice => Listed(notice, "Files")).Append("Spillover*");
        return patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name));
    }
}
