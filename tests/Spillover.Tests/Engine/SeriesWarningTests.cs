using static Spillover.Tests.Samples;

namespace Spillover.Tests;

/// <summary>What a window, a kernel or an estimator warns of must reach the reader of the whole series.</summary>
public class SeriesWarningTests
{
    private static readonly KernelOptions Iterated = new() { Solver = StationarySolver.PowerIteration };

    [Fact]
    public void Power_iteration_that_does_not_settle_is_reported_with_its_dates()
    {
        double[,] cycle = Rows([90, 10, 0, 0], [0, 90, 10, 0], [10, 0, 90, 0], [10, 0, 0, 90]);
        var periodic = ConnectednessTable.FromPercent(Names(4), cycle);
        var series = ConnectednessSeries.FromTables(
            [(new DateOnly(2020, 1, 1), Market(4).Connectedness()), (new DateOnly(2020, 1, 2), periodic)],
            Iterated
        );

        Mentions(Assert.Single(series.Warnings), "1 of 2 windows", "2020-01-02", "did not settle");
        Mentions(series.OutFlow, "did not settle");
        Mentions(series.Mean(), "did not settle");
        Assert.Empty(series.WithKernel(new()).Warnings);
    }

    [Fact]
    public void Several_closed_classes_are_reported_in_a_series_too()
    {
        var unlinked = ConnectednessTable.FromPercent(["A", "B"], Rows([100, 0], [0, 100]));

        var series = ConnectednessSeries.FromTables(
            [(new DateOnly(2020, 1, 1), unlinked)],
            new() { Closure = Closure.Absorbing }
        );

        Mentions(Assert.Single(series.Warnings), "In every window", "2 closed classes");
    }

    [Fact]
    public void A_wide_tvp_var_says_what_chance_alone_gives()
    {
        var series = ConnectednessSeries.Rolling(Noise(20, 400), 200, 1, estimator: new TvpVar());

        Mentions(Assert.Single(series.Warnings), "about 49 rows for 20 series", "TCI of about 28");
        Mentions(series.MeanTable(), "about 49 rows");
        Assert.InRange(series.Mean().Tci, 25, 40);
    }

    [Fact]
    public void A_narrow_tvp_var_warns_only_when_its_slopes_fade_fast()
    {
        var usual = ConnectednessSeries.Rolling(Returns(6), 100, 1, estimator: new TvpVar());
        var hasty = ConnectednessSeries.Rolling(Returns(6), 100, 1, estimator: new TvpVar { CoefficientMemory = 0.9 });

        Assert.Empty(usual.Warnings);
        Mentions(hasty, "about 19 rows for 7 coefficients");
    }

    [Fact]
    public void The_short_memory_of_a_users_estimator_is_warned_of()
    {
        var rolling = ConnectednessSeries.Rolling(Returns(6), 200, 1, estimator: new Forgetful());

        Mentions(rolling, "Forgetful(1) remembers about 20 rows for 6 series");
        Mentions(VarModel.Fit(Returns(6), 1, new Forgetful()).Connectedness(), "remembers about 20 rows");
    }

    [Fact]
    public void The_warnings_of_a_table_estimator_are_counted_by_window()
    {
        var estimator = new Worried(rows => rows.Dates[^1].Month == 5 ? ["It is May."] : []);

        var rolling = ConnectednessSeries.Rolling(Returns(), 100, 1, estimator: estimator);

        Assert.Equal(["In 31 of 301 windows (those ending 2020-05-01 to 2020-05-31): It is May."], rolling.Warnings);
    }

    [Fact]
    public void Warnings_that_all_differ_are_cut_short()
    {
        var estimator = new Worried(rows => [$"It is {rows.Dates[^1].Iso()}."]);

        var rolling = ConnectednessSeries.Rolling(Returns(), 100, 1, estimator: estimator);

        Assert.Equal(4, rolling.Warnings.Count);
        Mentions(rolling.Warnings[^1], "298 of 301 windows", "further warnings");
    }

    [Fact]
    public void A_series_that_stops_moving_is_named_with_two_remedies_that_work()
    {
        var defaulted = Returns().Change((row, column, value) => column == 2 && row >= 250 ? 0 : value);

        string warning = Assert.Single(ConnectednessSeries.Rolling(defaulted, 100, 1).Warnings);

        Mentions(warning, "'S2' is constant from 2020-09-07 to 2021-02-03");
        Mentions(warning, "Scenario.Without = S2", "Scenario.To = 2020-09-06");
        Assert.Empty(ConnectednessSeries.Rolling(defaulted.Without("S2"), 100, 1).Missing);
        Assert.Empty(ConnectednessSeries.Rolling(defaulted.Between(null, new(2020, 9, 6)), 100, 1).Missing);
    }

    [Fact]
    public void A_series_that_starts_flat_gets_a_later_start()
    {
        var late = Returns().Change((row, column, value) => column == 2 && row < 150 ? 0 : value);

        Mentions(ConnectednessSeries.Rolling(late, 100, 1), "Scenario.From = 2020-05-29");
        Assert.Empty(ConnectednessSeries.Rolling(late.Between(new(2020, 5, 29), null), 100, 1).Missing);
    }

    [Fact]
    public void The_warning_of_a_thin_fit_follows_it_into_every_result()
    {
        var model = VarModel.Fit(Returns(4, 12), 1);
        var table = model.Connectedness();
        object[] results =
        [
            table.Roles(),
            table.NetNetwork(),
            table.Grouped(new AssetGroup("X", "S0", "S1")),
            model.JointConnectedness(),
            model.ConnectednessByBand(new FrequencyBands(2), 10)[0],
            ConnectednessSeries.FromTables([(new DateOnly(2020, 1, 1), table)]),
        ];

        Assert.All(results, result => Mentions(result, "11 equations for 5 coefficients"));
    }

    private sealed record Forgetful : Estimator
    {
        public override double EffectiveRows(int rows) => 20;

        public override VarModel Fit(Panel returns, int lags) =>
            new LeastSquares().Fit(returns.Slice(returns.RowCount - 20, 20), lags);
    }

    private sealed record Worried(Func<Panel, string[]> Worries) : TableEstimator
    {
        public override Estimate Estimate(Panel returns, int lags, int horizon, Identification identification) =>
            new(VarModel.Fit(returns, lags).Connectedness(horizon)) { Warnings = Worries(returns) };
    }
}
