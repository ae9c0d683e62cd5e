using MathNet.Numerics.Statistics;

namespace Spillover;

// Statistics over time. Missing values are left out.
public sealed partial class Panel
{
    /// <summary>Each series' mean.</summary>
    public AssetValues Mean() => Summary("Mean", values => values.Mean());

    /// <summary>Each series' standard deviation, with divisor n − 1.</summary>
    public AssetValues StandardDeviation() => Summary("SD of", values => values.StandardDeviation());

    /// <summary>Each series' lowest value.</summary>
    public AssetValues Min() => Summary("Min", values => values.Minimum());

    /// <summary>Each series' highest value.</summary>
    public AssetValues Max() => Summary("Max", values => values.Maximum());

    /// <summary>Each series' quantile, interpolated as R and NumPy do (definition R7).</summary>
    public AssetValues Quantile(double probability)
    {
        Require.Fraction(probability, "The quantile", zero: true, one: true);
        return Summary(Invariant($"Q{probability:0.###}"), values =>
            values.QuantileCustom(probability, QuantileDefinition.R7)
        );
    }

    /// <summary>Moments, the Jarque-Bera test and unit-root tests of every series.</summary>
    /// <param name="terms">The deterministic terms of the unit-root tests.</param>
    /// <param name="adfLags">The lags of the ADF test; null selects them by BIC.</param>
    public ResultTable Describe(Deterministic terms = Deterministic.Intercept, int? adfLags = null)
    {
        RequireComplete();
        return new(
            Labels.Caption($"Descriptive statistics of {Title.ToLowerInvariant()}"),
            [
                "Asset",
                "Obs",
                "Mean",
                "SD",
                "Skewness",
                "Kurtosis",
                "JB",
                "JB p",
                "ADF",
                "ADF lags",
                "ADF p",
                "PP",
                "PP p",
            ],
            [.. Assets.Select(Line)]
        )
        {
            Decimals = column =>
                column is 6 or 8 or 11 ? 2
                : column is 2 or 3 && Unit != Units.Percent ? null
                : 3,
            Notes =
            [
                $"Kurtosis is not excess. The unit-root tests have an intercept{(terms == Deterministic.InterceptAndTrend ? " and a trend" : "")}; PP is Z-rho.",
            ],
        };

        object?[] Line(string asset)
        {
            try
            {
                var (moments, adf, pp) = (
                    Moments.Of(this[asset]),
                    UnitRoot.DickeyFuller(this[asset], terms, adfLags),
                    UnitRoot.PhillipsPerron(this[asset], terms)
                );
                return
                [
                    asset,
                    RowCount,
                    moments.Mean,
                    moments.StandardDeviation,
                    moments.Skewness,
                    moments.Kurtosis,
                    moments.JarqueBera,
                    moments.JarqueBeraPValue,
                    adf.Statistic,
                    adf.Lags,
                    adf.PValue,
                    pp.Statistic,
                    pp.PValue,
                ];
            }
            catch (SpilloverException error)
            {
                throw new SpilloverException($"'{asset}': {error.Message}");
            }
        }
    }

    internal double[] Present(int column) => Array.FindAll(Column(column), value => !double.IsNaN(value));

    private AssetValues Summary(string name, Func<double[], double> statistic) =>
        new(
            Labels,
            Dense.Fill(Width, column => statistic(Present(column))),
            $"{name} {Title}",
            Unit == Units.Indicator ? Units.Probability : Unit
        );
}
