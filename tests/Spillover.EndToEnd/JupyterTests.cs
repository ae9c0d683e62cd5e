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
        foreach (string name in (string[])["JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"])
        {
            shell.Variables[name] = scratch[".jupyter"];
        }
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Without_Jupyter_it_says_how_to_get_it()
    {
        shell.Variables["PATH"] = scratch.Root;
        shell.Run(Shell.Require("dotnet"), Shell.Tool, "jupyter").Failed(1, "pip install notebook");
    }

    [Fact]
    public void An_earlier_kernelspec_is_warned_of_and_the_renewed_one_serves_no_variables_on_a_port()
    {
        Shell.RequireFullRun();
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Reads /proc.");
        scratch.Write(".jupyter/kernels/spillover/kernel.json", "{}");
        Assert.Contains("`spillover jupyter` to renew it", shell.Spillover("new", ".").Succeeded().Errors);
        scratch.Write("n.dib", Notebooks.Dib(StockKernelTests.ListSockets));
        shell.Spillover("jupyter").Succeeded();
        Assert.DoesNotContain("renew it", shell.Spillover("new", ".").Succeeded().Errors);

        string[] arguments = ["nbconvert", "--to", "markdown", "--execute", "--stdout", "n.ipynb"];
        string shown = shell.Run(Shell.Require("jupyter"), arguments).Succeeded().Output;

        // Jupyter's protocol has five ports, and signs its messages.
        Assert.Contains("5 ports, mode 700", shown);
    }

    [Fact]
    public async Task A_notebook_runs_live_follows_a_change_of_horizon_and_can_be_stopped()
    {
        Shell.RequireFullRun();
        string jupyter = Shell.Require("jupyter");
        shell.Spillover("new", ".").Succeeded();
        scratch.Write("paper/01-data.ipynb", "edited");

        Assert.Matches("^jupyter (lab|notebook) ", shell.Spillover("jupyter").Succeeded().Output);
        Assert.Equal("edited", File.ReadAllText(scratch["paper/01-data.ipynb"]));
        string kernelspec = File.ReadAllText(scratch[".jupyter/kernels/spillover/kernel.json"]);
        Assert.Contains("--http-local-only", kernelspec, StringComparison.Ordinal);
        AssertValid(jupyter, "polyglot/fsharp.ipynb");

        await InJupyterAsync(jupyter, "paper/04-viral-centrality.ipynb", async page =>
        {
            await RunAndChangeTheHorizon(page);
            await RunAsync(page, ControlTests.Cell);
            await ControlTests.MoveAsync(page);
            if (!OperatingSystem.IsWindows())
            {
                await StopALongRun(page);
            }
        });
    }

    [Fact]
    public async Task A_notebook_that_is_not_trusted_shows_its_graph_as_an_image_and_its_table_as_a_table()
    {
        Shell.RequireFullRun();
        string jupyter = Shell.Require("jupyter");
        shell.Spillover("new", ".").Succeeded();
        shell.Spillover("jupyter").Succeeded();
        string[] cells =
        [
            "#!import setup.dib",
            "Paper.PrintedTable()",
            "Paper.PrintedTable().NetNetwork()",
            "Plot.Bars(\"NET\", Paper.PrintedTable().Net)",
        ];
        scratch.Write("shared.dib", Notebooks.Dib(cells));
        shell.Spillover("run", "shared.dib").Succeeded();
        AssertValid(jupyter, "out/shared.ipynb");

        await InJupyterAsync(jupyter, "out/shared.ipynb", async page =>
        {
            await page.WaitForFunctionAsync("document.querySelector('.output img')?.naturalWidth > 300");
            Assert.False(await page.EvaluateAsync<bool>("Jupyter.notebook.trusted"));
            Assert.Equal(9, await page.Locator(".output table tbody tr").CountAsync());
            Assert.Equal(1, await page.Locator(".output :text('[Chart: NET]')").CountAsync());
        });
    }

    private static async Task RunAndChangeTheHorizon(IPage page)
    {
        await page.WaitForFunctionAsync(
            "window.Jupyter?.notebook?.kernel?.is_connected() && Jupyter.notebook.kernel.info_reply.status"
        );
        await page.EvaluateAsync("Jupyter.notebook.execute_all_cells()");
        await page.Locator(".sp-chart .point").First.WaitForAsync();
        Assert.Equal(6, await page.Locator(".sp-graph").First.Locator("circle").CountAsync());

        // The layout library is the one that a stock kernel loads only on demand.
        await RunAsync(page, "Show.Graph(table.NetNetwork(), GraphLayout.Layered)");
        await page.Locator(".sp-graph rect").First.WaitForAsync();

        // The writers of PDF and Word files ask for libraries of which the kernel has its own versions.
        await RunAsync(page, "var brief = new Scenario { Lags = 1, Window = null }.Run(Paper.Prices());");
        Assert.EndsWith(
            "main.tex",
            await FindingAsync(page, "Saved", "brief.SaveManuscript(\"draft\")"),
            StringComparison.Ordinal
        );

        string before = await FindingAsync(page, "Before", "table.Tci");
        await page.EvaluateAsync(
            """
            const cell = Jupyter.notebook.get_cells().find(cell => cell.get_text().includes('horizon: 10'));
            cell.set_text(cell.get_text().replace('horizon: 10', 'horizon: 1'));
            cell.execute();
            """
        );
        Assert.NotEqual(before, await FindingAsync(page, "After", "table.Tci"));
    }

    private static async Task StopALongRun(IPage page)
    {
        await RunAsync(page, "Paper.Baseline.Run(Paper.Prices()).BootstrapRolling(new() { Draws = 20000 }, every: 1)");
        await page.Locator(".sp progress").WaitForAsync();
        await page.EvaluateAsync("Jupyter.notebook.kernel.interrupt()");
        await page.Locator(".output_error:has-text('cancelled')").WaitForAsync();
        Assert.Equal("6", await FindingAsync(page, "Kept", "table.Assets.Count"));
    }

    private static async Task RunAsync(IPage page, string code) =>
        await page.EvaluateAsync(
            """
            code => {
              const cell = Jupyter.notebook.insert_cell_at_bottom('code');
              cell.set_text(code);
              cell.execute();
            }
            """,
            code
        );

    /// <summary>The value of an expression, as a new cell shows it after a label.</summary>
    private static async Task<string> FindingAsync(IPage page, string label, string expression)
    {
        await RunAsync(page, $"Show.Finding(\"{label}: \" + {expression})");
        string text = await page.Locator($".sp-finding:has-text('{label}: ')").InnerTextAsync();
        return text[$"{label}: ".Length..];
    }

    private void AssertValid(string jupyter, string notebook)
    {
        var converted = shell.Run(jupyter, "nbconvert", "--to", "notebook", "--stdout", notebook).Succeeded();
        Assert.DoesNotContain("valid", converted.Errors, StringComparison.OrdinalIgnoreCase);
    }

    private async Task InJupyterAsync(string jupyter, string notebook, Func<IPage, Task> drive)
    {
        int port = FreePort();
        string token = Guid.NewGuid().ToString("N");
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
            await SkipToAsync(server.StandardError, $"127.0.0.1:{port}");
            _ = server.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken);

            await using var browser = await Browser.StartAsync();
            await browser.Page.GotoAsync($"http://127.0.0.1:{port}/notebooks/{notebook}?token={token}");
            await drive(browser.Page);
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            await server.WaitForExitAsync(CancellationToken.None);
        }
    }

    private static async Task SkipToAsync(StreamReader log, string phrase)
    {
        while (await log.ReadLineAsync(TestContext.Current.CancellationToken) is string line)
        {
            if (line.Contains(phrase, StringComparison.Ordinal))
            {
                return;
            }
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
