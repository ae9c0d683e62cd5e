using Deedle;

namespace Spillover.Tests;

public class PanelTests
{
    private static readonly Panel Prices = Panel.FromColumns(
        [("A", [100, 110, double.NaN, 99]), ("B", [4, 5, 6, 2])],
        [new(2020, 1, 1), new(2020, 1, 2), new(2020, 1, 3), new(2020, 1, 6)]
    );

    [Fact]
    public void Returns_span_the_dates_that_alignment_drops()
    {
        var returns = Prices.Invert("B").Align().Returns();
        Close([10, -20, -10, 150], returns.Values);
        Assert.Equal([new(2020, 1, 2), new(2020, 1, 6)], returns.Dates);
        Close([100 * Math.Log(1.1), 100 * Math.Log(0.9)], Prices.Align().Returns(Transform.Log)["A"]);
    }

    [Fact]
    public void Differences_take_levels_below_zero()
    {
        var yields = Panel.FromColumns([("A", [0.5, 0, -0.25])]);
        Close([-0.5, -0.25], yields.Returns(Transform.Difference).Values);
        Refused(() => yields.Returns(Transform.Realized), "intraday");
    }

    [Theory]
    [InlineData("day", 1, 1, 3, 1)]
    [InlineData("week", 7, 6, 8, 14)]
    [InlineData("month", 31, 28, 33, 29)]
    [InlineData("quarter", 90, 91, 92, 92)]
    [InlineData("year", 365, 366, 365, 365)]
    [InlineData("row", 14, 14, 14, 14)]
    public void The_step_is_the_usual_gap_between_dates(string step, params int[] gaps)
    {
        var dates = Enumerable.Range(0, 5).Select(row => new DateOnly(2020, 1, 1).AddDays(gaps[..row].Sum()));
        Assert.Equal(step, Panel.FromColumns([("A", new double[5])], dates).Step);
    }

    [Fact]
    public void A_derived_measure_keeps_the_dates_and_the_simulated_mark()
    {
        var source = Prices.AsSimulated();
        var measure = source.WithColumns([("Weight", [1, 2, 3, 4])], "Weights").WithNotes("A note.").AsMeasure();
        Assert.Equal(Prices.Dates, measure.Dates);
        Assert.True(measure.IsMeasure);
        Assert.Matches("(?s)^Weights .simulated data.*A note.$", measure.ToString());
        Refused(() => source.WithColumns([("Weight", [1])], "Weights"), "'Weight' has 1 values where 4");
    }

    [Fact]
    public void A_panel_is_cut_to_the_dates_of_another()
    {
        Close([5, 6], Prices.OnDatesOf(Prices.Slice(1, 2))["B"]);
        Refused(() => Prices.Slice(0, 1).OnDatesOf(Prices.Slice(1, 2)), "no date in common");
    }

    [Fact]
    public void Only_a_move_earlier_looks_ahead_and_what_follows_from_it_knows()
    {
        var complete = Prices.Align();
        Assert.Null(complete.Earlier(["B"], -1).LookAhead);
        string? clause = complete.Earlier(["B"]).Returns().Select("A").LookAhead;
        Assert.StartsWith("B moved 1 row earlier", clause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_gap_is_named_with_its_date() => Refused(() => Prices.Returns(), "'A'", "2020-01-03", "Align");

    [Fact]
    public void An_unknown_name_lists_the_known_ones() => Refused(() => Prices.Select("C"), "'C'", "A, B");

    [Fact]
    public void Moving_a_series_earlier_pairs_it_with_the_row_before()
    {
        Close([100, 5, 110, 6, double.NaN, 2], Prices.Earlier(["B"]).Values);
        Close([double.NaN, 4, 99, 5], Prices.Earlier(["B"], -2).Values);
    }

    [Fact]
    public void A_frame_round_trips_with_its_dates_and_gaps()
    {
        var back = Panel.FromFrame(Prices.ToFrame());
        Assert.Equal(Prices.Dates, back.Dates);
        Close(Prices.Values, back.Values, 0);
    }

    [Fact]
    public void A_frame_with_text_is_refused()
    {
        var frame = Frame.FromRecords(new[] { new { Price = 1.0, Note = "high" } });
        Refused(() => Panel.FromFrame(frame), "'Note'", "'high'");
    }

    [Fact]
    public void A_table_becomes_a_frame_keyed_by_its_first_column()
    {
        var row = new
        {
            Asset = "A",
            MeanTCI = 1.5,
            PureSource = "yes",
        };
        var frame = ResultTable.Of([row]).ToFrame();
        Assert.Equal(["Mean TCI", "Pure source"], frame.ColumnKeys);
        Assert.Equal(1.5, frame.GetColumn<double>("Mean TCI")["A"]);
    }

    [Fact]
    public void Changing_the_arrays_afterwards_changes_nothing()
    {
        double[] values = [1, 2];
        var panel = Panel.FromColumns([("A", values)]);
        values[0] = 9;
        panel["A"][1] = 9;
        Close([1, 2], panel["A"]);
    }

    [Fact]
    public void Parkinson_variance_skips_a_day_without_a_range()
    {
        var data = new MarketData(
            Panel.FromColumns([("A", [1, 1, 1])]),
            Panel.FromColumns([("A", [Math.E, 2, Math.E * Math.E])]),
            Panel.FromColumns([("A", [1, 2, 1])])
        );
        Close([Math.Log(1 / (4 * Math.Log(2))), Math.Log(1 / Math.Log(2))], data.Returns(Transform.Parkinson).Values);
        Refused(() => ((MarketData)Prices).Returns(Transform.Parkinson), "High and Low", "A, B");
    }

    [Fact]
    public void Whatever_comes_from_simulated_data_says_so()
    {
        var analysis = new Scenario { Transform = Transform.None }.Run(Samples.Market(3).Simulate(300, 1));
        IResult[] results =
        [
            analysis,
            analysis.Model!,
            analysis.Network,
            analysis.Kernel,
            analysis.Rolling.States(),
            analysis.Roles.Net,
            analysis.Bootstrap(new() { Draws = 10 }),
        ];
        Assert.All(results.SelectMany(result => result.ToTables()), table =>
            Assert.Contains("simulated", table.Title, StringComparison.Ordinal)
        );
    }
}
