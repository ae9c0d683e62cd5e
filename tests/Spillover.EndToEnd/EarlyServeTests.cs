using System.Diagnostics;
using System.Net;

namespace Spillover.EndToEnd;

/// <summary>`serve` with no folder, which serves its pages while it makes them.</summary>
public sealed class EarlyServeTests : IDisposable
{
    private const string Drawn = "$\"drawn {Guid.NewGuid()}\"";

    private readonly Scratch scratch = new();

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task A_page_is_served_when_it_is_ready_and_kept_until_its_notebook_changes()
    {
        Shell.RequireFullRun();
        scratch.Write("notebooks/a.dib", Notebooks.Dib(Drawn));
        scratch.Write(
            "notebooks/b.dib",
            Notebooks.Dib("while (!System.IO.File.Exists(\"go\")) await Task.Delay(50);", Drawn)
        );

        string[] first = await ServedAsync();
        string[] again = await ServedAsync();
        scratch.Write("notebooks/a.dib", Notebooks.Dib("\"edited\""));
        string[] edited = await ServedAsync();

        Assert.Equal(first[0], again[0]);
        Assert.NotEqual(first[1], again[1]);
        Assert.Contains("edited", edited[0], StringComparison.Ordinal);
    }

    private static async Task<string> WhenReadyAsync(HttpClient client, string file)
    {
        while (true)
        {
            using var response = await client.GetAsync(file, Stop);
            if (response.StatusCode != HttpStatusCode.ServiceUnavailable)
            {
                return await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync(Stop);
            }

            await Task.Delay(100, Stop);
        }
    }

    private static async Task UntilDoneAsync(Process server)
    {
        while (await server.StandardError.ReadLineAsync(Stop) is string line)
        {
            if (line.StartsWith("Every page is ready", StringComparison.Ordinal))
            {
                return;
            }
        }

        Assert.Fail("The server ended before its pages were ready.");
    }

    /// <summary>The two pages. The second notebook waits until the first page has been read.</summary>
    private async Task<string[]> ServedAsync()
    {
        File.Delete(scratch["notebooks/go"]);
        using var server = new Shell(scratch.Root).Start("dotnet", Shell.Tool, "serve", "--port", "0");
        try
        {
            using var client = new HttpClient { BaseAddress = new((await server.StandardOutput.ReadLineAsync(Stop))!) };
            Assert.Contains("href=\"b.html\"", await client.GetStringAsync("", Stop), StringComparison.Ordinal);
            string firstPage = await WhenReadyAsync(client, "a.html");

            using var waiting = await client.GetAsync("b.html", Stop);
            Assert.Equal(HttpStatusCode.ServiceUnavailable, waiting.StatusCode);
            Assert.Contains(
                "still being computed",
                await waiting.Content.ReadAsStringAsync(Stop),
                StringComparison.Ordinal
            );

            scratch.Write("notebooks/go", "");
            await UntilDoneAsync(server);
            Assert.Contains(
                "dotnet.js",
                await client.GetStringAsync("live/runtime.json", Stop),
                StringComparison.Ordinal
            );
            return [firstPage, await client.GetStringAsync("b.html", Stop)];
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }
}
