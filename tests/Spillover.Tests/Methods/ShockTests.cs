using Spillover.Methods;
using static Spillover.Tests.MethodSamples;

namespace Spillover.Tests;

public class ShockTests
{
    private static readonly Panel Returns = Samples.Returns(n: 3);

    private static double[][] CholeskyFactor =>
        VarModel.Fit(Returns, lags: 2).Covariance.ToMatrix().Cholesky().Factor.ToRowArrays();

    [Fact]
    public void Uncorrelated_shocks_give_the_known_total()
    {
        var prices = PriceFiles.Read(Places.Input("wishes/prices.csv"));
        var scenario = new Scenario
        {
            Lags = 1,
            Window = null,
            Estimator = new UncorrelatedShocks(),
        };

        Assert.Equal(2.8019, scenario.Run(prices).Table.Tci, 5e-5);
    }

    [Fact]
    public void Uncorrelated_shocks_give_the_table_of_a_model_with_a_diagonal_covariance()
    {
        var fitted = VarModel.Fit(Returns, lags: 1);
        double[,] diagonal = fitted.Covariance.ToMatrix().LowerTriangle().UpperTriangle().ToArray();
        var written = VarModel.FromCoefficients(fitted.Assets, diagonal, fitted.Coefficients().ToMatrix().ToArray());
        var model = VarModel.Fit(Returns, lags: 1, new UncorrelatedShocks());

        Close(written.Connectedness().ToMatrix(), model.Connectedness().ToMatrix());
        Assert.Equal(0, model.Connectedness(horizon: 1).Tci);
    }

    [Fact]
    public void A_Cholesky_factor_gives_the_Cholesky_table_without_a_warning()
    {
        var estimate = new GivenShocks { Impact = CholeskyFactor }.Estimate(Returns, 2, 10, Identification.Generalized);

        Close(
            VarModel.Fit(Returns, 2).Connectedness(10, Identification.Cholesky).ToMatrix(),
            estimate.Table.ToMatrix()
        );
        Assert.Empty(estimate.Warnings);
    }

    [Fact]
    public void An_impact_matrix_that_does_not_give_the_fitted_covariance_is_warned_of()
    {
        double[][] impact = CholeskyFactor;
        impact[2][2] *= 3;
        var estimate = new GivenShocks { Impact = impact }.Estimate(Returns, 2, 10, Identification.Generalized);

        Warns(estimate.Warnings, "variance of 'S2'", "one standard deviation");
    }

    [Fact]
    public void Rolling_windows_and_the_TVP_VAR_follow_the_rule()
    {
        var rolling = ConnectednessSeries.Rolling(Returns, 100, 1, estimator: new UncorrelatedShocks());
        var lastWindow = VarModel.Fit(Returns.Slice(300, 100), 1, new UncorrelatedShocks());
        var drifting = new UncorrelatedShocks { Estimator = new TvpVar() };
        var filtered = ConnectednessSeries.Rolling(Returns, 100, lags: 1, horizon: 1, drifting);

        Close(lastWindow.Connectedness().ToMatrix(), rolling.Table(300).ToMatrix());
        Assert.Equal(rolling.Dates, filtered.Dates);
        Assert.Equal(0, filtered.Tci.Max()[0]);
    }

    [Fact]
    public void The_impact_matrix_is_copied_and_compared_by_its_numbers()
    {
        double[][] impact = CholeskyFactor;
        var shocks = new GivenShocks { Impact = impact };
        impact[0][0] = 9;

        Assert.Equal(new GivenShocks { Impact = CholeskyFactor }, shocks);
        Assert.NotEqual(new GivenShocks { Impact = impact }, shocks);
    }

    [Fact]
    public void Shocks_that_cannot_be_used_are_refused()
    {
        static GivenShocks Given(params double[][] rows) => new() { Impact = rows };

        Refused(() => Given(), "is empty");
        Refused(() => Given([1, 0], [1]), "Row 2", "2 numbers");
        Refused(() => Given([1, double.NaN], [0, 1]), "Row 1");
        Refused(() => Given([1, 0], [0, 0]), "Row 2", "all zero");
        Refused(() => VarModel.Fit(Returns, 1, Given([1, 0], [0, 1])), "for 2 series", "S0, S1, S2");
        Refused(() => new UncorrelatedShocks { Estimator = new RSquared() }, "RSquared gives a table");
    }
}
