using MathNet.Numerics.Distributions;

namespace Spillover.Tests;

public sealed class GapCodeTests : InventedFile
{
    [Theory]
    [InlineData(-1, "3 4 50")]
    [InlineData(-7.5, "0 1 2")]
    [InlineData(-9.99, "40")]
    [InlineData(-8888, "40")]
    [InlineData(-32768, "5 60")]
    [InlineData(99999, "40")]
    [InlineData(9999.99, "94 95")]
    [InlineData(1e6, "0 1")]
    [InlineData(1e30, "7")]
    public void A_code_far_outside_the_prices_is_a_gap(double code, string rows)
    {
        int[] gaps = [.. rows.Split(' ').Select(int.Parse)];
        var data = Read(With("X", day => $"{(gaps.Contains(day) ? code : Gold(day) + Oil(95 - day))}"));
        Assert.Equal(gaps, Market.Days.Where(day => double.IsNaN(data.Close[day, 3])));
        Mentions(NotesOf(data), Invariant($"taken as missing: '{code}'"));
    }

    [Fact]
    public void Two_codes_in_one_series_of_returns_are_both_gaps()
    {
        double[] returns = Returns(seed: 1);
        (returns[3], returns[9], returns[20], returns[21]) = (-999, -88, -88, 999);
        Assert.Equal([-999, -88, 999], GapCodes.In(returns).Codes.Order());
    }

    [Theory]
    [InlineData(-22.61)]
    [InlineData(-37.63)]
    [InlineData(-95.5)]
    [InlineData(412)]
    public void A_crash_is_no_code(double crash)
    {
        double[] returns = Returns(seed: 2);
        returns[30] = crash;
        Assert.Empty(GapCodes.In(returns).Codes);
    }

    [Fact]
    public void A_peg_after_a_devaluation_and_a_negative_policy_rate_are_no_codes()
    {
        Assert.Empty(GapCodes.In([.. Market.Closes(0), .. Enumerable.Repeat(15_250.0, 30)]).Codes);
        double[] rates = [2.75, 2, 1, 0.5, 0.25, -0.75];
        Assert.Empty(GapCodes.In([.. rates.SelectMany(rate => Enumerable.Repeat(rate, 16))]).Codes);
    }

    [Fact]
    public void A_daily_limit_that_may_be_a_code_stays_with_a_warning()
    {
        var data = Read(With("X", day => $"{(day % 30 == 0 ? -9.99 : Math.Round(4 * Math.Sin(day * day), 2))}"));
        Assert.Equal(-9.99, data.Close[0, 3]);
        Assert.Matches("^Warning.*-9.99 comes 4 times in 'X'.*--missing", Assert.Single(data.Notes));
    }

    [Fact]
    public void Rounded_fat_tailed_returns_and_yields_around_zero_have_no_codes()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            double[] returns = Returns(seed);
            double level = 0.3;
            double[] yields = Array.ConvertAll(returns, change => Math.Round(level += change / 30, 2));
            Assert.All([GapCodes.In(returns), GapCodes.In(yields)], found =>
                Assert.Empty(found.Codes.Concat(found.Doubtful))
            );
        }
    }

    private static double[] Returns(int seed) =>
        [.. StudentT.Samples(new Random(seed), 0, 1, 3).Take(250).Select(value => Math.Round(value, 1 + (seed % 2)))];
}
