using System.Text;
using ExcelDataReader;

namespace Spillover.Tests;

public class WorkbookLimitTests
{
    private static readonly ResultTable Small = ((IResult)Samples.Energy.Net).ToTables()[0];

    [Fact]
    public void A_table_wider_than_a_sheet_goes_on_over_the_next_and_costs_no_other()
    {
        const int Pairs = 129 * 128;
        var returns = Samples.Returns().Slice(0, 3);
        var columns = Enumerable.Range(0, Pairs).Select(pair => ($"P{pair}", new double[] { pair, 0, 0 }));
        var wide = ((IResult)returns.WithColumns(columns, "Pairs")).ToTables()[0];

        var sheets = Sheets(("pairs", wide), ("net", Small));

        Assert.Equal(["pairs", "pairs-2", "net", "About"], sheets.Keys);
        var (first, second) = (sheets["pairs"], sheets["pairs-2"]);
        Assert.Equal(16_384, first[0].Length);
        Assert.Equal(first.Select(row => row[0]), second.Select(row => row[0]));
        Assert.Equal(wide.Columns, first[0].Concat(second[0].Skip(1)).Cast<string>());
        var values = first[1].Skip(1).Concat(second[1].Skip(1)).Cast<double>();
        Assert.Equal(Enumerable.Range(0, Pairs).Select(pair => (double)pair), values);
        Assert.Equal("pairs, columns 16385 to 16513", sheets["About"][1][2]);
    }

    [Fact]
    public void Names_that_start_alike_keep_their_ends_and_the_last_sheet_has_them_whole()
    {
        string[] names =
        [
            "rolling-jackknife-net-spillover-lower-end",
            "rolling-jackknife-net-spillover-upper-end",
            "the-only-name-that-starts-in-this-way",
        ];

        var about = Sheets([.. names.Select(name => (name, Small))])["About"];

        Assert.Equal(
            ["rolling-jackkni~lover-lower-end", "rolling-jackkni~lover-upper-end", "the-only-name-that-starts-in-th"],
            about.Select(row => row[0])
        );
        Assert.Equal(names, about.Select(row => row[2]));
    }

    private static OrderedDictionary<string, List<object[]>> Sheets(params (string Name, ResultTable Table)[] tables)
    {
        using var book = new MemoryStream();
        ExcelExport.Write(tables, book);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(book);
        OrderedDictionary<string, List<object[]>> sheets = [];
        do
        {
            sheets[reader.Name] = [];
            while (reader.Read())
            {
                sheets[reader.Name].Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
            }
        } while (reader.NextResult());

        return sheets;
    }
}
