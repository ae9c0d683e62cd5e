using System.Net;
using System.Net.Sockets;
using Microsoft.Playwright;

namespace Spillover.EndToEnd;

public sealed class JupyterTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Shell shell;

    public JupyterTests()
    {
        shell = new(scratch.Root);
        Array.ForEach(["JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"], name =>
            shell.Variables[name] = scratch[".jupyter"]
        );
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Without_Jupyter_it_says_how_to_get_it()
    {
        shell.Variables["PATH"] = scratch.Root;
        shell.Run(Shell.Require("dotnet"), Shell.Tool, "jupyter").Failed(1, "pip install notebook");
    }

    [Fact]
    public async Task A_notebook_runs_live_follows_a_change_of_horizon_and_can_be_stopped()
    {
        Shell.RequireFullRun();
        string jupyter = Shell.Require("jupyter"),
            token = Guid.NewGuid().ToString("N");
        shell.Spillover("new", ".").Succeeded();
        scratch.Write("paper/01-data.ipynb", "edited");
        shell.Spillover("jupyter").Succeeded();
        Assert.Equal("edited", File.ReadAllText(scratch["paper/01-data.ipynb"]));
        Assert.Contains(
            "--http-local-only",
            File.ReadAllText(scratch[".jupyter/kernels/spillover/kernel.json"]),
            StringComparison.Ordinal
        );
        Assert.DoesNotContain(
            "alid",
            shell.Run(jupyter, "nbconvert", "--to", "notebook", "--stdout", "polyglot/fsharp.ipynb").Succeeded().Errors,
            StringComparison.Ordinal
        );

        int port = FreePort();
        string[] arguments =
        [
            "notebook",
            "--no-browser",
            "--allow-root",
            "--ip=127.0.0.1",
            $"--port={port}",
            "--NotebookApp.port_retries=0",
            $"--NotebookApp.token={token}",
        ];

        // Tests started in the background ignore SIGINT, and the kernel would inherit that.
        using var server = OperatingSystem.IsLinux()
            ? shell.Start("env", ["--default-signal=INT", jupyter, .. arguments])
            : shell.Start(jupyter, arguments);
        try
        {
            while (
                await server.StandardError.ReadLineAsync(TestContext.Current.CancellationToken) is string line
                && !line.Contains($"127.0.0.1:{port}", StringComparison.Ordinal)
            ) { }

            _ = server.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken);
            await Drive($"http://127.0.0.1:{port}/notebooks/paper/04-viral-centrality.ipynb?token={token}");
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            await server.WaitForExitAsync(CancellationToken.None);
        }
    }

    private static async Task Drive(string address)
    {
        await using var browser = await Browser.StartAsync();
        var page = browser.Page;
        await page.GotoAsync(address);
        await page.WaitForFunctionAsync(
            "window.Jupyter?.notebook?.kernel?.is_connected() && Jupyter.notebook.kernel.info_reply.status"
        );
        await page.EvaluateAsync("Jupyter.notebook.execute_all_cells()");
        await page.Locator(".sp-title:text-is('Asset roles')").WaitForAsync();
        await page.Locator(".sp-chart .point").First.WaitForAsync();
        Assert.Equal(6, await page.Locator(".sp-graph circle").CountAsync());

        const string FirstNet = "document.querySelector('.sp-table td')?.textContent";
        string before = await page.EvaluateAsync<string>(FirstNet);
        await page.EvaluateAsync(
            """
            const cell = Jupyter.notebook.get_cells().find(cell => cell.get_text().includes('horizon: 10'));
            cell.set_text(cell.get_text().replace('horizon: 10', 'horizon: 1'));
            cell.execute();
            Jupyter.notebook.get_cells().find(cell => cell.get_text().includes('Table 6. Full')).execute();
            """
        );
        await page.Locator(".sp-title:has-text('Table 6.')").WaitForAsync();
        Assert.NotEqual(
            double.Parse(before, CultureInfo.InvariantCulture),
            double.Parse(await page.EvaluateAsync<string>(FirstNet), CultureInfo.InvariantCulture)
        );
        if (!OperatingSystem.IsWindows())
        {
            await StopALongRun(page);
        }
    }

    private static async Task StopALongRun(IPage page)
    {
        const string Run =
            "code => { const cell = Jupyter.notebook.insert_cell_at_bottom('code'); cell.set_text(code); cell.execute(); }";
        await page.EvaluateAsync(
            Run,
            "Paper.Baseline.Run(Paper.Prices()).BootstrapRolling(new() { Draws = 20000 }, every: 1)"
        );
        await page.Locator(".sp progress").WaitForAsync();
        await page.EvaluateAsync("Jupyter.notebook.kernel.interrupt()");
        await page.Locator(".output_error:has-text('cancelled')").WaitForAsync();
        await page.EvaluateAsync(Run, "Show.Finding($\"Kept: {table.Assets.Count}\")");
        Assert.Equal("Kept: 6", await page.Locator(".sp-finding:has-text('Kept')").TextContentAsync());
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
