using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Spillover.Tests;

/// <summary>Holds the vectorised path to a fresh fit of each window. CI runs this class again without vector hardware.</summary>
public class RollingTests
{
    [Theory]
    [InlineData(2, 1, 20, 1, 20)]
    [InlineData(2, 3, 30, 4, 37)]
    [InlineData(6, 1, 100, 10, 500)]
    [InlineData(7, 2, 52, 15, 300)]
    [InlineData(23, 2, 120, 10, 150)]
    public void Every_window_agrees_with_a_fresh_fit(int n, int lags, int window, int horizon, int rows) =>
        AssertFresh(Samples.Returns(n, rows), window, lags, horizon);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_value_a_million_times_too_large_leaves_no_trace(int lags) =>
        AssertFresh(
            Samples.Returns(4, 600).Change((row, column, value) => (row, column) is (3, 0) or (250, 2) ? 1e6 : value),
            100,
            lags
        );

    [Fact]
    public void A_mean_of_a_million_costs_no_digit() =>
        AssertFresh(Samples.Returns().Change((_, _, value) => value + 1e6), 100, 2);

    [Fact]
    public void A_jump_in_level_costs_no_digit() =>
        AssertFresh(
            Samples.Returns().Change((row, column, value) => column == 1 && row > 150 ? value + 1e4 : value),
            100,
            1
        );

    [Fact]
    public void Scales_that_differ_by_a_hundred_million_cost_no_digit() =>
        AssertFresh(Samples.Returns().Change((_, column, value) => value * (column % 2 == 0 ? 1e-4 : 1e4)), 100, 2);

    [Fact]
    public void Nothing_builds_up_over_a_hundred_thousand_windows() =>
        AssertFresh(Samples.Returns(3, 100_099), 100, 1, every: 97);

    [Fact]
    public void A_pegged_stretch_gives_dated_missing_values_and_the_rest_stands()
    {
        var rolling = AssertFresh(
            Samples.Returns().Change((row, column, value) => column == 1 && row is >= 150 and < 220 ? 0.1 : value),
            50,
            1
        );
        Assert.Equal(Enumerable.Range(149, 23), rolling.Missing);
        Assert.True(double.IsNaN(rolling.OutFlow[160, 0]) && double.IsFinite(rolling.Mean().Tci));
        Assert.Contains(
            "23 of 351 windows could not be estimated, and give missing values: those ending 2020-07-17 to 2020-08-08. The first: 'S1' is constant",
            rolling.ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Unstable_windows_are_flagged()
    {
        var levels = VarModel
            .FromCoefficients(
                ["A", "B"],
                new double[,]
                {
                    { 1, 0 },
                    { 0, 1 },
                },
                new[,]
                {
                    { 1.0, 0 },
                    { 0.1, 0.5 },
                }
            )
            .Simulate(600, 1);
        var rolling = AssertFresh(levels, 30, 2);
        Assert.NotEmpty(rolling.Unstable);
        Assert.Equal(
            Enumerable
                .Range(0, rolling.Count)
                .Where(start => VarModel.Fit(levels.Slice(start, 30), 2).SpectralRadius >= 1),
            rolling.Unstable
        );
        Assert.Contains("unstable VAR", rolling.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_series_that_never_moves_is_an_error() =>
        Refused(
            () =>
                ConnectednessSeries.Rolling(
                    Samples.Returns().Change((_, column, value) => column == 0 ? 0 : value),
                    100,
                    1
                ),
            "No window",
            "'S0' is constant"
        );

    [Fact]
    public void Roles_agree_with_the_plain_path_under_every_kernel_and_with_ties()
    {
        List<ConnectednessTable> tied = [];
        Samples.ForAllTables(tied.Add);
        var sets = tied.GroupBy(table => table.Size)
            .Select(group =>
                ConnectednessSeries.FromTables(group.Select((table, i) => (DateOnly.FromDayNumber(i), table)))
            )
            .Append(ConnectednessSeries.Rolling(Samples.Returns(6, 200), 40, 1));
        foreach (
            var (series, options) in sets.SelectMany(series =>
                MarkovTests.AllKernels.Select(options => (series.WithKernel(options), options))
            )
        )
        {
            Assert.All(Enumerable.Range(0, series.Count), position =>
                AssertRoles(series.Table(position).Roles(options), series, position)
            );
        }
    }

    [Fact]
    public void Results_do_not_depend_on_the_number_of_threads()
    {
        var returns = Samples.Returns(5, 3000);
        var (one, many) = (
            ConnectednessSeries.Rolling(returns, 100, 2, control: new() { Threads = 1 }),
            ConnectednessSeries.Rolling(returns, 100, 2, control: new() { Threads = 7 })
        );
        Assert.All(Measures.All, measure => Close(one[measure].Values, many[measure].Values, 0));
    }

    [Fact]
    public void A_grid_cell_is_the_rolling_run_of_its_own()
    {
        var grid = SensitivityGrid.Run(Samples.Returns(), [52, 100], [15, 2], 2);
        Assert.Equal([(52, 2), (52, 15), (100, 2), (100, 15)], grid.Cells.Select(cell => (cell.Window, cell.Horizon)));
        Assert.All(grid.Cells, cell =>
            Close(
                ConnectednessSeries.Rolling(Samples.Returns(), cell.Window, 2, cell.Horizon).Net.Values,
                cell.Rolling.Net.Values,
                0
            )
        );
    }

    [Fact]
    public void A_run_reports_progress_and_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        List<double> seen = [];
        var control = new RunControl
        {
            Threads = 1,
            Cancellation = stop.Token,
            Progress = (_, done) =>
            {
                seen.Add(done);
                stop.Cancel();
            },
        };
        Assert.Throws<OperationCanceledException>(() =>
            ConnectednessSeries.Rolling(Samples.Returns(4, 3000), 100, 1, control: control)
        );
        Assert.InRange(Assert.Single(seen), 0.01, 0.2);
    }

    [Fact]
    public void A_run_too_large_for_memory_is_refused_at_once() =>
        Refused(
            () =>
                ConnectednessSeries.Rolling(
                    Panel.FromColumns(Samples.Names(400).Select(name => (name, new double[5000]))),
                    500,
                    1
                ),
            "GB",
            "Scenario.Window = null"
        );

    private static void AssertRoles(AssetRoles expected, ConnectednessSeries series, int position)
    {
        Assert.Equal(expected.Tci, series.Tci[position, 0], 1e-8);
        Assert.All(Measures.All, measure => Close(expected[measure], series[measure].Row(position)));
    }

    private static ConnectednessSeries AssertFresh(Panel returns, int window, int lags, int horizon = 10, int every = 1)
    {
        var rolling = ConnectednessSeries.Rolling(returns, window, lags, horizon);
        Assert.Equal(returns.RowCount - window + 1, rolling.Count);
        Assert.InRange(rolling.Missing.Count, 0, rolling.Count / 10);
        foreach (
            int start in Enumerable
                .Range(0, rolling.Count)
                .Except(rolling.Missing)
                .Where(start => (rolling.Count - 1 - start) % every == 0)
        )
        {
            var rows = returns.Slice(start, window);
            Close(Householder(rows, lags).Connectedness(horizon).Percent, rolling.Table(start).Percent);
            AssertRoles(VarModel.Fit(rows, lags).Connectedness(horizon).Roles(), rolling, start);
        }

        return rolling;
    }

    /// <summary>A fit that shares no code with the engine's: MathNet's QR.</summary>
    private static VarModel Householder(Panel window, int lags)
    {
        int n = window.Width,
            equations = window.RowCount - lags;
        double[] centre = [.. window.Quantile(0.5)];
        var x = Matrix<double>.Build.Dense(equations, 1 + (n * lags), (t, j) =>
            j == 0 ? 1 : window[t + lags - 1 - ((j - 1) / n), (j - 1) % n] - centre[(j - 1) % n]
        );
        var y = Matrix<double>.Build.Dense(equations, n, (t, i) => window[t + lags, i] - centre[i]);
        var slopes = x.QR(QRMethod.Thin).Solve(y);
        var errors = y - (x * slopes);
        return new(
            window.Labels,
            new double[n],
            slopes.RemoveRow(0).ToColumnMajorArray(),
            (errors.TransposeThisAndMultiply(errors) / equations).ToRowMajorArray()
        );
    }
}
