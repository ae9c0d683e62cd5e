namespace Spillover.EndToEnd;

/// <summary>The tool's own kernel hides faults of loading, so every notebook also runs on the stock one.</summary>
public class StockKernelTests
{
    [Fact]
    public void Every_notebook_runs_and_FSharp_shows_a_CSharp_result()
    {
        Shell.RequireFullRun();
        using var scratch = new Scratch();
        new Shell(scratch.Root).Spillover("run", "notebooks", "--stock-kernel").Succeeded();
        string[] outputs = Notebooks.Outputs(scratch["out/fsharp.ipynb"], "text/html");
        Assert.All(
            outputs[^4..].Zip(["class=\"sp-matrix\"", "Source-tracing kernel", "class=\"sp-chart\"", "Asset roles"]),
            pair => Assert.Contains(pair.Second, pair.First, StringComparison.Ordinal)
        );
    }
}
