namespace Spillover;

// The table of descriptive statistics.
public sealed partial class Panel
{
    private static readonly string[] DescriptionHeadings =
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
    ];

    /// <summary>Tabulates the moments, the Jarque-Bera test and unit-root tests of every series.</summary>
    /// <remarks>Series from a record give the table that was recorded with these settings, if there is one.</remarks>
    /// <param name="terms">The deterministic terms of the unit-root tests.</param>
    /// <param name="adfLags">The lags of the ADF test; null selects them by BIC.</param>
    /// <returns>A row for each series. Its kurtosis is not excess.</returns>
    /// <exception cref="SpilloverException">
    /// A series has a gap or too few rows, or follows an exact pattern.
    /// </exception>
    public ResultTable Describe(Deterministic terms = Deterministic.Intercept, int? adfLags = null)
    {
        if (Withheld is not null)
        {
            var recorded = Withheld.Recorded(DescriptionName(terms, adfLags));
            return recorded?.RowsNamed(Assets) ?? throw Withheld.Refusal("This table of statistics");
        }

        RequireComplete();
        object?[] Line(string asset) =>
            SpilloverException.Prefixed($"'{asset}': ", () => Description(asset, terms, adfLags));

        string title = Labels.Caption($"Descriptive statistics of {Title.ToLowerInvariant()}");
        string trend = terms == Deterministic.InterceptAndTrend ? " and a trend" : "";
        return new(title, DescriptionHeadings, [.. Assets.Select(Line)])
        {
            Decimals = column => DescriptionDecimals(DescriptionHeadings[column]),
            Notes = [$"Kurtosis is not excess. The unit-root tests have an intercept{trend}; PP is Z-rho."],
        };
    }

    /// <summary>The name under which a record keeps the table.</summary>
    internal static string DescriptionName(Deterministic terms, int? adfLags) =>
        Invariant(
            $"statistics, {Wording.Word(terms)}, ADF lags {adfLags?.ToString(CultureInfo.InvariantCulture) ?? "by BIC"}"
        );

    private object?[] Description(string asset, Deterministic terms, int? adfLags)
    {
        double[] values = this[asset];
        var moments = Moments.Of(values);
        var dickeyFuller = UnitRoot.DickeyFuller(values, terms, adfLags);
        var phillipsPerron = UnitRoot.PhillipsPerron(values, terms);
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
            dickeyFuller.Statistic,
            dickeyFuller.Lags,
            dickeyFuller.PValue,
            phillipsPerron.Statistic,
            phillipsPerron.PValue,
        ];
    }

    private int? DescriptionDecimals(string heading) =>
        heading switch
        {
            "JB" or "ADF" or "PP" => 2,
            "Mean" or "SD" when Unit != Units.Percent => null,
            _ => 3,
        };
}
