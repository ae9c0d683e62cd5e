namespace Spillover.Methods;

/// <summary>The equations of a VAR in standardised series, so that no step of the fit depends on their units.</summary>
internal sealed class RegimeData
{
    private readonly double[] means;
    private readonly double[] deviations;
    private readonly int lags;

    public RegimeData(double[][] series, int lags)
    {
        var standardised = Array.ConvertAll(series, Vectors.Standardised);
        means = Array.ConvertAll(standardised, column => column.Mean);
        deviations = Array.ConvertAll(standardised, column => column.Deviation);
        this.lags = lags;

        double[][] byLag = Vectors.WithLags(Array.ConvertAll(standardised, column => column.Scores), lags);
        Ones = [.. Enumerable.Repeat(1.0, byLag[0].Length)];
        Columns = [Ones, .. byLag[Series..], .. byLag[..Series]];
    }

    /// <summary>A column of ones, every series at each lag, and then the series that those explain.</summary>
    public double[][] Columns { get; }

    public double[] Ones { get; }

    public int Equations => Ones.Length;

    public int Series => means.Length;

    public int Regressors => Columns.Length - Series;

    /// <summary>What the log-likelihood of the standardised series lacks of that in the data's own units.</summary>
    public double LogLikelihoodOfUnits => -Equations * deviations.Sum(Math.Log);

    /// <summary>The weighted mean product of every two columns.</summary>
    public Matrix<double> MeanProducts(double[] weights)
    {
        double total = Dense.Dot(weights, Ones);
        var weighted = new double[Equations];
        var products = new double[Columns.Length, Columns.Length];
        for (int i = 0; i < Columns.Length; i++)
        {
            Array.Clear(weighted);
            Vectors.AddProduct(weighted, weights, Columns[i]);
            for (int j = 0; j <= i; j++)
            {
                products[i, j] = Dense.Dot(weighted, Columns[j]) / total;
            }
        }

        return Matrices.Symmetric(Columns.Length, (i, j) => products[i, j]);
    }

    /// <summary>A fitted regime as a VAR in the data's own units.</summary>
    public VarModel ToModel(RegimeRegression fit, IReadOnlyList<string> assets)
    {
        var (coefficients, covariance) = (fit.Coefficients, fit.Covariance);
        var mean = Vector<double>.Build.DenseOfArray(means);
        var intercepts = Vector<double>.Build.Dense(Series, i => means[i] + (deviations[i] * coefficients[i, 0]));
        var slopes = new double[lags][,];
        for (int lag = 0; lag < lags; lag++)
        {
            var standardised = coefficients.SubMatrix(0, Series, 1 + (lag * Series), Series);
            var inUnits = standardised.MapIndexed((i, j, slope) => slope * deviations[i] / deviations[j]);
            intercepts -= inUnits * mean;
            slopes[lag] = inUnits.ToArray();
        }

        var shocks = Matrices.Symmetric(Series, (i, j) => covariance[i, j] * deviations[i] * deviations[j]);
        return VarModel.FromCoefficients(assets, shocks.ToArray(), slopes).WithIntercepts(intercepts);
    }
}
