namespace Spillover.Tests;

public class VarTests
{
    [Fact]
    public void A_table_worked_by_hand_agrees()
    {
        var model = VarModel.FromCoefficients(
            ["Oil", "Gas"],
            new double[,]
            {
                { 1, 0 },
                { 0, 1 },
            },
            new[,]
            {
                { 0.5, 0 },
                { 0.3, 0.4 },
            }
        );
        Close([100, 0, 7.2, 92.8], model.Connectedness(2).Percent);
        Close([0, 0.3, 0.27], model.ImpulseResponse("Oil", 3)["Gas"]);
        Assert.Equal(0.5, model.SpectralRadius, 1e-12);
    }

    [Fact]
    public void A_long_sample_recovers_the_model_and_its_order()
    {
        var truth = VarModel.FromCoefficients(
            ["A", "B"],
            new[,]
            {
                { 1, 0.4 },
                { 0.4, 2 },
            },
            new[,]
            {
                { 0.3, 0.1 },
                { 0, 0.2 },
            },
            new[,]
            {
                { 0, -0.3 },
                { 0.25, 0 },
            }
        );
        var data = truth.Simulate(50_000, 1, degreesOfFreedom: 8);
        Close(truth.Slopes, VarModel.Fit(data, 2).Slopes, 0.025);
        Close(truth.Sigma, VarModel.Fit(data, 2).Sigma, 0.05);
        Assert.Equal(2, LagSelection.Compare(data).Best());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_generalized_table_ignores_order_and_units(int seed)
    {
        var returns = Samples.Returns(seed: seed);
        var other = VarModel
            .Fit(
                returns
                    .Change((_, column, value) => (value * Math.Pow(100, column)) + 5)
                    .Select(returns.Assets.Reverse()),
                2
            )
            .Connectedness();
        Close(VarModel.Fit(returns, 2).Connectedness().Percent, other.Percent.Reverse());
    }

    [Fact]
    public void Data_that_cannot_be_fitted_name_the_series_and_the_remedy()
    {
        var returns = Samples.Returns();
        Refused(() => VarModel.Fit(returns.Slice(0, 6), 1), "at least 8 rows", "longer period");
        Refused(
            () => VarModel.Fit(returns.Change((_, column, value) => column == 1 ? 0.1 : value), 1),
            "'S1' is constant",
            "Leave the series out"
        );
        Refused(
            () =>
                VarModel.Fit(
                    returns.Change(
                        (row, column, value) => column == 3 ? returns[row, 0] - (2 * returns[row, 1]) : value
                    ),
                    1
                ),
            "'S3' is collinear",
            "Leave one"
        );
        Refused(
            () => VarModel.Fit(returns.Change((row, column, value) => (row, column) == (4, 2) ? double.NaN : value), 1),
            "'S2'",
            "2020-01-05"
        );
        Refused(
            () =>
                VarModel.Fit(
                    returns.Change((row, column, value) => (row, column) == (4, 2) ? double.PositiveInfinity : value),
                    1
                ),
            "'S2' is infinite"
        );
    }

    [Fact]
    public void The_stability_bound_agrees_with_the_eigenvalues()
    {
        var random = new Random(1);
        var models = Enumerable
            .Range(0, 500)
            .Select(_ => new VarModel(
                new(Samples.Names(3)),
                new double[3],
                Dense.Fill(18, _ => 1.3 * (random.NextDouble() - 0.5)),
                Dense.Identity(3)
            ))
            .ToArray();
        Assert.Equal(models.Select(model => model.SpectralRadius < 1), models.Select(model => model.IsStable));
        Assert.InRange(models.Count(model => model.IsStable), 50, 450);
    }

    [Theory]
    [InlineData(BandConvention.Literature, 100)]
    [InlineData(BandConvention.FullCycle, 41)]
    public void Frequency_bands_add_up_to_the_whole(BandConvention convention, int horizon)
    {
        var model = VarModel.Fit(Samples.Returns(), 2);
        Close(
            model.Connectedness(horizon).ToMatrix(),
            model
                .ConnectednessByBand(new FrequencyBands(5, 20) { Convention = convention }, horizon)
                .Select(band => band.ToMatrix())
                .Aggregate((a, b) => a + b)
        );
    }

    [Fact]
    public void An_empty_band_names_the_horizon_that_fills_it()
    {
        Refused(
            () => Samples.Market(2).ConnectednessByBand(new FrequencyBands(5, 20), 10),
            "'5 to 20 days'",
            "at least 12"
        );
        Assert.All(Samples.Market(2).ConnectednessByBand(new FrequencyBands(5, 20), 12), band =>
            Assert.True(band.Tci > 0)
        );
    }

    [Fact]
    public void With_independent_shocks_the_joint_share_is_the_generalized_one()
    {
        var model = VarModel.FromCoefficients(
            ["A", "B"],
            new double[,]
            {
                { 1, 0 },
                { 0, 3 },
            },
            new[,]
            {
                { 0.5, 0.2 },
                { 0.3, 0.4 },
            }
        );
        Close(model.Connectedness().From, model.JointConnectedness().From);
        Close(model.Connectedness().Percent, model.Connectedness(10, Identification.ExtendedJoint).Percent);
        Close(model.Connectedness().Percent, model.Connectedness(10, Identification.Cholesky).Percent);
    }

    [Fact]
    public void A_typed_table_that_is_off_gets_a_fitting_hint()
    {
        Refused(
            () =>
                ConnectednessTable.FromPercent(
                    ["A", "B"],
                    new[,]
                    {
                        { 0.9, 0.1 },
                        { 0.3, 0.7 },
                    }
                ),
            "Row 'A'",
            "multiply"
        );
        Refused(
            () =>
                ConnectednessTable.FromPercent(
                    ["A", "B"],
                    new double[,]
                    {
                        { 90, 30 },
                        { 10, 70 },
                    }
                ),
            "transpose"
        );
        Refused(
            () => Samples.Energy.Grouped(new AssetGroup("X", "Oil"), new AssetGroup("Y", "Oil", "Gas")),
            "'Oil'",
            "twice"
        );
        Close([92.5, 7.5, 55, 45], Samples.Energy.Grouped(new AssetGroup("Fuel", "Oil", "Gas")).Percent);
    }
}
