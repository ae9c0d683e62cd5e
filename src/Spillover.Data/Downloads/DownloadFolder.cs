namespace Spillover.Data;

internal static class DownloadFolder
{
    /// <summary>The nearest data/downloads at or above the current folder; else a new one here.</summary>
    /// <remarks>A notebook runs in its own folder, and finds its project's downloads this way.</remarks>
    public static string Find()
    {
        static string Under(string folder) => Path.Combine(folder, "data", "downloads");
        for (string? folder = Environment.CurrentDirectory; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (Directory.Exists(Under(folder)))
            {
                return Under(folder);
            }
        }

        return Under(Environment.CurrentDirectory);
    }
}
