namespace Spillover.Data;

internal static class DownloadFolder
{
    /// <summary>The nearest data/downloads at or above the current folder, so that a notebook finds its project's; else a new one here.</summary>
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
