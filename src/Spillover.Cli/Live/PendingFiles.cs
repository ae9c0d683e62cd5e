using System.Collections.Concurrent;

namespace Spillover.Cli;

/// <summary>The files of a site that are still being made while it is served. An earlier edition of one is stale.</summary>
internal sealed class PendingFiles
{
    private readonly ConcurrentDictionary<string, bool> names = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="name">A path within the site, with forward slashes.</param>
    public bool Has(string name) => names.ContainsKey(name);

    public void Add(params IEnumerable<string> files)
    {
        foreach (string file in files)
        {
            names[file] = true;
        }
    }

    public void Remove(params IEnumerable<string> files)
    {
        foreach (string file in files)
        {
            names.TryRemove(file, out _);
        }
    }
}
