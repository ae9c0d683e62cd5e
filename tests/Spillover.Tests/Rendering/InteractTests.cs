using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Spillover.Rendering;

namespace Spillover.Tests;

public class InteractTests
{
    private static readonly Panel Returns = Samples.Returns(n: 3, rows: 200);

    [Fact]
    public void Each_combination_is_computed_once_and_stored_with_the_last_control_turning_fastest()
    {
        int calls = 0;
        var view = Show.Interact(
            Control.Slider("Lags", 1, 2),
            Control.Choice("Clock", [("Close", 'c'), ("Noon", 'n')], start: "Noon"),
            Control.Toggle("Damped"),
            (lags, clock, damped) =>
            {
                calls++;
                return $"{lags}{clock}{(damped ? "+" : "-")}";
            }
        );

        string[] expected = ["1c-", "1c+", "1n-", "1n+", "2c-", "2c+", "2n-", "2n+"];
        Assert.Equal(expected.Select(text => $"<p>{text}</p>"), HtmlOfStates(view));
        Assert.Equal(8, calls);
        Assert.Contains("<div class=\"sp-state\"><p>1n-</p></div>", view.Html, StringComparison.Ordinal);
        Assert.Equal("Start: Lags = 1, Clock = Noon, Damped = no.\n\n1n-", view.ToString());
    }

    [Fact]
    public void A_decimal_slider_has_the_values_that_one_would_type()
    {
        Assert.Equal([0.1, 0.2, 0.3, 0.4], Control.Slider("Share", 0.1, 0.45, step: 0.1).Values);
        Assert.Equal(35, Control.Slider("Damping", 0.5, 1, start: 0.85).Start);
    }

    [Fact]
    public void A_control_that_cannot_work_is_refused_by_name()
    {
        Action[] mistakes =
        [
            () => Control.Slider("Wrong", 5, 1),
            () => Control.Slider("Wrong", 1, 5, step: 0),
            () => Control.Slider("Wrong", 1, 5, start: 6),
            () => Control.Slider("Wrong", 50, 250, start: 120, step: 50),
            () => Control.Slider("Wrong", int.MinValue, int.MaxValue),
            () => Control.Slider("Wrong", 0, double.NaN),
            () => Control.Slider("Wrong", [50, 100], start: 75),
            () => Control.Choice("Wrong", ["Only"]),
            () => Control.Choice("Wrong", [new object(), new object()]),
        ];
        Assert.All(mistakes, mistake =>
            Assert.Contains("'Wrong'", Assert.Throws<SpilloverException>(mistake).Message, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_state_that_fails_holds_its_message_and_the_others_their_tables()
    {
        var model = VarModel.Fit(Returns, lags: 1);
        var view = Show.Interact(Control.Slider("Horizon", 0, 1), horizon => model.Connectedness(horizon));
        string message = Assert.Throws<SpilloverException>(() => model.Connectedness(0)).Message;
        Assert.Equal(
            [Markup.Callout("wrong", message), TableHtml.Of(((IResult)model.Connectedness(1)).ToTables()[0])],
            HtmlOfStates(view)
        );
    }

    [Fact]
    public void A_stop_ends_the_whole_and_is_no_state_s_failure()
    {
        object Stopped(bool _) => throw new OperationCanceledException();
        Assert.Throws<OperationCanceledException>(() => Show.Interact(Control.Toggle("Stop"), Stopped));
    }

    [Fact]
    public void All_states_have_axes_that_hold_the_largest_and_all_but_the_start_have_it_faintly_behind()
    {
        var stored = Stored(Show.Interact(Control.Slider("Scale", 1, 3), scale => Plot.Lines(Scaled(scale))));
        JsonNode[] figures = [.. stored["states"]!.AsArray().Select(state => state!["figures"]![0]!)];

        string range = Assert.Single(
            figures.Select(figure => figure["layout"]!["yaxis"]!["range"]!.ToJsonString()).Distinct()
        );
        double[] ends = ChartTests.Numbers(JsonNode.Parse(range));
        Assert.InRange(Scaled(3).Values.Max(), 0.85 * ends[1], ends[1]);

        var start = Assert.Single(figures[0]["data"]!.AsArray())!;
        var faint = figures[2]["data"]![0]!;
        Assert.Equal(0.3, (double)faint["opacity"]!);
        Assert.Equal((int)start["y"]!["packed"]!, (int)faint["y"]!["packed"]!);

        // The dates, and one line for each state.
        Assert.Equal(4, stored["series"]!.AsArray().Count);
    }

    [Fact]
    public void A_chart_in_another_unit_gets_its_own_axis_and_no_faint_start()
    {
        var table = Samples.Energy;
        var measure = Control.Choice("Measure", [Measure.Net, Measure.OutFlow]);
        var stored = Stored(Show.Interact(measure, chosen => Plot.Bars("", table.Roles()[chosen])));
        var outFlow = stored["states"]![1]!["figures"]![0]!;
        Assert.Single(outFlow["data"]!.AsArray());
        Assert.InRange(
            (double)outFlow["layout"]!["yaxis"]!["range"]![0]!,
            -0.05 * table.Roles().OutFlow.Max() - 1e-9,
            0
        );
    }

    [Fact]
    public void A_large_graph_stays_on_its_ring_even_beside_another_result()
    {
        var model = VarModel.Fit(Samples.Returns(n: 12), lags: 1);
        var view = Show.Interact(Control.Slider("Horizon", 1, 2), horizon =>
            Show.SideBySide(("Network", model.Connectedness(horizon).NetNetwork()))
        );
        Assert.All(HtmlOfStates(view), html => Assert.Equal(12, Regex.Count(html, "<circle")));
    }

    [Fact]
    public void Past_the_limit_of_states_only_the_start_is_computed_and_the_widest_control_is_named()
    {
        int calls = 0;
        var view = Show.Interact(Control.Slider("Lags", 1, 6), Control.Slider("Horizon", 1, 100), (_, _) => calls++);
        Assert.Equal(1, calls);
        Assert.Contains(
            "600 states, and a page holds 500. Give 'Horizon' fewer",
            view.ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Past_the_limit_of_bytes_only_the_start_is_stored()
    {
        var random = new Random(1);
        var view = Show.Interact(Control.Slider("Draw", 1, 40), _ => random.GetHexString(200_000));
        Assert.Single(HtmlOfStates(view));
        Assert.Contains("more than the 3 MB", view.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Names_and_labels_stay_text()
    {
        const string Markup = "</script><i>";
        string[] labels = [Markup, @"\u002B"];
        var view = Show.Interact(Control.Slider(Markup, labels, Markup), Control.Choice(Markup, labels), (a, _) => a);
        Assert.DoesNotContain("<i>", view.Html, StringComparison.Ordinal);
        Assert.Equal(labels, Data(view)["controls"]![0]!["labels"]!.AsArray().Select(label => (string?)label));
    }

    private static Panel Scaled(int scale) => Returns.Select("S1").Change((_, _, value) => scale * value);

    private static GroupCollection Arguments(View view) =>
        Regex.Match(view.Html, @"startControls\(""\w+"", (?<data>\{.*\}), ""(?<stored>.*)""\);").Groups;

    private static JsonNode Data(View view) => JsonNode.Parse(Arguments(view)["data"].Value)!;

    private static JsonNode Stored(View view)
    {
        byte[] zipped = Convert.FromBase64String(Arguments(view)["stored"].Value);
        using var unzipped = new GZipStream(new MemoryStream(zipped), CompressionMode.Decompress);
        return JsonNode.Parse(unzipped)!;
    }

    private static string[] HtmlOfStates(View view) =>
        [.. Stored(view)["states"]!.AsArray().Select(state => (string)state!["html"]!)];
}
