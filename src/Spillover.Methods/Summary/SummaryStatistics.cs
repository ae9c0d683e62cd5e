namespace Spillover.Methods;

/// <summary>The first table of a study: moments, tests and correlations of every series, with stars.</summary>
public sealed class SummaryStatistics : IResult
{
    private const int FewestRows = 20;

    private readonly SummaryTables tables;

    private SummaryStatistics(Panel data, SummaryOptions options, RunControl control)
    {
        double[][] columns = Input.Columns(data, "The summary table", Math.Max(FewestRows, options.Lags + 2));
        var series = new SeriesSummary[columns.Length];
        control.For("Summary statistics", columns.Length, i => series[i] = new(data.Assets[i], columns[i], options));
        Series = series.AsReadOnly();

        var (values, pValues) = TestedCorrelations(columns, options.Correlation, control);
        Correlations = LabelledMatrix.Of(data.Assets, values, $"{options.Correlation} correlations");
        CorrelationPValues = LabelledMatrix.Of(data.Assets, pValues, $"P-values of {Correlations.Title}");
        tables = new(this, data, options);
    }

    /// <summary>Gets the statistics of each series, at full precision.</summary>
    public IReadOnlyList<SeriesSummary> Series { get; }

    /// <summary>Gets the correlation of each pair.</summary>
    public LabelledMatrix Correlations { get; }

    /// <summary>Gets the two-sided p-value of each correlation.</summary>
    public LabelledMatrix CorrelationPValues { get; }

    /// <summary>Describes and tests every series.</summary>
    /// <param name="data">Complete series, such as returns or log variances.</param>
    /// <param name="options">The lags of the tests and the kind of correlation.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>The moments, tests and correlations, which show as two tables with stars.</returns>
    /// <exception cref="SpilloverException">
    /// A series has a gap or is constant, or the rows are too few for the lags.
    /// </exception>
    public static SummaryStatistics Of(Panel data, SummaryOptions? options = null, RunControl? control = null) =>
        new(data, options ?? new(), control ?? RunControl.Default);

    IReadOnlyList<ResultTable> IResult.ToTables() => [tables.Statistics(), tables.Correlations()];

    /// <summary>Formats both tables as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Join(tables.Statistics(), tables.Correlations());

    private static (Matrix<double> Values, Matrix<double> PValues) TestedCorrelations(
        double[][] columns,
        CorrelationKind kind,
        RunControl control
    )
    {
        if (kind != CorrelationKind.Kendall)
        {
            var linear = Methods.Correlations.Of(columns, kind);
            return (linear, linear.Map(value => Significance.OfCorrelation(value, columns[0].Length), Zeros.Include));
        }

        int count = columns.Length;
        var ranks = Array.ConvertAll(columns, column => new KendallRanks(column));
        var tests = new (double Tau, double Z)[count][];
        control.For("Correlations", count, i => tests[i] = Array.ConvertAll(ranks[..(i + 1)], ranks[i].Compare));
        return (
            Matrices.Symmetric(count, (i, j) => tests[i][j].Tau),
            Matrices.Symmetric(count, (i, j) => Significance.OfNormal(tests[i][j].Z))
        );
    }
}
