using Spillover.Methods;

namespace Spillover.Rendering;

/// <summary>What a methods paragraph says of the estimator, the connectedness table and the walk on its network.</summary>
internal static class ModelSentences
{
    public static IEnumerable<MethodSentence> Of(Analysis analysis)
    {
        var scenario = analysis.Scenario;
        yield return EstimatorOf(analysis);
        if (scenario.Lags is null)
        {
            yield return LagChoice(scenario);
        }

        if (scenario.BareEstimator() is MarkovSwitchingVar || scenario.Estimator.FitsVar)
        {
            yield return Decomposition(scenario);
        }

        yield return new(
            "FROM and TO are the sums of a series' row and column of this connectedness table without the diagonal, "
                + "NET is TO less FROM, and the total connectedness index (TCI) is the mean of FROM",
            References.DieboldYilmaz2012
        );
        if (scenario.Bands is { } bands)
        {
            string frequency = bands.Convention == BandConvention.Literature ? "π/d" : "2π/d";
            string cuts = Wording.And(bands.Cuts.Select(cut => Invariant($"{cut}")));
            yield return new(
                $"We split the table into frequency bands at {frequency}, for d = {cuts} observations",
                References.Bands
            );
        }

        if (analysis.GroupsInUse.Count > 0)
        {
            var groups = analysis.GroupsInUse.Select(group => $"{group.Name} ({string.Join(", ", group.Assets)})");
            yield return new($"We also add the table up by groups: {Wording.And(groups)}");
        }

        foreach (var sentence in Walk(scenario).Concat(OverTime(analysis)))
        {
            yield return sentence;
        }
    }

    private static MethodSentence EstimatorOf(Analysis analysis)
    {
        string order = Invariant($"VAR({analysis.Lags})");
        return analysis.Scenario.BareEstimator() switch
        {
            LeastSquares => new($"We fit a {order} with an intercept by least squares"),
            TvpVar tvp => new(
                Invariant($"We filter a {order} with time-varying parameters, with forgetting factors of ")
                    + Invariant(
                        $"{tvp.CoefficientMemory} for the coefficients and {tvp.CovarianceMemory} for the covariance, "
                    )
                    + $"starting from {PriorOf(tvp, analysis.WindowRows)}",
                References.TvpVar
            ),
            QuantileVar tail => new(
                Invariant($"We fit a quantile {order} at the {tail.Quantile} quantile, and form the covariance from ")
                    + $"{(tail.CentreResiduals ? "centred" : "uncentred")} residuals",
                References.Quantile
            ),
            ElasticNetVar net => new(
                Invariant(
                    $"We fit a {order} to the standardised series by the elastic net, with a lasso share of {net.Mix} "
                ) + $"and {PenaltyOf(net, analysis.Model)}",
                References.ElasticNet
            ),
            RSquared shares => new(
                $"We split each series' R² among the other series and {Wording.Count(analysis.Lags, "lag")} of all, from "
                    + $"{shares.Correlation} correlations, and make a table of the {Wording.Word(shares.Part)} shares",
                References.RSquared
            ),
            MarkovSwitchingVar regimes => new(
                $"We fit a {order} that switches between two hidden regimes, by maximum likelihood from "
                    + Invariant($"{Wording.Count(regimes.Starts, "start")} (seed {regimes.Seed}), ")
                    + "and weight the regimes' tables by the time spent in each",
                References.Regimes
            ),
            var own => new($"We use our own estimator: {own.Describe(analysis.Lags)}"),
        };
    }

    private static string PriorOf(TvpVar tvp, int rows) =>
        tvp.Prior switch
        {
            TvpPrior.TrainingSample => Invariant($"a training sample of the first {rows:N0} observations"),
            TvpPrior.ConnectednessApproachBayes => Invariant(
                $"the Bayes prior of the R package ConnectednessApproach, trained on {rows:N0} observations"
            ),
            _ => Invariant(
                $"the Minnesota prior of the R package ConnectednessApproach, with a variance of {tvp.MinnesotaVariance}"
            ),
        };

    private static string PenaltyOf(ElasticNetVar net, VarModel? model)
    {
        if (net.Penalty is double given)
        {
            return Invariant($"a penalty of {given}");
        }

        string chosen = model?.Penalty is double penalty ? Invariant($" ({penalty:G3} in the full sample)") : "";
        return $"the penalty that best forecasts the last quarter of each sample from the rest{chosen}";
    }

    private static MethodSentence LagChoice(Scenario scenario)
    {
        var (name, source) = scenario.LagCriterion switch
        {
            Criterion.Aic => ("Akaike", References.Aic),
            Criterion.HannanQuinn => ("Hannan-Quinn", References.HannanQuinn),
            _ => ("Bayesian", References.Bic),
        };
        string sample = scenario.Estimator.VariesInTime ? "training" : "full";
        return new(
            $"The order minimises the {name} information criterion of least-squares fits to the {sample} sample",
            source
        );
    }

    private static MethodSentence Decomposition(Scenario scenario)
    {
        string start = Invariant($"We decompose the forecast error variance at a horizon of {scenario.Horizon}");
        return (scenario.Estimator, scenario.Identification) switch
        {
            (UncorrelatedShocks, _) => new($"{start}, taking the shocks to be uncorrelated"),
            (GivenShocks given, _) => new($"{start}, with the impact matrix {MatrixText(given)}"),
            (_, Identification.Cholesky) => new(
                $"{start}, with shocks made orthogonal by the Cholesky factor in the order of the series",
                References.DieboldYilmaz2009
            ),
            (_, Identification.ExtendedJoint) => new(
                $"{start} by the extended joint method, which rescales the generalized decomposition",
                References.Generalized,
                References.ExtendedJoint
            ),
            _ => new($"{start} by the generalized method, and scale each row to 100", References.Generalized),
        };
    }

    private static string MatrixText(GivenShocks given)
    {
        var rows = given.Impact.Select(row => string.Join(", ", row.Select(cell => Invariant($"{cell}"))));
        return $"({string.Join("; ", rows)})";
    }

    private static IEnumerable<MethodSentence> Walk(Scenario scenario)
    {
        var kernel = scenario.Kernel;
        string edges = scenario.SignificantEdges ? " that the jackknife tells from zero at 95%" : "";
        string step = kernel.Orientation == Orientation.Reverse ? "its net suppliers" : "those that it drives";
        string scaling = kernel.KeepMagnitude ? ", with all rows scaled by the largest strength" : "";
        string deadEnd = kernel.Closure switch
        {
            Closure.Uniform => "restarts at any series with equal probability",
            Closure.Others => "restarts at any other series with equal probability",
            Closure.Absorbing => "stays",
            _ => "restarts at each series in proportion to its strength",
        };
        yield return new(
            $"The positive net pairwise spillovers{edges} define a Markov chain that steps from each series to {step}"
                + $"{scaling}; where there are none, it {deadEnd}",
            References.SourceTracing
        );

        string solver = kernel.Solver == StationarySolver.Exact ? "solved exactly" : "found by power iteration";
        yield return new(
            $"F_out is the probability of being at a series and leaving it under the stationary distribution, {solver}"
        );
        yield return new(
            Invariant($"PR_out is its counterpart under PageRank with a damping of {kernel.Damping}"),
            References.PageRank
        );
        yield return new(
            "Viral Centrality (VC) approximates the number of series that a cascade on the chain reaches",
            References.ViralCentrality
        );
    }

    private static IEnumerable<MethodSentence> OverTime(Analysis analysis)
    {
        if (analysis.Scenario.Estimator.VariesInTime)
        {
            yield return new("The main table is the mean of the tables at all dates");
        }

        if (!analysis.HasRolling)
        {
            yield break;
        }

        var rolling = analysis.Rolling;
        if (!analysis.Scenario.Estimator.VariesInTime)
        {
            yield return new(
                Invariant(
                    $"We repeat the analysis in {rolling.Count:N0} rolling windows of {analysis.WindowRows:N0} observations, "
                ) + "each dated at its last"
            );
        }

        if (rolling.Missing.Count > 0)
        {
            yield return new(
                $"We leave out {Wording.Count(rolling.Missing.Count, "date")} at which no estimate could be made"
            );
        }

        if (rolling.Unstable.Count > 0)
        {
            yield return new($"We keep {Wording.Count(rolling.Unstable.Count, "date")} at which the VAR is not stable");
        }

        yield return new(
            $"Standard errors of means over time come from {BatchMeans.Runs} batch means",
            References.BatchMeans
        );
    }
}
