using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

public class JackknifeTests
{
    private static readonly Scenario Plain = new() { Transform = Transform.None, Lags = 1 };

    private static Analysis OnRealPrices => Paper.Baseline.Run(Paper.Prices(Places.Reference("prices")));

    [Fact]
    public void A_series_made_from_tables_traces_the_edges_that_each_table_traces()
    {
        var plain = new Scenario
        {
            Transform = Transform.None,
            Lags = 1,
            Window = null,
        };
        var whole = plain.Run(Samples.Returns());
        var pruned = (plain with { SignificantEdges = true }).Run(Samples.Returns());

        var series = ConnectednessSeries.FromTables([(new(2020, 1, 1), pruned.Table), (new(2020, 1, 2), whole.Table)]);

        Assert.NotEqual(whole.Roles.OutFlow, pruned.Roles.OutFlow);
        Close(pruned.Roles.OutFlow, series.OutFlow.Row(0));
        Close(whole.Roles.OutFlow, series.OutFlow.Row(1));
    }

    [Fact]
    public void The_full_sample_gives_NumPys_answers()
    {
        var jackknife = OnRealPrices.Jackknife();

        Assert.Equal(19.65610874, jackknife.Corrected.Tci, 1e-7);
        Assert.Equal(0.88050220, jackknife.StandardError.Tci, 1e-7);
        Close([-11.9275, -3.9273, 0.4060, -8.0162, 22.5541, 0.9109], jackknife.Corrected.Net, 5e-5);
        Close([1.3087, 1.1773, 1.3699, 1.1569, 3.2725, 0.5112], jackknife.StandardError.Net, 5e-5);
        Assert.Equal(10, jackknife.CountSignificant());
    }

    [Fact]
    public void The_windows_give_NumPys_answers()
    {
        var rolling = OnRealPrices.JackknifeRolling();

        Assert.Equal(23.62982452, rolling.Corrected.Tci.Mean()[0], 1e-7);
        Close([-17.3218, -6.1994, -3.1970, -15.0637, 36.7982, 4.9837], rolling.Corrected.Net.Mean(), 5e-5);
        Assert.Equal(1.82, rolling.EdgeCount.Mean()[0], 0.005);
    }

    [Fact]
    public void The_kernel_of_significant_edges_gives_NumPys_answer()
    {
        var outFlow = SignificantTable(OnRealPrices).Roles().OutFlow;

        Close([0.0909, 0.1119, 0.1610, 0.0909, 0.3692, 0.0852], outFlow, 5e-5);
    }

    [Theory]
    [InlineData(2, 1, 33, Identification.Generalized)]
    [InlineData(5, 2, 70, Identification.Generalized)]
    [InlineData(3, 2, 41, Identification.Cholesky)]
    [InlineData(3, 1, 41, Identification.ExtendedJoint)]
    public void It_agrees_with_a_fresh_fit_without_each_equation(int n, int lags, int rows, Identification shocks) =>
        AssertFresh((Plain with { Lags = lags, Identification = shocks }).Run(Samples.Returns(n, rows)));

    [Fact]
    public void An_outlier_that_holds_nearly_all_the_variance_costs_no_digit()
    {
        var returns = Samples.Returns(3, 60).Change((row, column, value) => (row, column) == (20, 1) ? 1e6 : value);

        AssertFresh(Plain.Run(returns));
    }

    [Fact]
    public void Each_window_is_the_jackknife_of_its_own_rows()
    {
        var returns = Samples.Returns(3, 140);
        var rolling = Plain.Run(returns).JackknifeRolling();

        foreach (int position in new[] { 0, 17, 40 })
        {
            var alone = Plain.Run(returns.Slice(position, 100)).Jackknife();
            Close([alone.Corrected.Tci, alone.Lower.Tci, alone.Upper.Tci], rolling.Tci.Row(position));
            Close(alone.StandardError.To, rolling.StandardError.To.Row(position));
            Close(alone.Lower.From, rolling.Lower.From.Row(position));
            Assert.Equal(alone.Upper.Net["S2"], rolling.Of(Measure.Net, "S2")[position, 2], 1e-8);
            Close(alone.EdgeZ.ToMatrix(), rolling.At(returns.Dates[position + 99]).EdgeZ.ToMatrix());
        }
    }

    [Fact]
    public void Results_do_not_depend_on_the_number_of_threads()
    {
        double[] Run(int threads) =>
            Plain.Run(Samples.Returns(), new() { Threads = threads }).JackknifeRolling().Upper.Net.Values;

        Assert.Equal(Run(1), Run(5));
    }

    [Fact]
    public void A_true_edge_is_significant_from_its_driver_and_only_that_way()
    {
        var jackknife = Plain.Run(OneEdge(rows: 1000)).Jackknife();

        Assert.True(jackknife.EdgeZ["Leader", "Follower"] > 5);
        Assert.Equal(-jackknife.EdgeZ["Leader", "Follower"], jackknife.EdgeZ["Follower", "Leader"]);
        Assert.True(jackknife.IsSignificant("Leader", "Follower"));
        Assert.False(jackknife.IsSignificant("Follower", "Leader"));
        Assert.Equal(1, jackknife.CountSignificant());
        Assert.Equal("Leader", jackknife.Edges()[0, 0]);
    }

    [Fact]
    public void Significant_edges_change_the_kernel_and_nothing_before_it()
    {
        var analysis = Plain.Run(OneEdge(rows: 1000));
        var table = SignificantTable(analysis);
        var kernel = table.NetNetwork().SourceTracingKernel();

        Close(analysis.Table.Percent, table.Percent, 0);
        Assert.Equal(1, kernel.Weights["Follower", "Leader"]);
        Assert.Equal(["Leader", "Bystander"], kernel.Restarts);
    }

    [Fact]
    public void Each_window_follows_its_own_significant_edges()
    {
        var analysis = Plain.Run(OneEdge(rows: 300));
        var tables = SignificantEdges.Of(analysis.Returns, analysis.Specification, 100, analysis.Rolling.Tables, new());
        var series = new ConnectednessSeries(tables, new(), new());

        Close(analysis.Rolling.Net.Values, series.Net.Values, 0);
        Assert.NotEqual(analysis.Rolling.OutFlow.Values, series.OutFlow.Values);
        for (int position = 0; position < series.Count; position += 10)
        {
            var alone = SignificantTable(Plain.Run(analysis.Returns.Slice(position, 100))).Roles();
            Assert.All(Measures.All, measure => Close(alone[measure], series[measure].Row(position)));
        }
    }

    [Fact]
    public void With_no_edge_left_every_asset_ties_and_a_warning_says_so()
    {
        // With one term and two assets the table is symmetric, whichever equation is left out.
        var analysis = (Plain with { Horizon = 1 }).Run(Samples.Returns(2));
        var (table, warnings) = SignificantEdges.Of(analysis.Returns, analysis.Specification, analysis.Table, new());

        Assert.Equal(0, analysis.Jackknife().EdgeZ[0, 1]);
        Close([0.25, 0.25], table.Roles().OutFlow);
        Assert.StartsWith("No edge differs from zero", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_window_that_rests_on_one_equation_is_missing_and_named()
    {
        bool IsPegged(int row, int column) => column == 1 && row is >= 100 and < 220 && row != 160;
        var returns = Samples.Returns(3).Change((row, column, value) => IsPegged(row, column) ? 0 : value);
        var rolling = Plain.Run(returns).JackknifeRolling();

        Assert.True(double.IsNaN(rolling.Tci[110, 0]));
        Assert.True(double.IsFinite(rolling.Tci[0, 0]));
        Assert.Contains("have no jackknife", Assert.Single(rolling.Warnings), StringComparison.Ordinal);
        Refused(() => rolling.At(110), "the equation of 2020-06-09", "'S1' is then constant");
    }

    [Fact]
    public void Other_estimators_are_refused_with_the_reason()
    {
        Analysis With(Estimator estimator) => (Plain with { Estimator = estimator }).Run(Samples.Returns(2, 120));

        Refused(With(new QuantileVar()).Jackknife, "for least squares", "Quantile VAR(1)", "smoothly", "bootstrap");
        Refused(With(new TvpVar()).JackknifeRolling, "for least squares", "in order", "chance floor");
    }

    [Fact]
    public void A_measure_that_jumps_is_refused() =>
        Refused(() => Plain.Run(Samples.Returns()).Jackknife().Intervals(Measure.OutFlow), "F_out jumps", "bootstrap");

    [Fact]
    public void A_short_sample_is_warned_of()
    {
        Assert.Empty(Plain.Run(Samples.Returns(4, 100)).Jackknife().Warnings);
        Assert.Contains("Warning: The sample has 40 rows", $"{Plain.Run(Samples.Returns(4, 40)).Jackknife()}");
    }

    private static ConnectednessTable SignificantTable(Analysis analysis) =>
        SignificantEdges.Of(analysis.Returns, analysis.Specification, analysis.Table, new()).Table;

    private static Panel OneEdge(int rows)
    {
        var slopes = new double[3, 3];
        slopes[1, 0] = 0.5;
        double[,] independent = Matrix<double>.Build.DenseIdentity(3).ToArray();
        return VarModel.FromCoefficients(["Leader", "Follower", "Bystander"], independent, slopes).Simulate(rows, 1);
    }

    private static void AssertFresh(Analysis analysis)
    {
        int m = analysis.Returns.RowCount - analysis.Lags;
        var leftOut = Enumerable.Range(0, m).Select(equation => Flatten(TableWithout(analysis, equation)));
        var values = Matrix<double>.Build.DenseOfRowArrays(leftOut);
        var mean = values.ColumnSums() / m;
        var whole = Vector<double>.Build.DenseOfArray(Flatten(analysis.Table));
        var errors = values
            .EnumerateColumns()
            .Select((column, i) => Math.Sqrt((m - 1.0) / m) * (column - mean[i]).L2Norm());

        var jackknife = analysis.Jackknife();
        Close((m * whole) - ((m - 1) * mean), Flatten(jackknife.Corrected), 1e-6);
        Close(errors, Flatten(jackknife.StandardError), 1e-6);
        Assert.Equal(jackknife.Corrected.Tci - (1.96 * jackknife.StandardError.Tci), jackknife.Lower.Tci, 0.01);
        Assert.Equal(jackknife.Corrected.Tci + (1.96 * jackknife.StandardError.Tci), jackknife.Upper.Tci, 0.01);
    }

    private static double[] Flatten(ConnectednessTable table) =>
        [table.Tci, .. table.To, .. table.From, .. table.Net, .. table.NetNetwork().Pairwise.Values];

    private static double[] Flatten(DirectMeasures measures) =>
        [measures.Tci, .. measures.To, .. measures.From, .. measures.Net, .. measures.Pairwise.Values];

    /// <summary>A fit that shares no code with the engine's: MathNet's QR.</summary>
    private static ConnectednessTable TableWithout(Analysis analysis, int equation)
    {
        var data = analysis.Returns.ToMatrix();
        int m = data.RowCount - analysis.Lags;
        Matrix<double> Lagged(int lag) =>
            data.SubMatrix(analysis.Lags - lag, m, 0, data.ColumnCount).RemoveRow(equation);

        var x = Matrix<double>.Build.Dense(m - 1, 1, 1);
        for (int lag = 1; lag <= analysis.Lags; lag++)
        {
            x = x.Append(Lagged(lag));
        }

        var coefficients = x.QR().Solve(Lagged(0));
        var errors = Lagged(0) - (x * coefficients);
        double[] slopes = coefficients.RemoveRow(0).ToColumnMajorArray();
        double[] sigma = errors.TransposeThisAndMultiply(errors).ToRowMajorArray();
        var model = new VarModel(analysis.Returns.Labels, new double[data.ColumnCount], slopes, sigma);
        return model.Connectedness(analysis.Scenario.Horizon, analysis.Scenario.Identification);
    }
}
