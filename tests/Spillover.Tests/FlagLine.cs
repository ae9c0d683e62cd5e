namespace Spillover.Tests;

internal static class FlagLine
{
    /// <summary>The values of each flag in a line whose values have no spaces.</summary>
    public static FlagValues Parse(string line)
    {
        var parts = line.Split("--", StringSplitOptions.RemoveEmptyEntries).Select(part => part.Split(' '));
        var given = parts.ToLookup(words => $"--{words[0]}", words => words.ElementAtOrDefault(1) ?? "");
        return flag => given[flag];
    }
}
