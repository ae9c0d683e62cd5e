using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;
using Spillover.Rendering;

namespace Spillover.Tests;

public sealed class ExportTests : IDisposable
{
    public static readonly string[] AwkwardNames = ["=1+1", "S&P_500", "</script>", "금"];

    private readonly Scratch scratch = new();
    private readonly Analysis analysis = new Scenario { Transform = Transform.None, Lags = 1 }.Run(AwkwardReturns());

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Csv_keeps_every_digit_and_disarms_formulas_only()
    {
        var net = analysis.Table.Net;
        string[] fields = ["'=1+1", "S&P_500", "</script>", "금"];
        var rows = fields.Select((field, i) => Invariant($"{field},{net[i]}"));
        Assert.Equal(["Asset,NET", .. rows], File.ReadAllLines(net.SaveCsv(scratch["net.csv"])[0]));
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
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(File.ReadAllBytes(path)));
        reader.Read();
        Assert.Equal(["Date", .. AwkwardNames], Enumerable.Range(0, reader.FieldCount).Select(reader.GetString));
        reader.Read();
        Assert.Equal(analysis.Rolling.Dates[0].ToDateTime(default), reader.GetDateTime(0));
        Assert.Equal(analysis.Rolling.Net[0, 0], reader.GetDouble(1));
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
        var graph = Elements(analysis.Network.SaveGraphML(scratch["n.graphml"]));
        Assert.Equal(AwkwardNames, graph["node"].Select(node => node.Value));
        Assert.Equal(analysis.Network.OutStrength.Sum(), graph["edge"].Sum(edge => (double)edge), 1e-12);
        var picture = Elements(analysis.Kernel.SaveSvg(scratch["k.svg"]));
        Assert.Equal(AwkwardNames, picture["tspan"].Select(detail => ((XText)detail.PreviousNode!).Value));

        static ILookup<string, XElement> Elements(string path) =>
            XDocument.Load(path).Descendants().ToLookup(element => element.Name.LocalName);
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
        Refused(() => AtomicFile.Write(path, FillTheDisk), "old.txt", "disk is full");
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Root))));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_batch_that_fails_at_its_last_file_changes_none(bool whileWriting)
    {
        var batch = new FileBatch();
        batch.Add(scratch.Write("old.txt", "old"), stream => stream.Write("new"u8));
        batch.Add(scratch["fresh.txt"], stream => stream.Write("new"u8));

        // A folder cannot be replaced on any system, as a file that is open in Excel cannot on Windows.
        string blocked = Directory.CreateDirectory(scratch["blocked.txt"]).FullName;
        batch.Add(blocked, whileWriting ? FillTheDisk : stream => stream.WriteByte(1));
        Refused(batch.Write, "blocked.txt", "No file was changed");
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Root))));
    }

    [Fact]
    public void A_csv_export_replaces_all_of_its_files_or_none()
    {
        string first = scratch.Write("r.csv", "old");
        var blocked = Directory.CreateDirectory(scratch["r-tci-percent.csv"]);
        Refused(() => analysis.Rolling.SaveCsv(first), "r-tci-percent.csv");
        Assert.Equal("old", File.ReadAllText(first));
        blocked.Delete();
        var written = analysis.Rolling.SaveCsv(first);
        Assert.Equal(written.Order(), Directory.GetFiles(scratch.Root).Order());
        Assert.NotEqual("old", File.ReadAllText(first));
    }

    private static void FillTheDisk(Stream stream)
    {
        stream.WriteByte(1);
        throw new IOException("The disk is full.");
    }

    private static Panel AwkwardReturns()
    {
        var returns = Samples.Returns();
        return returns.WithColumns(AwkwardNames.Select((name, i) => (name, returns.Column(i))), "Data");
    }
}
