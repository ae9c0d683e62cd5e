namespace Spillover.Tests;

public class PeerTests
{
    private static readonly AssetGroup[] Groups = [new("A", "SP500", "R_10Y"), new("B", "DJUBSCOM", "USDX")];

    private static VarModel Dy2012 => VarModel.Fit(Peers.Data("dy2012"), 4);

    [Fact]
    public void The_var_has_the_coefficients_and_covariance_of_ConnectednessApproach()
    {
        Close(Peers.Expected("dy2012_var4_coefficients").ToRowMajorArray(), Dy2012.Slopes);
        Close(Peers.Expected("dy2012_var4_sigma"), Dy2012.Covariance.ToMatrix());
    }

    [Theory]
    [InlineData("dy2012", 4, Identification.Generalized, "generalized")]
    [InlineData("dy2012", 4, Identification.Cholesky, "cholesky")]
    [InlineData("dy2012", 4, Identification.ExtendedJoint, "extended_joint")]
    [InlineData("dy2009", 2, Identification.Generalized, "generalized")]
    [InlineData("dy2009", 2, Identification.Cholesky, "cholesky")]
    public void Static_tables_match(string data, int lags, Identification identification, string name)
    {
        var table = VarModel.Fit(Peers.Data(data), lags).Connectedness(10, identification);
        Close(Peers.Expected($"{data}_{name}_table"), table.ToMatrix());
        Assert.Equal(Peers.Scalar($"{data}_{name}_TCI"), table.Tci, 1e-8);
    }

    [Fact]
    public void Derived_measures_match()
    {
        var table = Dy2012.Connectedness();
        var directional = Peers.Expected("dy2012_generalized_directional");

        Close(directional.Column(0), table.To);
        Close(directional.Column(1), table.From);
        Close(directional.Column(2), table.Net);
        Close(-Peers.Expected("dy2012_generalized_npdc"), table.NetNetwork().Pairwise.ToMatrix());
        Close(Peers.Expected("dy2012_generalized_pci"), table.PairwiseIndex().ToMatrix());
        Assert.Equal(Peers.Scalar("dy2012_generalized_cTCI"), table.CorrectedTci, 1e-8);
    }

    [Fact]
    public void Groups_match()
    {
        var table = Dy2012.Connectedness();
        var rolling = ConnectednessSeries.Rolling(Peers.Data("dy2012"), 200, 4).Grouped(Groups);

        Assert.Equal(Peers.Scalar("dy2012_aggregated_TCI"), table.Grouped(Groups).Tci, 1e-8);
        Assert.Equal(Peers.Scalar("dy2012_external_TCI"), table.ExternalTci(Groups), 1e-8);
        Assert.Equal(Peers.Scalar("dy2012_rolling_w200_mean_external_TCI"), rolling.Mean().Tci, 1e-8);
    }

    [Fact]
    public void Lag_criteria_match_the_vars_package()
    {
        var expected = Peers.Expected("dy2012_lag_selection_vars");
        var selection = LagSelection.Compare(Peers.Data("dy2012"));
        double[] Values(Criterion criterion) => Dense.Fill(10, index => selection[index + 1, criterion]);

        Close(expected.Column(0), Values(Criterion.Aic));
        Close(expected.Column(1), Values(Criterion.HannanQuinn));
        Close(expected.Column(2), Values(Criterion.Bic));
        Assert.Equal(6, LagSelection.OfUsualOrders(Peers.Data("dy2012"))!.Best());
    }

    [Fact]
    public void Rolling_windows_match() =>
        Peers.AssertSeries("dy2012_rolling_w200", ConnectednessSeries.Rolling(Peers.Data("dy2012"), 200, 4));

    [Theory]
    [InlineData(Identification.Generalized, "")]
    [InlineData(Identification.Cholesky, "cholesky_")]
    public void Frequency_bands_match_frequencyConnectedness(Identification identification, string prefix)
    {
        var bands = Dy2012.ConnectednessByBand(new FrequencyBands(5, 20), 101, identification);

        Close(Peers.Expected($"dy2012_frequency_{prefix}short"), bands[0].ToMatrix());
        Close(Peers.Expected($"dy2012_frequency_{prefix}medium"), bands[1].ToMatrix());
        Close(Peers.Expected($"dy2012_frequency_{prefix}long"), bands[2].ToMatrix());
    }

    [Fact]
    public void The_index_within_a_band_matches_frequencyConnectedness()
    {
        var longest = Dy2012.ConnectednessByBand(new FrequencyBands(5, 20), 101)[2];

        Assert.Equal(Peers.Scalar("dy2012_frequency_within_long"), longest.WithinTci, 1e-8);
    }

    [Theory]
    [InlineData("dy2012", 4, 10)]
    [InlineData("lw2021", 2, 30)]
    public void Joint_connectedness_matches(string data, int lags, int horizon)
    {
        var joint = VarModel.Fit(Peers.Data(data), lags).JointConnectedness(horizon);

        Close(Peers.Expected($"{data}_joint").ToColumnMajorArray(), [.. joint.To, .. joint.From, .. joint.Net]);
        Assert.Equal(Peers.Scalar($"{data}_joint_TCI"), joint.Tci, 1e-8);
    }

    [Theory]
    [InlineData(0.05, "05", 15.36)]
    [InlineData(0.5, "50", 12.56)]
    [InlineData(0.95, "95", 11.66)]
    public void Quantile_vars_match_quantreg(double quantile, string name, double centredTci)
    {
        var estimator = new QuantileVar(quantile);
        var model = VarModel.Fit(Peers.Data("dy2012"), 4, estimator);
        var centred = VarModel.Fit(Peers.Data("dy2012"), 4, estimator with { CentreResiduals = true });

        Close(Peers.Expected($"dy2012_qvar_tau{name}_coefficients").ToRowMajorArray(), model.Slopes, 1e-6);
        Close(Peers.Expected($"dy2012_qvar_tau{name}_sigma"), model.Covariance.ToMatrix(), 1e-6);
        Close(Peers.Expected($"dy2012_qvar_tau{name}_table"), model.Connectedness().ToMatrix(), 1e-6);
        Assert.Equal(centredTci, centred.Connectedness().Tci, 2);
    }

    [Theory]
    [InlineData("acg2020", "tvp", 1, 12, 0.96, 199, TvpPrior.ConnectednessApproachBayes)]
    [InlineData("acg2020", "tvp_minnesota", 1, 12, 0.96, 199, TvpPrior.ConnectednessApproachMinnesota)]
    [InlineData("gg2018", "tvp", 1, 10, 0.99, 199, TvpPrior.ConnectednessApproachBayes)]
    [InlineData("dy2012", "tvp", 4, 10, 0.99, 196, TvpPrior.ConnectednessApproachBayes)]
    public void Tvp_vars_match_under_the_named_priors(
        string data,
        string name,
        int lags,
        int horizon,
        double memory,
        int training,
        TvpPrior prior
    )
    {
        var estimator = new TvpVar { CovarianceMemory = memory, Prior = prior };

        var series = ConnectednessSeries.Rolling(Peers.Data(data), training, lags, horizon, estimator);

        Peers.AssertSeries($"{data}_{name}", series);
        Close(Peers.Expected($"{data}_{name}_mean_table"), series.MeanTable().ToMatrix());
    }

    [Fact]
    public void The_tvp_guard_against_explosive_updates_matches()
    {
        var prices = Peers.Data("bcg2022").Slice(0, 400);
        double[] LogLevels(string asset) => Array.ConvertAll(prices[asset], price => Growth(prices[asset][0], price));
        static double Growth(double first, double price) => 100 * Math.Log(price / first);

        var levels = Panel.FromColumns(prices.Assets.Take(3).Select(asset => (asset, LogLevels(asset))), prices.Dates);
        var estimator = new TvpVar { Prior = TvpPrior.ConnectednessApproachBayes };

        Peers.AssertSeries("bcg2022_tvp_guard", ConnectednessSeries.Rolling(levels, 100, 2, 10, estimator));
    }

    [Fact]
    public void Viral_centrality_matches_Fink_on_the_Congress_network()
    {
        string[][] edges = Peers.Cells("peers/data/congress_edges.csv");
        var congress = WeightedGraph.FromEdges(edges.Select(edge => (edge[0], edge[1], Peers.Number(edge[2]))));
        var centrality = congress.ViralCentrality();
        string[][] expected = Peers.Cells("peers/expected/congress_viral_centrality.csv");

        // Fink's values are converged, and the paper's rule stops within 2.6e-7 of that.
        Close(expected.Select(row => Peers.Number(row[4])), expected.Select(row => centrality[row[0]]), 3e-7);
    }
}
