using static Spillover.Tests.Samples;

namespace Spillover.Tests;

public class TableTests
{
    [Fact]
    public void The_margins_are_those_worked_by_hand()
    {
        Close([45, 50, 15], Energy.To);
        Close([15, 40, 55], Energy.From);
        Close([30, 10, -40], Energy.Net);
        Assert.Equal(110 / 3.0, Energy.Tci, 1e-12);
        Assert.Equal(55, Energy.CorrectedTci, 1e-12);
        Assert.Equal(200 * 40 / 185.0, Energy.PairwiseIndex()["Oil", "Gas"], 1e-12);
    }

    [Fact]
    public void A_typed_table_that_is_off_gets_a_fitting_hint()
    {
        static ConnectednessTable Typed(params double[][] rows) =>
            ConnectednessTable.FromPercent(["A", "B"], Rows(rows));

        Refused(() => Typed([0.9, 0.1], [0.3, 0.7]), "Row 'A'", "multiply");
        Refused(() => Typed([90, 30], [10, 70]), "transpose");
        Refused(() => Typed([90, 10], [3, 70]), "Row 'B'", "typing error");
        Refused(() => Typed([110, -10], [30, 70]), "negative", "row 'A', column 'B'");
    }

    [Fact]
    public void A_part_may_hold_less_than_the_whole_but_not_more()
    {
        var part = ConnectednessTable.FromPart(["A", "B"], Rows([30, 10], [0, 10]), "Lagged");

        Assert.Equal(5, part.Tci);
        Assert.Equal(20, part.WithinTci);
        Mentions(part.Named("Later"), "Later, percent");
        Refused(() => ConnectednessTable.FromPart(["A", "B"], Rows([95, 10], [0, 10]), "Lagged"), "Row 'A'", "105");
    }
}
