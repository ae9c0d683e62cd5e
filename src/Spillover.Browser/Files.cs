using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Loader;

namespace Spillover.Browser;

/// <summary>
/// The worker's file system, which lives in memory: the reader's files go in, and saved files come out.
/// </summary>
internal static partial class Files
{
    /// <summary>
    /// The current folder is the download folder, so the paper finds its files when they are dropped.
    /// </summary>
    private const string Home = "/data/downloads";

    private static readonly string[] SystemFolders = ["/dev", "/proc", "/tmp", "/usr"];
    private static readonly Dictionary<string, (DateTime Written, long Length)> Seen = [];

    public static void Start()
    {
        Directory.CreateDirectory(Home);
        Environment.CurrentDirectory = Home;
        PaperRecord.Fetch = OnDemandAssets.RecordPart;
        AssemblyLoadContext.Default.Resolving += OnDemandAssets.Library;
        TakeSaved();
    }

    [JSExport]
    public static void Put(string name, byte[] content)
    {
        string path = Path.Combine(Home, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
        Seen[path] = Stamp(path);
        FindPaperFolder();
    }

    [JSExport]
    public static void Remove(string name)
    {
        File.Delete(Path.Combine(Home, name));
        FindPaperFolder();
    }

    /// <summary>The full paths of the files that code has written since the last call.</summary>
    [JSExport]
    public static string[] TakeSaved()
    {
        var below = Directory
            .GetDirectories("/")
            .Except(SystemFolders)
            .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories));
        var all = Directory.GetFiles("/").Concat(below);
        string[] saved = [.. all.Where(path => Seen.GetValueOrDefault(path) != Stamp(path))];
        foreach (string path in saved)
        {
            Seen[path] = Stamp(path);
        }

        return saved;
    }

    [JSExport]
    public static byte[] Read(string path) => File.ReadAllBytes(path);

    private static (DateTime, long) Stamp(string path)
    {
        var file = new FileInfo(path);
        return (file.LastWriteTimeUtc, file.Length);
    }

    /// <summary>The paper's files and the noon rates may each have been dropped loose, or as a folder.</summary>
    private static void FindPaperFolder()
    {
        string[] folders = Directory.GetDirectories(Home, "*", SearchOption.AllDirectories);
        string? found = Array.Find([Home, .. folders], HoldsPaperFiles);
        Environment.SetEnvironmentVariable(Paper.FolderVariable, found);
        Paper.NoonRatesFolder = Array.Find([Home, .. folders], HoldsNoonRates);

        // A site that was run on the simulated sample holds a file of this name.
        bool isSimulated = found is null && File.Exists(Path.Combine(Home, Paper.SimulatedVariable));
        Environment.SetEnvironmentVariable(Paper.SimulatedVariable, isSimulated ? "1" : null);
    }

    private static bool HoldsNoonRates(string folder) =>
        H10.PaperCurrencies.All(code => File.Exists(H10.FileIn(folder, code)));

    private static bool HoldsPaperFiles(string folder) =>
        Paper.Files.All(file => File.Exists(Path.Combine(folder, file)));
}
