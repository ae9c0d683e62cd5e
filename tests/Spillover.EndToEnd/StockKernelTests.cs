namespace Spillover.EndToEnd;

/// <summary>The tool's own kernel hides faults of loading, so every notebook also runs on the stock one.</summary>
public class StockKernelTests
{
    /// <summary>A cell that counts the kernel's own TCP ports, and shows who may reach its HTTP socket.</summary>
    public const string ListSockets = """
        using System.IO;
        var sockets = Directory.GetFiles("/proc/self/fd").Select(fd => new FileInfo(fd).LinkTarget).ToArray();
        IEnumerable<string[]> Own(string table, int inode) =>
            (File.Exists(table) ? File.ReadAllLines(table) : [])
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(row => row.Length > inode && sockets.Contains($"socket:[{row[inode]}]"));
        const string Listening = "0A";
        int ports = Own("/proc/self/net/tcp", 9).Concat(Own("/proc/self/net/tcp6", 9)).Count(row => row[3] == Listening);
        var http = Own("/proc/self/net/unix", 6).Select(row => row[^1]).Where(path => path.EndsWith("/http"));
        var modes = http.Select(path => (int)File.GetUnixFileMode(Path.GetDirectoryName(path)));
        $"{ports} ports" + string.Concat(modes.Select(mode => $", mode {Convert.ToString(mode, 8)}"))
        """;

    [Fact]
    public void The_kernel_of_a_run_serves_nothing()
    {
        Shell.RequireFullRun();
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Reads /proc.");
        using var scratch = new Scratch();
        scratch.Write("n.dib", Notebooks.Dib(ListSockets));
        new Shell(scratch.Root).Spillover("run", "n.dib", "--stock-kernel").Succeeded();

        Assert.Equal(["0 ports"], Notebooks.Outputs(scratch["out/n.ipynb"]));
    }

    [Fact]
    public void A_dotnet_without_the_ASP_NET_runtime_is_named_as_the_cause()
    {
        Shell.RequireFullRun();
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Copies a Unix installation.");
        using var scratch = new Scratch();
        string runtime = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        string installed = Path.GetFullPath(Path.Combine(runtime, "..", "..", ".."));
        var shell = new Shell(scratch.Root);
        Directory.CreateDirectory(scratch["net/shared/Microsoft.NETCore.App"]);
        shell.Run("cp", "-R", $"{installed}/dotnet", $"{installed}/host", "net").Succeeded();
        shell.Run("cp", "-R", runtime, "net/shared/Microsoft.NETCore.App").Succeeded();
        scratch.Write("f.dib", "#!fsharp\n1 + 1");

        shell.Run(scratch["net/dotnet"], Shell.Tool, "run", "f.dib").Failed(1, "did not start", "ASP.NET Core runtime");
    }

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
