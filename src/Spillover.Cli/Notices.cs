namespace Spillover.Cli;

/// <summary>The licences of other people's software, which go wherever the tool copies that software.</summary>
internal static class Notices
{
    public const string FileName = "THIRD-PARTY-NOTICES.txt";

    public static void WriteTo(string folder)
    {
        string text = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, FileName));
        AtomicFile.WriteText(Path.Combine(folder, FileName), text);
    }

    /// <summary>The file to which the first line of plotly.js refers.</summary>
    public static string OfChartLibrary()
    {
        var library = typeof(Plotly.NET.GenericChart).Assembly;
        string[] resources = library.GetManifestResourceNames();
        return Embedded.Text(library, resources.Single(name => name.EndsWith("LICENSE.txt", StringComparison.Ordinal)));
    }
}
