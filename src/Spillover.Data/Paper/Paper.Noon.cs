namespace Spillover.Data;

// The paper's network with its currencies taken at noon in New York.
public static partial class Paper
{
    /// <summary>Where the noon rates lie, in a host that finds them itself; null for h10 under the prices.</summary>
    internal static string? NoonRatesFolder { get; set; }

    /// <summary>Checks for the Federal Reserve's noon rates.</summary>
    /// <param name="folder">As for <see cref="Quotes"/>.</param>
    /// <returns>True when real prices are in force, and the four noon rates are with them.</returns>
    public static bool HasNoonRates(string? folder = null)
    {
        folder ??= RealFolder();
        return folder is not null && MissingNoonRates(folder).Length == 0;
    }

    /// <summary>Loads the six series of <see cref="Baseline"/>, with the H.10 noon rates as the currencies.</summary>
    /// <remarks>Gold and Bitcoin stay Yahoo's. The dates are those of <see cref="Prices"/> with noon rates.</remarks>
    /// <param name="folder">As for <see cref="Quotes"/>, with the rates in h10 under it.</param>
    /// <returns>Aligned prices, with the currencies in dollars per unit.</returns>
    /// <exception cref="SpilloverException">
    /// The real prices or the noon rates are not at hand, or cannot be read.
    /// </exception>
    public static Panel NoonPrices(string? folder = null)
    {
        folder ??= RealFolder();
        if (folder is null)
        {
            throw new SpilloverException(
                "Noon prices need the real prices and the noon rates, and the prices are not here. "
                    + "Run `spillover fetch` and `spillover fetch --source h10`."
            );
        }

        string ratesFolder = RatesFolder(folder);
        string[] missing = MissingNoonRates(folder);
        if (missing.Length > 0)
        {
            throw new SpilloverException(
                $"The folder '{ratesFolder}' lacks the noon rates of {Wording.List(missing)}. "
                    + $"Run `spillover fetch --source h10 --out \"{ratesFolder}\"`."
            );
        }

        var rates = Currencies.Zip(H10.PaperCurrencies, (name, code) =>
            (name, NoonRate(H10.FileIn(ratesFolder, code)))
        );
        var others = Prices(folder).Select(Gold, Bitcoin);
        var aligned = Panel.Join([.. rates, ("", others)]).Align();
        return aligned.Titled("Prices, with the currencies at noon in New York");
    }

    private static string RatesFolder(string folder) => NoonRatesFolder ?? H10.FolderUnder(folder);

    private static string[] MissingNoonRates(string folder) =>
        [.. H10.PaperCurrencies.Where(code => !File.Exists(H10.FileIn(RatesFolder(folder), code)))];

    private static Panel NoonRate(string path)
    {
        var data = PriceFiles.Read(path);
        if (data.Close.Width > 1)
        {
            throw new SpilloverException($"{path} holds several series. Keep its Date and Close columns only.");
        }

        data.Close.RequirePositive([0], data.Locate);
        return data.Close;
    }
}
