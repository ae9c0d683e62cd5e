using System.Reflection;

namespace Spillover.Data;

internal static class Embedded
{
    public static string Text(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>The cells of one of the project's own data files, which quote nothing.</summary>
    public static IEnumerable<string[]> Rows(string name) =>
        Text(typeof(Embedded).Assembly, name)
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(','));
}
