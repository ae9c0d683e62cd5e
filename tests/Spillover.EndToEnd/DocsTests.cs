using System.Text.RegularExpressions;

namespace Spillover.EndToEnd;

/// <summary>
/// Runs the samples of the manual: each page's C# blocks as one notebook, and its `spillover analyze`, `fetch`,
/// `verify` and `sample` lines.
/// </summary>
public sealed class DocsTests : IDisposable
{
    private static readonly string[] Pages =
    [
        Path.Combine(Places.Repository, "README.md"),
        .. Directory.GetFiles(Path.Combine(Places.Repository, "docs"), "*.md"),
    ];

    private readonly Scratch scratch = new();
    private readonly FakeYahoo server = FakeYahoo.OfRandomWalks();
    private readonly Shell shell;

    public DocsTests()
    {
        shell = new(scratch.Root);
        shell.Variables["SPILLOVER_YAHOO_URL"] = server.Address.AbsoluteUri;
        shell.Variables["SPILLOVER_H10_URL"] = server.ZipAddress.AbsoluteUri;
        shell.Spillover("new", ".").Succeeded();
        File.Copy(Path.Combine(Places.Repository, "docs", "energy.csv"), scratch["energy.csv"]);
        scratch.Write(
            "prices.csv",
            string.Join(
                '\n',
                File.ReadLines(Path.Combine(Places.Repository, "data", "simulated-prices.csv"))
                    .Skip(2)
                    .Prepend("Date,JPY,GBP,EUR,CNY,Gold,BTC,DXY")
            )
        );
    }

    public void Dispose()
    {
        server.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public void The_CSharp_samples_run()
    {
        string[] notebooks =
        [
            .. Pages
                .Where(page => Blocks(page, "csharp").Any())
                .Select(page =>
                    scratch.Write(
                        $"{Path.GetFileNameWithoutExtension(page)}.dib",
                        Notebooks.Dib(Blocks(page, "csharp").Prepend("#!import setup.dib"))
                    )
                ),
        ];
        Assert.NotEmpty(notebooks);
        shell.Spillover(["run", .. notebooks]).Succeeded();
    }

    [Fact]
    public void The_command_lines_run()
    {
        string[] lines =
        [
            .. Pages
                .SelectMany(page => Blocks(page, "sh"))
                .SelectMany(block => block.Split('\n'))
                .Where(line => Regex.IsMatch(line, "^spillover (analyze|fetch [A-Z]|verify|sample)")),
        ];
        Assert.NotEmpty(lines);
        Assert.All(lines, line =>
            shell.Spillover(line.Split(" #")[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)[1..]).Succeeded()
        );
    }

    [Theory]
    [InlineData("r", "Rscript")]
    [InlineData("python", "python3")]
    public void A_script_in_another_language_gets_the_tool_s_numbers(string language, string program)
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("The tool is put on the PATH by a shell script.");
            return;
        }

        string launcher = scratch.Write("bin/spillover", $"#!/bin/sh\nexec dotnet '{Shell.Tool}' \"$@\"\n");
        File.SetUnixFileMode(launcher, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        shell.Variables["PATH"] = $"{scratch["bin"]}:{Environment.GetEnvironmentVariable("PATH")}";
        string script = scratch.Write(
            "script",
            Blocks(Path.Combine(Places.Repository, "docs", "from-r.md"), language).Single()
        );

        var direct = shell
            .Spillover("analyze", "prices.csv", "--transform", "log", "--lags", "4", "--window", "200", "--json")
            .Json;
        double goldsNet = (double)direct["net"]![4]!;
        double lastTci = (double)direct["rolling"]!["tci"]!.AsArray()[^1]!;
        string expected = Invariant($"{(double)direct["tci"]!:F6} {goldsNet:F6} {lastTci:F6}");
        Assert.Equal(expected, shell.Run(Shell.Require(program), script).Succeeded().Output.Trim());
    }

    [Fact]
    public void Every_flag_is_documented()
    {
        string page = File.ReadAllText(Path.Combine(Places.Repository, "docs", "command-line.md"));
        Assert.All(
            new[] { "run", "serve", "mark", "verify", "analyze", "inspect", "fetch", "new", "sample" }.SelectMany(
                command => Regex.Matches(shell.Spillover(command, "--help").Output, "--[a-z0-9-]+")
            ),
            flag => Assert.Contains(flag.Value, page, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_first_analysis_quotes_what_its_commands_print()
    {
        string page = Path.Combine(Places.Repository, "docs", "first-analysis.md");

        var commands = Blocks(page, "sh").Select(line => line.Trim().Split(' ')[1..]);
        string printed = string.Concat(commands.Select(words => shell.Spillover(words).Succeeded().Output));

        Assert.NotEmpty(Blocks(page, "output"));
        Assert.All(Blocks(page, "output"), quoted => Assert.Contains(quoted, printed, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_link_leads_to_a_file() =>
        Assert.All(Pages, page =>
            Assert.All(Regex.Matches(File.ReadAllText(page), @"\]\((?!http)([^)#]+)"), link =>
                Assert.True(
                    Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)),
                    $"{page}: {link.Groups[1].Value}"
                )
            )
        );

    private static IEnumerable<string> Blocks(string page, string language) =>
        Regex
            .Matches(
                File.ReadAllText(page),
                $"^```{language}\n(.*?)^```",
                RegexOptions.Singleline | RegexOptions.Multiline
            )
            .Select(match => match.Groups[1].Value);
}
