using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>Writes the scripts and the runtime of a live site. assets.js reads them.</summary>
internal static partial class LiveFiles
{
    /// <summary>No name in it starts with an underscore, which GitHub Pages would hide.</summary>
    public const string Folder = "live";

    /// <summary>Written last, and read first.</summary>
    public const string RuntimeList = $"{Folder}/runtime.json";

    private const string RuntimeFolder = "runtime";
    private const string RuntimeNotices = "dotnet.notices.txt";

    /// <summary>What only saved figures, Word files and R's files under bzip2 or xz need.</summary>
    private static readonly string[] RareFiles =
    [
        "DocumentFormat.OpenXml",
        "Microsoft.Extensions.",
        "OxyPlot",
        "PdfSharp",
        "SharpCompress",
        "Spillover.Font",
        "System.IO.Packaging",
        "System.Security.Cryptography.Pkcs",
    ];

    /// <summary>What only cells need, and analyze.html does without.</summary>
    private static readonly string[] CompilerFiles =
    [
        "Markdig",
        "Microsoft.AspNetCore.",
        "Microsoft.CodeAnalysis",
        "Microsoft.DotNet.Interactive",
    ];

    public static void WriteScripts(string site)
    {
        string live = Path.Combine(site, Folder);
        string scripts = Path.Combine(LivePages.Source, Folder);
        foreach (string script in Directory.GetFiles(scripts, "*", SearchOption.AllDirectories))
        {
            AtomicFile.WriteText(Path.Combine(live, Path.GetRelativePath(scripts, script)), File.ReadAllText(script));
        }
    }

    /// <param name="site">The site's folder.</param>
    /// <param name="runtime">The folder of the built runtime.</param>
    public static void WriteRuntime(string site, string runtime)
    {
        string live = Path.Combine(site, Folder);
        AtomicFile.WriteText(
            Path.Combine(live, RuntimeNotices),
            File.ReadAllText(Path.Combine(runtime, RuntimeNotices))
        );
        var files = Directory.GetFiles(runtime).Where(IsNeeded).Order(StringComparer.Ordinal).ToArray();
        var contents = files.Select(file => (Path.GetFileName(file), File.ReadAllBytes(file)));
        var assets = StoreAll([.. contents, .. PaperRecord.All.SelectMany(record => record.Parts())], live);
        AtomicFile.WriteText(
            Path.Combine(site, RuntimeList),
            JsonSerializer.Serialize(assets, JsonSerializerOptions.Web)
        );
        RemoveEarlierEditions(live, assets);
    }

    private static bool IsNeeded(string file) => Path.GetExtension(file) is ".wasm" or ".js" or ".css";

    private static Asset[] StoreAll((string Name, byte[] Content)[] files, string live)
    {
        var assets = new Asset[files.Length];
        new RunControl().For("Compressing", files.Length, i =>
            assets[i] = Store(files[i].Name, files[i].Content, live)
        );
        return assets;
    }

    /// <summary>The name carries the content's hash, so that a browser may keep the file for ever.</summary>
    private static Asset Store(string name, byte[] content, string live)
    {
        string hash = Convert.ToHexStringLower(SHA256.HashData(content))[..12];

        // The browser imports these itself, so they cannot be unpacked on the way.
        bool isModule = name.StartsWith("dotnet.", StringComparison.Ordinal) && Path.GetExtension(name) == ".js";
        string url = $"{RuntimeFolder}/{Path.GetFileNameWithoutExtension(name)}.{hash}{(isModule ? ".js" : ".gz")}";
        string path = Path.Combine(live, url);
        if (!File.Exists(path))
        {
            AtomicFile.Write(path, stream => stream.Write(isModule ? content : Compressed(content)));
        }

        return new(name, url, PartOf(name), new FileInfo(path).Length, content.Length);
    }

    private static byte[] Compressed(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }

    private static string PartOf(string name)
    {
        bool isRare = RareFiles.Any(start => name.StartsWith(start, StringComparison.Ordinal));
        if (isRare || PaperRecord.All.Any(record => record.HasPartNamed(name)))
        {
            return "on-demand";
        }

        if (name.StartsWith("monaco.", StringComparison.Ordinal))
        {
            return "editor";
        }

        return CompilerFiles.Any(start => name.StartsWith(start, StringComparison.Ordinal)) ? "compiler" : "runtime";
    }

    private static void RemoveEarlierEditions(string live, Asset[] assets)
    {
        var current = assets.Select(asset => Path.GetFileName(asset.Url)).ToHashSet();
        foreach (string file in Directory.GetFiles(Path.Combine(live, RuntimeFolder)))
        {
            if (HashedName().IsMatch(file) && !current.Contains(Path.GetFileName(file)))
            {
                File.Delete(file);
            }
        }
    }

    [GeneratedRegex(@"\.[0-9a-f]{12}\.(gz|js)$")]
    private static partial Regex HashedName();

    private sealed record Asset(string Name, string Url, string Part, long Stored, long Length);
}
