using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using static Spillover.Tests.Samples;

namespace Spillover.Tests;

/// <summary>Holds the vectorised path to a fresh fit of each window.</summary>
/// <remarks>CI runs this class again without vector hardware.</remarks>
public class RollingTests
{
    [Theory]
    [InlineData(2, 1, 20, 1, 20)]
    [InlineData(2, 3, 30, 4, 37)]
    [InlineData(4, 5, 60, 3, 80)]
    [InlineData(6, 1, 100, 10, 500)]
    [InlineData(7, 2, 52, 15, 300)]
    [InlineData(23, 2, 120, 10, 150)]
    public void Every_window_agrees_with_a_fresh_fit(int n, int lags, int window, int horizon, int rows) =>
        AssertFresh(Returns(n, rows), window, lags, horizon);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_value_a_million_times_too_large_leaves_no_trace(int lags)
    {
        var spiked = Returns(4, 600).Change((row, column, value) => (row, column) is (3, 0) or (250, 2) ? 1e6 : value);

        AssertFresh(spiked, 100, lags);
    }

    [Fact]
    public void A_mean_of_a_million_costs_no_digit() =>
        AssertFresh(Returns().Change((_, _, value) => value + 1e6), 100, 2);

    [Fact]
    public void A_jump_in_level_costs_no_digit()
    {
        var jumping = Returns().Change((row, column, value) => column == 1 && row > 150 ? value + 1e4 : value);

        AssertFresh(jumping, 100, 1);
    }

    [Fact]
    public void Scales_that_differ_by_a_hundred_million_cost_no_digit() =>
        AssertFresh(Returns().Change((_, column, value) => value * (column % 2 == 0 ? 1e-4 : 1e4)), 100, 2);

    [Fact]
    public void Nothing_builds_up_over_a_hundred_thousand_windows() =>
        AssertFresh(Returns(3, 100_099), 100, 1, every: 97);

    [Fact]
    public void A_pegged_stretch_gives_dated_missing_values_and_the_rest_stands()
    {
        var pegged = Returns().Change((row, column, value) => column == 1 && row is >= 150 and < 220 ? 0.1 : value);

        var rolling = AssertFresh(pegged, 50, 1);

        Assert.Equal(Enumerable.Range(149, 23), rolling.Missing);
        Assert.True(double.IsNaN(rolling.OutFlow[160, 0]));
        Assert.True(double.IsFinite(rolling.Mean().Tci));
        Mentions(rolling, "23 of 351 windows could not be estimated", "2020-07-17 to 2020-08-08", "'S1' is constant");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Unstable_windows_are_flagged(int lags)
    {
        var levels = Pair(Rows([1, 0], [0.1, 0.5])).Simulate(600, seed: 1);
        bool IsExplosive(int start) => VarModel.Fit(levels.Slice(start, 30), lags).SpectralRadius >= 1;

        var rolling = AssertFresh(levels, 30, lags);

        Assert.NotEmpty(rolling.Unstable);
        Assert.Equal(Enumerable.Range(0, rolling.Count).Where(IsExplosive), rolling.Unstable);
        Mentions(rolling, "unstable VAR");
    }

    [Fact]
    public void A_series_that_never_moves_is_an_error()
    {
        var flat = Returns().Change((_, column, value) => column == 0 ? 0 : value);

        Refused(() => ConnectednessSeries.Rolling(flat, 100, 1), "No window", "'S0' is constant");
    }

    [Fact]
    public void Roles_agree_with_the_plain_path_under_every_kernel_and_with_ties()
    {
        List<ConnectednessTable> tied = [];
        ForAllTables(tied.Add);
        var estimated = ConnectednessSeries.Rolling(Returns(6, 200), 40, 1);
        var allSeries = tied.GroupBy(table => table.Size).Select(OneADay).Append(estimated);

        foreach (var series in allSeries)
        {
            foreach (var options in MarkovTests.AllKernels)
            {
                var traced = series.WithKernel(options);
                for (int position = 0; position < series.Count; position++)
                {
                    AssertRoles(series.Table(position).Roles(options), traced, position);
                }
            }
        }
    }

    [Fact]
    public void Results_do_not_depend_on_the_number_of_threads()
    {
        var returns = Returns(5, 3000);

        var one = ConnectednessSeries.Rolling(returns, 100, 2, control: new() { Threads = 1 });
        var many = ConnectednessSeries.Rolling(returns, 100, 2, control: new() { Threads = 7 });

        Assert.All(Measures.All, measure => Close(one[measure].Values, many[measure].Values, 0));
    }

    [Fact]
    public void A_grid_cell_is_the_rolling_run_of_its_own()
    {
        var grid = SensitivityGrid.Run(Returns(), windows: [52, 100], horizons: [15, 2], lags: 2);

        Assert.Equal([(52, 2), (52, 15), (100, 2), (100, 15)], grid.Cells.Select(cell => (cell.Window, cell.Horizon)));
        foreach (var cell in grid.Cells)
        {
            var alone = ConnectednessSeries.Rolling(Returns(), cell.Window, 2, cell.Horizon);
            Close(alone.Net.Values, cell.Rolling.Net.Values, 0);
        }
    }

    [Fact]
    public void A_run_too_large_for_memory_is_refused_at_once()
    {
        var wide = Panel.FromColumns(Names(400).Select(name => (name, new double[5000])));

        Refused(() => ConnectednessSeries.Rolling(wide, 500, 1), "GB", "Scenario.Window = null");
    }

    private static ConnectednessSeries OneADay(IEnumerable<ConnectednessTable> tables) =>
        ConnectednessSeries.FromTables(tables.Select((table, day) => (DateOnly.FromDayNumber(day), table)));

    private static void AssertRoles(AssetRoles expected, ConnectednessSeries series, int position)
    {
        Assert.Equal(expected.Tci, series.Tci[position, 0], 1e-8);
        Assert.All(Measures.All, measure => Close(expected[measure], series[measure].Row(position)));
    }

    private static ConnectednessSeries AssertFresh(Panel returns, int window, int lags, int horizon = 10, int every = 1)
    {
        var rolling = ConnectednessSeries.Rolling(returns, window, lags, horizon);
        HashSet<int> missing = [.. rolling.Missing];
        Assert.Equal(returns.RowCount - window + 1, rolling.Count);
        Assert.InRange(missing.Count, 0, rolling.Count / 10);

        for (int start = rolling.Count - 1; start >= 0; start -= every)
        {
            if (!missing.Contains(start))
            {
                var rows = returns.Slice(start, window);
                Close(Householder(rows, lags).Connectedness(horizon).Percent, rolling.Table(start).Percent);
                AssertRoles(VarModel.Fit(rows, lags).Connectedness(horizon).Roles(), rolling, start);
            }
        }

        return rolling;
    }

    /// <summary>A fit that shares no code with the engine's: MathNet's QR.</summary>
    private static VarModel Householder(Panel window, int lags)
    {
        int n = window.Width;
        int equations = window.RowCount - lags;
        var medians = window.Quantile(0.5);
        Matrix<double> AtLag(int lag) =>
            Matrix<double>.Build.Dense(equations, n, (t, i) => window[t + lags - lag, i] - medians[i]);

        var x = Matrix<double>.Build.Dense(equations, 1, 1.0);
        for (int lag = 1; lag <= lags; lag++)
        {
            x = x.Append(AtLag(lag));
        }

        var y = AtLag(0);
        var coefficients = x.QR(QRMethod.Thin).Solve(y);
        var errors = y - (x * coefficients);
        double[] slopes = coefficients.RemoveRow(0).ToColumnMajorArray();
        double[] sigma = (errors.TransposeThisAndMultiply(errors) / equations).ToRowMajorArray();
        return new(window.Labels, intercepts: new double[n], slopes, sigma);
    }
}
