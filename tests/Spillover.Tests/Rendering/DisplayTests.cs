using System.Text.RegularExpressions;
using Deedle;
using MathNet.Numerics.LinearAlgebra;
using Microsoft.DotNet.Interactive.Formatting;
using Spillover.Notebooks;
using Spillover.Rendering;

namespace Spillover.Tests;

public class DisplayTests
{
    static DisplayTests() => Formatters.Register();

    [Fact]
    public void A_table_shows_its_margins_as_html_and_as_text()
    {
        Assert.Contains(
            "TO     45.00  50.00   15.00\nNET    30.00  10.00  -40.00\nTCI                          36.67",
            Samples.Energy.ToDisplayString("text/plain"),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "<td class=\"sp-minus\" style=\"--heat:1\">-40.00</td>",
            Samples.Energy.ToDisplayString("text/html"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Frames_series_matrices_and_lists_of_tables_have_formatters()
    {
        var frame = Samples.Returns().ToFrame();
        object[] values =
        [
            frame,
            frame["S0"],
            frame.Rows[new DateTime(2020, 1, 1)],
            Frame.FromRecords(new[] { new { Name = "<b>", Count = 1 } }),
            Matrix<double>.Build.DenseIdentity(2),
            Vector<double>.Build.Dense(2),
            Samples.Market(2).ConnectednessByBand(new FrequencyBands(2), 10),
        ];
        Assert.All(values, value =>
        {
            Assert.Equal(Formatters.MimeTypes, Formatter.GetPreferredMimeTypesFor(value.GetType()));
            Assert.Contains("sp-table", value.ToDisplayString("text/html"), StringComparison.Ordinal);
            Assert.DoesNotContain("<b>", value.ToDisplayString("text/html"), StringComparison.Ordinal);
        });
        Assert.Matches(@"2020-01-05 .*\n… .*\n2021-01-30 [\s\S]*400 rows", frame.ToDisplayString("text/plain"));
    }

    [Fact]
    public void An_asset_keeps_its_colour_from_chart_to_graph()
    {
        string colour = Palette.Of("Gas");
        var kernel = Samples.Energy.NetNetwork().SourceTracingKernel();
        Assert.Contains(colour, ChartHtml.Of(Plot.Lines(kernel.Walk(3).Select("Gas"))), StringComparison.Ordinal);
        Assert.Contains(colour, kernel.ToSvg(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_chart_has_gaps_for_missing_values_and_a_plain_text_form()
    {
        var chart = Plot.Lines(Panel.FromColumns([("</script>", [1, double.NaN, 3])]), "R&D");
        Assert.Contains("[1,null,3]", ChartHtml.Of(chart), StringComparison.Ordinal);
        Assert.Single(ChartHtml.Of(chart).Split("</script>").Skip(1));
        Assert.Equal("[Chart: R&D]", chart.ToDisplayString("text/plain"));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(25)]
    public void The_explorer_stays_under_two_megabytes(int assets)
    {
        var rolling = ConnectednessSeries.Rolling(Samples.Returns(assets, 2914), window: 100, lags: 1);
        Assert.InRange(Show.Explorer(rolling).Html.Length, 100_000, 2_000_000);
    }

    [Theory]
    [InlineData(double.NaN, "Not answered yet")]
    [InlineData(36.7, "Correct")]
    [InlineData(36.6, "Not yet: 36.6. That is close. Give three digits")]
    [InlineData(30, "Not yet: 30. Try again.")]
    [InlineData(0.3667, "That is a share")]
    [InlineData(-36.667, "sign")]
    [InlineData(110, "That is the sum.")]
    public void An_exercise_gives_the_hint_that_fits_the_mistake(double answer, string feedback) =>
        Assert.Matches(
            Regex.Escape(feedback),
            Exercise.Check(answer, 110 / 3.0, "Try again.", (110, "That is the sum.")).ToString()
        );
}
