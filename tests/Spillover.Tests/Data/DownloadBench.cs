namespace Spillover.Tests;

/// <summary>A folder and a server on 127.0.0.1 for one test of a download. Waits are recorded, not waited.</summary>
internal sealed class DownloadBench : IDisposable
{
    private readonly FakeYahoo server;

    public DownloadBench()
    {
        server = new((request, number) => Answer(request, number));
        Options = new()
        {
            Server = server.Address,
            H10Zip = server.ZipAddress,
            Folder = Files.Root,
            From = new(2020, 1, 1),
            Progress = Said.Add,
            Wait = Record,
        };
    }

    public Scratch Files { get; } = new();

    public Func<string, int, string?> Answer { get; set; } = (_, _) => null;

    public DownloadOptions Options { get; set; }

    public List<double> Waits { get; } = [];

    public List<string> Said { get; } = [];

    public string[] Requests => [.. server.Requests];

    public static async Task<string> FailureOf(Task download, params string[] phrases)
    {
        string message = (await Assert.ThrowsAsync<SpilloverException>(() => download)).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
        return message;
    }

    public void Always(string? response) => Answer = (_, _) => response;

    public string Text(string file) => File.ReadAllText(Files[file]);

    public Task<MarketData> FromYahoo(params string[] tickers) =>
        Yahoo.DownloadAsync(tickers, Options, TestContext.Current.CancellationToken);

    public Task<MarketData> FromH10(params string[] currencies) =>
        H10.DownloadAsync(currencies, Options, TestContext.Current.CancellationToken);

    public void AssertSaid(string phrase) => Assert.Contains(phrase, string.Join('\n', Said), StringComparison.Ordinal);

    public void Dispose()
    {
        server.Dispose();
        Files.Dispose();
    }

    private Task Record(TimeSpan wait, CancellationToken cancellation)
    {
        Waits.Add(wait.TotalSeconds);
        return Task.CompletedTask;
    }
}
