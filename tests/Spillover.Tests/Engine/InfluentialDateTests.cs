namespace Spillover.Tests;

public class InfluentialDateTests
{
    private static readonly Scenario Plain = new() { Lags = 1, Window = null };

    private static Panel Clean => PriceFiles.Read(Places.Input("unwarned/clean.csv")).Close;

    [Fact]
    public void One_bad_row_is_named_with_the_index_that_skipping_it_gives()
    {
        var analysis = Plain.Run(PriceFiles.Read(Places.Input("unwarned/one-bad-row.csv")));

        Mentions(
            Assert.Single(analysis.Warnings),
            "One date, 2006-05-08, rules the result",
            "TCI is 15.48, not 47.23",
            "Scenario.SkipDates = 2006-05-08."
        );
        Assert.Empty((Plain with { Window = 100 }).Run(Clean).Warnings);
    }

    [Theory]
    [InlineData(Transform.Simple, 699)]
    [InlineData(Transform.Simple, 1)]
    [InlineData(Transform.Simple, 698)]
    [InlineData(Transform.Log, 100, 400)]
    [InlineData(Transform.Difference, 50, 300, 600)]
    public void Skipping_the_dates_that_it_names_is_a_remedy(Transform transform, params int[] badRows)
    {
        var prices = Clean.Change((row, _, price) => badRows.Contains(row) ? 1.5 * price : price);
        DateOnly[] badDates = [.. badRows.Select(row => prices.Dates[row])];
        var scenario = Plain with { Transform = transform };

        string warning = Assert.Single(scenario.Run(prices).Warnings);
        var mended = (scenario with { SkipDates = badDates }).Run(prices);

        Mentions(warning, $"SkipDates = {string.Join(',', badDates.Select(Wording.Iso))}.");
        Mentions(warning, FormattableString.Invariant($"TCI is {mended.Table.Tci:F2},"));
        Assert.Empty(mended.Warnings);
    }

    [Theory]
    [InlineData(Sampling.Week, ReturnSign.Both)]
    [InlineData(Sampling.Row, ReturnSign.Absolute)]
    public void The_quoted_indices_are_those_of_the_scenarios_own_series(Sampling every, ReturnSign sign)
    {
        var sunday = new DateOnly(2020, 3, 1);
        var prices = Clean.Change((row, _, price) => row == 60 ? 2 * price : price);
        var scenario = Plain with { Every = every, Sign = sign };

        var analysis = scenario.Run(prices);
        var mended = (scenario with { SkipDates = [sunday] }).Run(prices);

        string indices = FormattableString.Invariant($"TCI is {mended.Table.Tci:F2}, not {analysis.Table.Tci:F2}.");
        Mentions(string.Join('\n', analysis.Warnings), indices);
    }

    [Fact]
    public void A_move_that_lasts_is_not_told_to_be_skipped()
    {
        var prices = Clean.Change((row, _, price) => row >= 31 ? 1.5 * price : price);

        string warning = Assert.Single(Plain.Run(prices).Warnings);

        Mentions(warning, "One date, 2020-02-01,", "lasts");
        Assert.DoesNotContain("SkipDates", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_rows_that_look_like_a_lead_are_not_blamed_on_clocks()
    {
        var noise = Samples.Noise(6, 1000);
        var returns = noise.Change((row, column, value) => (row, column) is (31, 0) or (32, 1) ? 18 : value);

        string warning = Assert.Single((Plain with { Transform = Transform.None }).Run(returns).Warnings);

        Assert.Single(LeadLag.Audit(returns).Suspects);
        Mentions(warning, "no series seems to follow another", "SkipDates = 2020-02-0");
    }

    [Fact]
    public void A_bad_row_that_is_lost_in_the_sample_is_named_for_its_windows()
    {
        var returns = Samples.Noise(4, 3000).Change((row, _, value) => row == 60 ? 15 : value);
        var scenario = Plain with { Transform = Transform.None };

        Assert.Empty(scenario.Run(returns).Warnings);
        string warning = Assert.Single((scenario with { Window = 100 }).Run(returns).Warnings);
        Mentions(warning, "One date, 2020-03-01, rules the windows around it");
    }

    [Fact]
    public void Other_estimators_and_data_without_dates_get_it_too()
    {
        var dated = Clean.Change((row, _, price) => row == 9 ? 1.5 * price : price);
        var undated = Panel.FromColumns(dated.Assets.Select(asset => (asset, dated[asset])));

        var analysis = (Plain with { Estimator = new QuantileVar() }).Run(undated);

        Mentions(Assert.Single(analysis.Warnings), "the TCI of a plain VAR(1) is", "delete row 10");
    }

    [Fact]
    public void The_papers_prices_rest_on_no_date() =>
        Assert.DoesNotContain(Paper.Baseline.Run(Paper.Prices(Places.Reference("prices"))).Warnings, warning =>
            warning.Contains(" rule", StringComparison.Ordinal)
        );
}
