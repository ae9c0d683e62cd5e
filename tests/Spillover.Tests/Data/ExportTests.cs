using System.IO.Compression;
using System.Xml.Linq;
using Spillover.Rendering;

namespace Spillover.Tests;

public sealed class ExportTests : IDisposable
{
    public static readonly string[] AwkwardNames = ["=1+1", "S&P_500", "</script>", "금"];

    private readonly Scratch scratch = new();
    private readonly Analysis analysis = new Scenario { Transform = Transform.None, Lags = 1 }.Run(
        Panel.FromColumns(
            AwkwardNames.Select((name, i) => (name, Samples.Returns().Column(i))),
            Samples.Returns().Dates
        )
    );

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Csv_keeps_every_digit_and_disarms_formulas_only()
    {
        var net = analysis.Table.Net;
        Assert.Equal(
            [
                "Asset,NET",
                .. new[] { "'=1+1", "S&P_500", "</script>", "금" }.Select((name, i) => Invariant($"{name},{net[i]}")),
            ],
            File.ReadAllLines(net.SaveCsv(scratch["net.csv"])[0])
        );
        Assert.Contains(net, value => value < 0);
        Assert.Equal(
            ["r.csv", "r-tci-percent.csv", "r-means-over-time.csv"],
            analysis.Rolling.SaveCsv(scratch["r.csv"]).Select(Path.GetFileName)
        );
    }

    [Fact]
    public void A_csv_of_simulated_data_says_so_and_reads_back_as_such()
    {
        string path = Samples.Market(2).Simulate(20, 1).SaveCsv(scratch["s.csv"])[0];
        Assert.EndsWith(",simulated", File.ReadLines(path).Last(), StringComparison.Ordinal);
        Assert.True(PriceFiles.Read(path).Close.IsSimulated);
    }

    [Fact]
    public void A_workbook_has_real_dates_and_numbers_and_no_formula()
    {
        string path = analysis.Rolling.Net.SaveExcel(scratch["net.xlsx"]);
        var rows = Sheet.Open(path, new(), []).Rows.ToArray();
        Assert.Equal(["Date", .. AwkwardNames], rows[0].Cells);
        Assert.Equal([analysis.Rolling.Dates[0].ToDateTime(default), analysis.Rolling.Net[0, 0]], rows[1].Cells[..2]);
        using var archive = ZipFile.OpenRead(path);
        Assert.DoesNotContain(
            XDocument.Load(archive.GetEntry("xl/worksheets/sheet1.xml")!.Open()).Descendants(),
            element => element.Name.LocalName == "f"
        );
    }

    [Fact]
    public void Latex_is_a_booktabs_table_with_escaped_names()
    {
        Assert.Contains(
            "\\toprule\n & =1+1 & S\\&P\\_500 & \\textless{}/script\\textgreater{} & 금 & FROM \\\\\n\\midrule\n",
            analysis.Table.ToLatex(),
            StringComparison.Ordinal
        );
        Assert.Contains("NET & 30.00 & 10.00 & $-$40.00 &  \\\\", Samples.Energy.ToLatex(), StringComparison.Ordinal);
    }

    [Fact]
    public void Latex_leaves_out_series_beside_summaries_and_breaks_long_tables()
    {
        Assert.DoesNotContain("longtable", analysis.ToLatex(), StringComparison.Ordinal);
        Assert.Contains("\\endhead", analysis.Rolling.Tci.ToLatex(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_that_promises_another_format_is_refused()
    {
        Refused(() => analysis.Network.SaveSvg(scratch["n.png"]), "ends in .png", "writes .svg");
        Refused(() => analysis.Table.SaveCsv(scratch["t.xlsx"]), "ends in .xlsx");
        Assert.Empty(Directory.GetFiles(scratch.Root));
    }

    [Fact]
    public void Graphs_are_well_formed_and_keep_the_names()
    {
        var graph = XDocument
            .Load(analysis.Network.SaveGraphML(scratch["n.graphml"]))
            .Descendants()
            .ToLookup(element => element.Name.LocalName);
        Assert.Equal(AwkwardNames, graph["node"].Select(node => node.Value));
        Assert.Equal(analysis.Network.OutStrength.Sum(), graph["edge"].Sum(edge => (double)edge), 1e-12);
        Assert.Equal(
            AwkwardNames,
            XDocument
                .Load(analysis.Kernel.SaveSvg(scratch["k.svg"]))
                .Descendants()
                .Where(element => element.Name.LocalName == "tspan")
                .Select(detail => ((XText)detail.PreviousNode!).Value)
        );
    }

    [Fact]
    public void An_input_is_never_overwritten_even_through_a_link()
    {
        string input = scratch.Write("in/p.csv", "Date,A\n2020-01-01,1\n");
        PriceFiles.Read(input);
        Refused(() => analysis.Table.SaveCsv(scratch["in/../in/p.csv"]), "was read as input");
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(scratch["link"], scratch["in"]);
            Refused(() => analysis.Table.SaveLatex(scratch["link/p.csv"]), "was read as input");
        }

        Assert.Equal("Date,A\n2020-01-01,1\n", File.ReadAllText(input));
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_no_draft()
    {
        string path = scratch.Write("old.txt", "old");
        Refused(() => AtomicFile.Write(path, stream =>
                {
                    stream.WriteByte(1);
                    throw new IOException("The disk is full.");
                }), "old.txt", "disk is full");
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Root))));
    }
}
