namespace Spillover.Cli;

/// <summary>The prices that a live site holds, so that its cells give the numbers that its pages show.</summary>
internal static class LivePrices
{
    private const string NoonRates = "h10";

    public static string[] PaperFiles => [.. Paper.Files];

    /// <summary>
    /// Copies the prices in force into a site, and returns their names. Other files there stay private.
    /// </summary>
    /// <param name="site">The site's folder.</param>
    /// <param name="prices">The folder of the paper's prices; null if there are none.</param>
    public static string[] Copy(string site, string? prices)
    {
        if (Paper.SourceInForce == DataSource.Simulated)
        {
            AtomicFile.WriteText(
                Path.Combine(In(site), Paper.SimulatedVariable),
                "The pages use the simulated sample.\n"
            );
            return [Paper.SimulatedVariable];
        }

        string source = prices ?? DownloadFolder.Find();
        string[] names = [.. prices is null ? [] : PaperFiles, .. NoonRateFiles(source)];
        foreach (string name in names)
        {
            byte[] content = File.ReadAllBytes(Path.Combine(source, name));
            AtomicFile.Write(Path.Combine(In(site), name), stream => stream.Write(content));
        }

        return names;
    }

    /// <summary>Also after a later run without them, since the earlier run's pages may still read them.</summary>
    public static void WarnIfHeld(string site)
    {
        if (PaperFiles.Any(name => File.Exists(Path.Combine(In(site), name))))
        {
            Terminal.Say(
                $"warning: {site} now holds a copy of the prices, in {In(site)}. They may not be yours to publish. "
                    + "For a site to hand out, write a new folder where no prices are at hand."
            );
        }
    }

    public static string In(string site) => Path.Combine(site, LiveFiles.Folder, "prices");

    private static IEnumerable<string> NoonRateFiles(string source)
    {
        string folder = Path.Combine(source, NoonRates);
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder, "???.csv") : [];
        return files.Order(StringComparer.Ordinal).Select(file => $"{NoonRates}/{Path.GetFileName(file)}");
    }
}
