namespace Spillover.Data;

/// <summary>What to download, and how patiently.</summary>
public sealed partial record DownloadOptions
{
    private const string YahooAddress = "https://query2.finance.yahoo.com";
    private const string YahooCookieAddress = "https://fc.yahoo.com";
    private const string H10Address = "https://www.federalreserve.gov/releases/h10/data/FRB_h10_xml.zip";

    private readonly DateOnly? to;

    /// <summary>Gets the first date; by default the paper's.</summary>
    public DateOnly From { get; init; } = DefaultFrom;

    /// <summary>Gets the last date; by default the paper's.</summary>
    public DateOnly To
    {
        get => to ?? DefaultTo;
        init => to = value;
    }

    /// <summary>Gets where the files go.</summary>
    /// <remarks>By default the nearest data/downloads at or above the current folder, and h10 in it for H.10.</remarks>
    public string? Folder { get; init; }

    /// <summary>Gets how long one request may take.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Gets what is called with a line of text as the download proceeds.</summary>
    public Action<string>? Progress { get; init; }

    /// <summary>
    /// Gets the address of Yahoo's service, or of a mirror. The variable SPILLOVER_YAHOO_URL changes the default.
    /// </summary>
    public Uri Server
    {
        get => field ?? FromVariable("SPILLOVER_YAHOO_URL", YahooAddress);
        init;
    }

    /// <summary>
    /// Gets the address of the H.10 release's zip file. The variable SPILLOVER_H10_URL changes the default.
    /// </summary>
    public Uri H10Zip
    {
        get => field ?? FromVariable("SPILLOVER_H10_URL", H10Address);
        init;
    }

    /// <summary>The page that sets the cookie. Yahoo has a host for that; any other server is asked itself.</summary>
    internal Uri CookiePage
    {
        get => field ?? new(IsYahoo(Server) ? YahooCookieAddress : $"{Server.AbsoluteUri.TrimEnd('/')}/");
        init;
    }

    /// <summary>True when the period ends at the paper's last date because nobody chose one.</summary>
    internal bool EndsByDefault => to is null;

    /// <summary>Waits between tries. Tests put a recorder here.</summary>
    internal Func<TimeSpan, CancellationToken, Task> Wait { get; init; } = Task.Delay;

    /// <summary>The present, which decides whether a trading day has ended.</summary>
    internal Func<DateTimeOffset> Now { get; init; } = TimeProvider.System.GetUtcNow;

    internal DownloadOptions Checked()
    {
        if (From <= To)
        {
            return this;
        }

        string remedy = EndsByDefault
            ? "That is the paper's last date, the default. Add --to today (DownloadOptions.To)."
            : "Set both --from and --to.";
        throw new SpilloverException($"The period starts on {From.Iso()}, after its end on {To.Iso()}. {remedy}");
    }

    private static bool IsYahoo(Uri server) => server.Host.EndsWith(".yahoo.com", StringComparison.Ordinal);

    private static Uri FromVariable(string variable, string usual)
    {
        string? address = Environment.GetEnvironmentVariable(variable);
        if (string.IsNullOrEmpty(address))
        {
            return new(usual);
        }

        if (!Uri.TryCreate(address, UriKind.Absolute, out var given) || given.Scheme is not ("http" or "https"))
        {
            throw new SpilloverException(
                $"{variable} is '{address}', which is no http or https address. Correct or unset it."
            );
        }

        return given;
    }
}
