using MathNet.Numerics.Distributions;
using static Spillover.Tests.Samples;

namespace Spillover.Tests;

public class VarTests
{
    [Fact]
    public void A_table_worked_by_hand_agrees()
    {
        var model = Pair(Rows([0.5, 0], [0.3, 0.4]));

        Close([100, 0, 7.2, 92.8], model.Connectedness(2).Percent);
        Close([0, 0.3, 0.27], model.ImpulseResponse("A", 3)["B"]);
        Assert.Equal(0.5, model.SpectralRadius, 1e-12);
    }

    [Fact]
    public void Cholesky_gives_a_common_shock_to_the_first_series_and_the_generalized_table_to_both()
    {
        // The shocks have correlation 0.6, so either explains 36% of the other.
        var model = VarModel.FromCoefficients(["A", "B"], Rows([1, 1.2], [1.2, 4]), new double[2, 2]);

        Close([100, 0, 36, 64], model.Connectedness(10, Identification.Cholesky).Percent);
        Close([100 / 1.36, 36 / 1.36, 36 / 1.36, 100 / 1.36], model.Connectedness().Percent);
        Close([64, 36, 36, 64], model.Connectedness(10, Identification.ExtendedJoint).Percent);
    }

    [Fact]
    public void A_rolling_run_keeps_its_identification()
    {
        var rolling = ConnectednessSeries.Rolling(Returns(), 100, 1, 1, identification: Identification.Cholesky);

        // On impact, nothing reaches the first series.
        Assert.Equal(0, rolling.From.Max()["S0"]);
        Assert.True(rolling.From.Mean()["S1"] > 10);
    }

    [Fact]
    public void With_independent_shocks_every_identification_gives_the_same_table()
    {
        var model = VarModel.FromCoefficients(["A", "B"], Rows([1, 0], [0, 3]), Rows([0.5, 0.2], [0.3, 0.4]));
        var generalized = model.Connectedness();

        Close(generalized.From, model.JointConnectedness().From);
        Close(generalized.Percent, model.Connectedness(10, Identification.ExtendedJoint).Percent);
        Close(generalized.Percent, model.Connectedness(10, Identification.Cholesky).Percent);
    }

    [Fact]
    public void In_a_tail_uncentred_residuals_connect_independent_series_and_centred_ones_do_not()
    {
        // Both residuals are offset by the normal quantile z, which reads as a correlation of z² / (1 + z²).
        double z = Normal.InvCDF(0, 1, 0.05);
        double explained = Math.Pow(z * z / (1 + (z * z)), 2);
        var noise = Noise(2, 10_000);
        var tail = new QuantileVar(0.05);

        var usual = VarModel.Fit(noise, 1, tail).Connectedness();
        var centred = VarModel.Fit(noise, 1, tail with { CentreResiduals = true }).Connectedness();

        Assert.Equal(100 * explained / (1 + explained), usual.Tci, 1.5);
        Assert.InRange(centred.Tci, 0, 0.3);
    }

    [Fact]
    public void A_long_sample_recovers_the_model_and_its_order()
    {
        double[,] firstLag = Rows([0.3, 0.1], [0, 0.2]);
        double[,] secondLag = Rows([0, -0.3], [0.25, 0]);
        var truth = VarModel.FromCoefficients(["A", "B"], Rows([1, 0.4], [0.4, 2]), firstLag, secondLag);
        var data = truth.WithIntercepts([1, -2]).Simulate(50_000, seed: 1, degreesOfFreedom: 8);

        var fitted = VarModel.Fit(data, 2);

        Close([1, -2], fitted.Intercepts, 0.05);
        Close(truth.Slopes, fitted.Slopes, 0.025);
        Close(truth.Sigma, fitted.Sigma, 0.05);
        Assert.Equal(2, LagSelection.Compare(data).Best());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_generalized_table_ignores_order_and_units(int seed)
    {
        var returns = Returns(seed: seed);
        var rescaled = returns.Change((_, column, value) => (value * Math.Pow(100, column)) + 5);
        var reversed = rescaled.Select(returns.Assets.Reverse());

        double[] expected = VarModel.Fit(returns, 2).Connectedness().Percent;
        double[] actual = VarModel.Fit(reversed, 2).Connectedness().Percent;

        Close(expected, actual.Reverse());
    }

    [Fact]
    public void Too_few_rows_or_a_constant_series_are_refused_with_the_remedy()
    {
        var pegged = Returns().Change((_, column, value) => column == 1 ? 0.1 : value);

        Refused(() => VarModel.Fit(Returns().Slice(0, 6), 1), "at least 8 rows", "longer period");
        Refused(() => VarModel.Fit(pegged, 1), "'S1' is constant", "Leave the series out");
    }

    [Theory]
    [InlineData(double.NaN, "'S2' is missing")]
    [InlineData(double.PositiveInfinity, "'S2' is infinite")]
    public void A_value_that_is_no_number_is_named_with_its_date(double bad, string cause)
    {
        var spoilt = Returns().Change((row, column, value) => row == 4 && column == 2 ? bad : value);

        Refused(() => VarModel.Fit(spoilt, 1), cause, "2020-01-05");
    }

    [Fact]
    public void A_copied_series_names_its_original_and_no_other()
    {
        var returns = Returns(30);
        var copied = returns.Change((row, column, value) => column == 29 ? 1e6 * returns[row, 3] : value);

        Refused(() => VarModel.Fit(copied, 2), "'S29' is collinear with 'S3' from", "Leave one");
    }

    [Fact]
    public void A_combination_names_its_parts()
    {
        var returns = Returns(5);
        double Spread(int row) => returns[row, 0] - (0.01 * returns[row, 2]);
        var combined = returns.Change((row, column, value) => column == 4 ? Spread(row) : value);

        Refused(() => VarModel.Fit(combined, 1), "'S4' is collinear with 'S0', 'S2' from", "combination");
    }

    [Fact]
    public void A_copy_that_comes_a_row_late_names_its_original()
    {
        var returns = Returns();
        var late = returns.Change((row, column, value) => column == 3 && row > 0 ? returns[row - 1, 1] : value);

        Refused(() => VarModel.Fit(late, 1), "'S3' is collinear with values of 'S1' at other dates");
    }

    [Fact]
    public void The_stability_bound_agrees_with_the_eigenvalues()
    {
        var random = new Random(1);
        VarModel RandomModel(int _)
        {
            double[] slopes = Dense.Fill(18, _ => 1.3 * (random.NextDouble() - 0.5));
            return new(new Labels(Names(3)), intercepts: new double[3], slopes, Dense.Identity(3));
        }

        VarModel[] models = [.. Enumerable.Range(0, 500).Select(RandomModel)];

        Assert.All(models, model => Assert.Equal(model.SpectralRadius < 1, model.IsStable));
        Assert.InRange(models.Count(model => model.IsStable), 50, 450);
    }
}
