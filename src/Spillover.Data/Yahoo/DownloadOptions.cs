namespace Spillover.Data;

/// <summary>What to download, and how patiently.</summary>
public sealed record DownloadOptions
{
    private const string ServerVariable = "SPILLOVER_YAHOO_URL";

    /// <summary>The first date; by default the paper's.</summary>
    public DateOnly From { get; init; } = Paper.FirstDate;

    /// <summary>The last date; by default the paper's.</summary>
    public DateOnly To { get; init; } = Paper.LastDate;

    /// <summary>Where the files go; by default the nearest data/downloads folder at or above the current one.</summary>
    public string? Folder { get; init; }

    /// <summary>How long one request may take.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Called with a line of text as the download proceeds.</summary>
    public Action<string>? Progress { get; init; }

    /// <summary>The service, or a mirror of it. The variable SPILLOVER_YAHOO_URL changes the default.</summary>
    public Uri Server { get; init; } =
        Environment.GetEnvironmentVariable(ServerVariable) is { Length: > 0 } address
            ? Uri.TryCreate(address, UriKind.Absolute, out var given) && given.Scheme is "http" or "https"
                ? given
                : throw new SpilloverException(
                    $"{ServerVariable} is '{address}', which is no http or https address. Correct or unset it."
                )
            : new("https://query2.finance.yahoo.com");

    /// <summary>Waits between tries. Tests put a recorder here.</summary>
    internal Func<TimeSpan, CancellationToken, Task> Wait { get; init; } = Task.Delay;

    internal DownloadOptions Checked() =>
        From <= To
            ? this
            : throw new SpilloverException(
                $"The period starts on {From.Iso()}, after its end on {To.Iso()}. Set both --from and --to."
            );
}
