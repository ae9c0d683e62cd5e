using System.Diagnostics;

namespace Spillover.EndToEnd;

public sealed class RunTests : IDisposable
{
    private const string Setup = "#!import setup.dib";
    private const string Endless = """
        System.IO.File.WriteAllText("pid.tmp", $"{Environment.ProcessId}");
        System.IO.File.Move("pid.tmp", "pid");
        while (true) System.Threading.Thread.Sleep(50);
        """;

    private readonly Scratch scratch = new();
    private readonly Shell shell;

    public RunTests()
    {
        shell = new(scratch.Root);
        shell.Spillover("new", ".").Succeeded();
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_failing_cell_is_named_and_the_other_notebooks_still_run()
    {
        scratch.Write("bad.dib", Notebooks.Dib(Setup, "Paper.Prices().Select(\"Silver\")", "\"never\""));
        scratch.Write("typo.dib", Notebooks.Dib("int x = ;"));
        scratch.Write("good.dib", Notebooks.Dib("Console.Write(\"a\"); Console.Write(\"b\"); \"fine\""));
        shell
            .Spillover("run", "bad.dib", "typo.dib", "good.dib")
            .Failed(1, "bad.dib, cell 2", "Nothing is named 'Silver'", "typo.dib, cell 1", "CS1525");
        Assert.Equal(["fine"], Notebooks.Outputs(scratch["out/good.ipynb"]));
        Assert.Contains(">ab</pre>", File.ReadAllText(scratch["out/good.html"]), StringComparison.Ordinal);
        Assert.DoesNotContain("never", Notebooks.Outputs(scratch["out/bad.ipynb"]));
        shell.Spillover("run", "out/good.ipynb", "--out", "again").Succeeded();
        shell.Spillover("run", "out/good.ipynb").Failed(1, "was read as input");
    }

    [Fact]
    public void A_cell_has_a_time_limit()
    {
        scratch.Write("slow.dib", Notebooks.Dib(Endless));
        shell.Spillover("run", "slow.dib", "--timeout", "2").Failed(1, "slow.dib, cell 1", "--timeout");
    }

    [Fact]
    public void The_magic_compares_helps_and_explains_its_errors()
    {
        scratch.Write(
            "magic.dib",
            Notebooks.Dib(
                Setup,
                Setup,
                "#!spillover --window 150 --without \"Gold futures\"",
                "$\"{Notebook.LastAnalysis.Table.Assets.Count} {Notebook.LastAnalysis.Scenario.Window}\"",
                "#!spillover --help",
                "#!spillover --closure sideways"
            )
        );
        shell
            .Spillover("run", "magic.dib")
            .Failed(1, "cell 6", "--closure: 'sideways'", "uniform, others, absorbing, strength");
        string[] outputs = Notebooks.Outputs(scratch["out/magic.ipynb"]);
        Assert.Matches(@"Baseline +What if +Difference +Rank", outputs[^3]);
        Assert.Equal("5 150", outputs[^2]);
        Assert.Contains("--earlier", outputs[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void The_online_switch_hands_charts_over_and_makes_the_notebook_small()
    {
        scratch.Write(
            "online.dib",
            Notebooks.Dib(Setup, "Notebook.OnlineCharts = true;", "Plot.Bars(\"</script>\", Paper.PrintedTable().Net)")
        );
        shell.Spillover("run", "online.dib").Succeeded();
        Assert.Matches(
            "cdn.plot.ly[\\s\\S]*&lt;/script&gt;|&lt;/script&gt;[\\s\\S]*cdn.plot.ly",
            Notebooks.Outputs(scratch["out/online.ipynb"], "text/html")[^1]
        );
        Assert.InRange(new FileInfo(scratch["out/online.ipynb"]).Length, 1000, 100_000);
    }

    [Fact]
    public void A_plumbing_cell_is_folded_and_its_output_is_not()
    {
        scratch.Write("n.dib", Notebooks.Dib("// Plumbing: adds <two> numbers\n$\"{1 + 2}\""));
        shell.Spillover("run", "n.dib").Succeeded();
        Assert.Matches(
            @"<details class=""plumbing""><summary>Code: adds &lt;two&gt; numbers</summary>[\s\S]*</details>.*>3</pre>",
            File.ReadAllText(scratch["out/n.html"])
        );
    }

    [Fact]
    public void The_first_cell_opens_the_methods_and_settles_the_name_Frame()
    {
        const string Imports = "using Deedle;\nusing Plotly.NET;\n";
        scratch.Write("n.dib", Notebooks.Dib(Setup, Imports + "$\"{typeof(Frame)} {typeof(Garch).Namespace}\""));
        shell.Spillover("run", "n.dib").Succeeded();
        Assert.Equal("Deedle.Frame Spillover.Methods", Notebooks.Outputs(scratch["out/n.ipynb"])[^1]);
    }

    [Fact]
    public void An_edited_Jupyter_copy_is_pointed_out()
    {
        scratch.Write("mine/a.dib", "#!csharp \r\r1 + 1\r");
        shell.Spillover("run", "mine").Succeeded();
        File.Copy(scratch["out/a.ipynb"], scratch["mine/a.ipynb"]);
        Assert.DoesNotContain("differs", shell.Spillover("run", "mine").Succeeded().Errors, StringComparison.Ordinal);
        scratch.Write(
            "mine/a.ipynb",
            File.ReadAllText(scratch["mine/a.ipynb"]).Replace("1 + 1", "1 + 2", StringComparison.Ordinal)
        );
        Assert.Contains("a.ipynb differs", shell.Spillover("run", "mine").Succeeded().Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_working_copy_has_every_library_that_a_cell_can_call() =>
        Assert.All(
            [
                "Spillover.Notebooks",
                "Spillover.Methods",
                "Microsoft.Msagl",
                "Deedle",
                "Plotly.NET.CSharp",
                "MathNet.Numerics",
            ],
            name => Assert.True(File.Exists(scratch[$".lib/{name}.dll"]), name)
        );

    [Fact]
    public void New_never_overwrites_a_notebook()
    {
        scratch.Write("paper/01-data.dib", "mine");
        File.Delete(scratch["paper/05-rolling.dib"]);
        Assert.Contains("Wrote 1 notebook.", shell.Spillover("new", ".").Succeeded().Errors, StringComparison.Ordinal);
        Assert.Equal("mine", File.ReadAllText(scratch["paper/01-data.dib"]));
    }

    [Fact]
    public void Downloaded_prices_replace_the_sample_in_later_runs()
    {
        using (var server = FakeYahoo.OfRandomWalks())
        {
            shell.Variables["SPILLOVER_YAHOO_URL"] = server.Address.AbsoluteUri;
            shell.Variables["SPILLOVER_H10_URL"] = server.ZipAddress.AbsoluteUri;
            shell.Spillover("run", "paper/02-connectedness.dib", "--download").Succeeded();
            Assert.Equal(7 + 1, server.Requests.Count);
            Assert.True(File.Exists(scratch["data/downloads/h10/EUR.csv"]));
        }

        Assert.DoesNotContain(
            "imulated data",
            File.ReadAllText(scratch["out/02-connectedness.html"]),
            StringComparison.Ordinal
        );
        shell.Spillover("verify").Failed(1, "disagree");
    }

    [Fact]
    public void The_real_prices_give_the_scorecard_in_the_shell_and_in_the_notebook()
    {
        string prices = Places.Reference("prices");
        var figures = shell.Spillover("verify", "--data", prices, "--json").Json["figures"]!.AsArray();
        Assert.Equal(
            [("match", 213), ("explained", 28), ("open", 3)],
            figures.CountBy(figure => (string)figure!["status"]!).Select(count => (count.Key, count.Value))
        );
        shell.Spillover("run", "paper", "what-if", "--data", prices).Succeeded();
        Assert.Contains(
            "213 match to the printed digit, 28 are explained and 3 are open",
            File.ReadAllText(scratch["out/08-scorecard.html"]),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "from 22.64 to -3.19",
            File.ReadAllText(scratch["out/1-timing.html"]),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public async Task Neither_Ctrl_C_nor_a_kill_leaves_a_kernel_running(string signal)
    {
        Shell.RequireFullRun();
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Sends a POSIX signal.");
        scratch.Write("slow.dib", Notebooks.Dib(Endless));

        // SIGTERM takes the same path as Ctrl-C, and unlike SIGINT is not ignored when the tests run in the background.
        using var run = shell.Start("dotnet", Shell.Tool, "run", "slow.dib", "--stock-kernel");
        while (!File.Exists(scratch["pid"]) && !run.HasExited)
        {
            await Task.Delay(100, TestContext.Current.CancellationToken);
        }

        using var kernel = Process.GetProcessById(
            int.Parse(File.ReadAllText(scratch["pid"]), CultureInfo.InvariantCulture)
        );
        shell.Run("sh", "-c", $"kill -{signal} {run.Id}").Succeeded();
        await run.WaitForExitAsync(TestContext.Current.CancellationToken);
        bool hasEnded = kernel.WaitForExit(signal == "KILL" ? TimeSpan.FromSeconds(30) : TimeSpan.Zero);
        kernel.Kill();
        Assert.True(hasEnded);
        Assert.NotEqual(0, run.ExitCode);
    }
}
