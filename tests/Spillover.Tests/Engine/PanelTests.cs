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
    public void A_frame_with_text_is_refused() =>
        Refused(
            () => Panel.FromFrame(Frame.FromRecords(new[] { new { Price = 1.0, Note = "high" } })),
            "'Note'",
            "'high'"
        );

    [Fact]
    public void A_table_becomes_a_frame_keyed_by_its_first_column()
    {
        var frame = ResultTable
            .Of(
                new[]
                {
                    new
                    {
                        Asset = "A",
                        MeanTCI = 1.5,
                        PureSource = "yes",
                    },
                }
            )
            .ToFrame();
        Assert.Equal(["Mean TCI", "Pure source"], frame.ColumnKeys);
        Assert.Equal(1.5, frame.GetColumn<double>("Mean TCI")["A"]);
    }

    [Fact]
    public void Changing_the_arrays_afterwards_changes_nothing()
    {
        double[] values = [1, 2];
        var panel = Panel.FromColumns([("A", values)]);
        values[0] = panel["A"][1] = 9;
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
