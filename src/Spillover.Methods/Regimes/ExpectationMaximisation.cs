namespace Spillover.Methods;

/// <summary>
/// The EM algorithm from one start. Each pass refits both regimes, and then their chances at each row.
/// </summary>
internal sealed class ExpectationMaximisation
{
    private const double NegligibleGain = 1e-8;

    /// <summary>
    /// Below this share of the one-regime variance, a regime is closing in on rows where a price is flat.
    /// </summary>
    private const double CollapsedShare = 1e-4;

    private const double FirstConfidence = 0.9;

    private readonly RegimeData data;
    private readonly RegimeRegression pooled;
    private readonly double[] scratch;
    private Persistence nextStay = new(FirstConfidence, FirstConfidence);

    /// <summary>Starts from a guess at which equations lie in the second regime.</summary>
    public ExpectationMaximisation(RegimeData data, RegimeRegression pooled, bool[] inSecond)
    {
        this.data = data;
        this.pooled = pooled;
        scratch = new double[data.Equations];
        Chances = new(data.Equations);
        for (int row = 0; row < inSecond.Length; row++)
        {
            Chances.Smoothed[1][row] = inSecond[row] ? FirstConfidence : 1 - FirstConfidence;
            Chances.Smoothed[0][row] = 1 - Chances.Smoothed[1][row];
        }
    }

    public RegimeFilter Chances { get; }

    public RegimeRegression[] Regressions { get; } = new RegimeRegression[2];

    public Persistence Stay { get; private set; }

    public double LogLikelihood { get; private set; } = double.NegativeInfinity;

    public bool Converged { get; private set; }

    /// <summary>True once a regime has shrunk onto a few rows, where the likelihood grows without bound.</summary>
    public bool Collapsed { get; private set; }

    public void Run(int mostPasses, CancellationToken cancellation)
    {
        for (int pass = 0; pass < mostPasses && !Converged && !Collapsed; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            Pass();
        }
    }

    private void Pass()
    {
        for (int regime = 0; regime < Regressions.Length; regime++)
        {
            var regression = RegimeRegression.Fit(data, Chances.Smoothed[regime]);
            if (regression is null || regression.LeastVarianceShare(pooled) < CollapsedShare)
            {
                Collapsed = true;
                return;
            }

            Regressions[regime] = regression;
            regression.LogDensities(Chances.LogDensities[regime], scratch);
        }

        Stay = nextStay;
        double logLikelihood = Chances.Filter(Stay) + data.LogLikelihoodOfUnits;
        nextStay = Chances.Smooth(Stay);
        Converged = logLikelihood - LogLikelihood < NegligibleGain;
        LogLikelihood = logLikelihood;
    }
}
