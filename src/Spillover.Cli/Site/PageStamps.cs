using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>Hashes of all that goes into each page, by which a later run knows the pages that it can keep.</summary>
internal sealed partial class PageStamps
{
    private readonly string shared;

    /// <param name="files">The files that every page depends on: the tool, its scripts and the prices.</param>
    /// <param name="settings">Whatever else does, such as the list of pages at a page's side.</param>
    public PageStamps(IEnumerable<string> files, IEnumerable<string> settings)
    {
        var hashes = files.Order(StringComparer.Ordinal).Select(file => file + Hash(File.ReadAllBytes(file)));
        shared = Hash([.. hashes, .. settings]);
    }

    /// <summary>Null for a notebook that may read anything else, which must run each time.</summary>
    public string? Of(NotebookFile notebook)
    {
        if (notebook.Cells.Any(cell => !cell.IsProse && ReachesOutside().IsMatch(cell.Source)))
        {
            return null;
        }

        return Hash([
            shared,
            notebook.Path,
            .. notebook.Cells.SelectMany(cell => new[] { cell.Language, cell.Source }),
        ]);
    }

    private static string Hash(string[] texts) => Hash(Encoding.UTF8.GetBytes(string.Join('\0', texts)));

    private static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    [GeneratedRegex(
        @"File|Directory|Stream|Read|Load|Save|Download|Http|Process|Environment|Now\b|Today\b|--data|--scenario"
            + @"|(Prices|Quotes|Rates)\([^)]|#r\b|#load\b|#!import (?!(\.\./)*setup\.dib)"
    )]
    private static partial Regex ReachesOutside();
}
