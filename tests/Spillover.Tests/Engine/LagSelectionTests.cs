namespace Spillover.Tests;

public class LagSelectionTests
{
    [Fact]
    public void A_faint_second_lag_is_worth_its_charge_to_AIC_but_not_to_BIC()
    {
        // The second lag lowers ln det Σ by about 0.0015. AIC charges 0.0008 for it, and BIC 0.0037.
        double[,] faint = Samples.Rows([0, 0.033], [0, 0]);
        var data = Samples.Pair(new double[2, 2], faint).Simulate(10_000, seed: 1);

        Assert.Equal(1, LagSelection.OfUsualOrders(data)!.Best());
        Assert.Equal(2, LagSelection.OfUsualOrders(data)!.Best(Criterion.Aic));
    }
}
