using System.Text.RegularExpressions;
using Deedle;
using Spillover.Rendering;

namespace Spillover.Tests;

public class TableDisplayTests
{
    [Fact]
    public void A_frame_of_a_connectedness_table_keeps_its_heat_map()
    {
        var frame = Samples.Energy.ToTable().ToFrame();
        string html = TableHtml.Of(Show.Table(frame, "Energy"));
        Assert.Contains("<td class=\"sp-own\">85.00</td>", html, StringComparison.Ordinal);
        Assert.Contains("<td class=\"sp-heat\" style=\"--heat:1\">40.00</td>", html, StringComparison.Ordinal);
        Assert.Contains("<td class=\"sp-heat\" style=\"--heat:0.13\">5.00</td>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_frame_of_names_is_shown_whole_and_its_counts_have_no_decimals()
    {
        var counts = new Series<string, double>(Samples.Names(30), Enumerable.Range(100, 30).Select(i => (double)i));
        string html = TableHtml.Of(Show.Table(counts, "Counts"));
        Assert.Contains("S15</th><td>115</td>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Marks_stand_beside_their_cells_in_html_and_text_and_stay_out_of_exports()
    {
        var marked = new MarkedTable(Samples.Energy, MarkOf) { Notes = ["Brackets hold the printed value."] };

        string html = TableHtml.Of(marked);
        Assert.Matches("85.00 <small class=\"sp-mark sp-agrees\"[^>]*>✓<", html);
        Assert.Matches(@"60.00 <small class=""sp-mark sp-differs""[^>]*title=""a&lt;b"">\[&lt;61]<", html);
        Assert.Equal(2, Regex.Count(html, "sp-agrees|sp-differs"));
        Assert.Matches(@"Oil +85.00 ✓.*\nGas +30.00 +60.00 \[<61]", marked.ToString());

        var exported = ((IResult)marked).ToTables()[0];
        Assert.Equal(60.0, exported[1, 2]);
        Assert.Equal("Brackets hold the printed value.", exported.Notes[^1]);

        static CellMark? MarkOf(int row, int column) =>
            (row, column) switch
            {
                (0, 1) => CellMark.Agrees(),
                (1, 2) => CellMark.Differs("<61", "a<b"),
                _ => null,
            };
    }
}
