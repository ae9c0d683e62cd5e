namespace Spillover.Methods;

/// <summary>A covariance matrix for each date, from which hedges and portfolios are built.</summary>
public sealed class DatedCovariances : IResult
{
    /// <summary>
    /// One for each date, null where there is none. Forecasts have one more, for the row after the last.
    /// </summary>
    private readonly Matrix<double>?[] matrices;

    private DatedCovariances(Panel returns, Matrix<double>?[] matrices, string source, IEnumerable<string> warnings)
    {
        Returns = returns;
        this.matrices = matrices;
        Source = source;
        Warnings = [.. warnings];
    }

    /// <summary>Gets the names of the assets.</summary>
    public IReadOnlyList<string> Assets => Returns.Assets;

    /// <summary>Gets the date of each matrix; empty for data without dates.</summary>
    public IReadOnlyList<DateOnly> Dates => Returns.Dates;

    /// <summary>Gets the number of dates.</summary>
    public int Count => Returns.RowCount;

    /// <summary>Gets what could mislead, such as that later rows shaped earlier matrices.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The return at each date.</summary>
    internal Panel Returns { get; }

    internal string Source { get; }

    /// <summary>True when each date's matrix was formed before that date's return.</summary>
    internal bool AreForecasts => matrices.Length > Count;

    /// <summary>Gets the covariance matrix of one date, in the squared unit of the returns.</summary>
    /// <param name="position">The position of the date, counted from 0.</param>
    /// <exception cref="SpilloverException">
    /// The position is out of range, or its window could not be estimated.
    /// </exception>
    public LabelledMatrix this[int position]
    {
        get
        {
            string date = Returns.Timeline.Label(Require.InRange(position, 0, Count - 1, "The position"));
            var matrix = matrices[position]
                ?? throw new SpilloverException($"The window of {date} could not be estimated. Choose another date.");
            return LabelledMatrix.Of(Assets, matrix, $"Covariance at {date}");
        }
    }

    /// <summary>Computes the sample covariance, with divisor n − 1, in the window that ends at each date.</summary>
    /// <param name="returns">
    /// Simple returns, without gaps. Weights from differences would depend on their units.
    /// </param>
    /// <param name="window">The rows in a window.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>A matrix for each date from the end of the first window on.</returns>
    /// <exception cref="SpilloverException">
    /// The returns have a gap, or the window is longer than they are or shorter than N + 2 rows.
    /// </exception>
    public static DatedCovariances Rolling(Panel returns, int window, RunControl? control = null)
    {
        double[][] columns = CheckedColumns(returns);
        RequireWindow(returns, window, fewestRows: columns.Length + 2);
        Matrix<double> InWindow(int start) =>
            Matrices.Covariance(Array.ConvertAll(columns, column => column[start..(start + window)]));

        var rows = returns.Last(returns.RowCount - window + 1);
        var matrices = AtEachDate(rows.RowCount, InWindow, control ?? RunControl.Default);
        return new(rows, matrices, $"rolling windows of {window} rows", Input.WarnOfLevels(returns, "A portfolio"));
    }

    /// <summary>
    /// Estimates the covariance of a VAR's shocks at each date, from rolling windows or from a TVP-VAR.
    /// </summary>
    /// <param name="returns">
    /// Simple returns, without gaps. Weights from differences would depend on their units.
    /// </param>
    /// <param name="window">The rows in a window. For a <see cref="TvpVar"/>, those of its training sample.</param>
    /// <param name="lags">The order of the VAR.</param>
    /// <param name="estimator">Least squares unless given.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>A matrix for each date for which the estimator gives a model.</returns>
    /// <exception cref="SpilloverException">
    /// The returns have a gap, the lags are not from 1 to 250, or the window is too short or too long.
    /// </exception>
    public static DatedCovariances FromVar(
        Panel returns,
        int window,
        int lags,
        Estimator? estimator = null,
        RunControl? control = null
    )
    {
        estimator ??= new LeastSquares();
        control ??= RunControl.Default;
        int series = CheckedColumns(returns).Length;
        Require.InRange(lags, 1, Require.MaxLags, "The number of lags");
        RequireWindow(returns, window, estimator.FewestRows(series, lags));

        var modelAt = estimator.Path(returns, lags, window, control);
        var rows = returns.Last(returns.RowCount - estimator.RowsBeforePath(window));
        var matrices = AtEachDate(rows.RowCount, position => modelAt(position).Covariance.ToMatrix(), control);

        string name = estimator.Describe(lags);
        string source = estimator.VariesInTime ? $"the {name}" : $"a {name} in windows of {window} rows";
        string[] lookAhead = estimator.LooksAhead ? [LookAhead(name)] : [];
        return new(rows, matrices, source, [.. Input.WarnOfLevels(returns, "A portfolio"), .. lookAhead]);
    }

    /// <summary>Computes the correlation of every pair at each date.</summary>
    /// <returns>One series for each pair, from −1 to 1.</returns>
    public Panel Correlations() =>
        ByPair("Correlations", withDiagonal: false, (m, i, j) => m[i, j] / Math.Sqrt(m[i, i] * m[j, j]));

    IReadOnlyList<ResultTable> IResult.ToTables() => [Table()];

    /// <summary>Formats the first and last dates as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => Table().ToString();

    /// <summary>
    /// From a model fitted to the whole sample, whose matrix for each row rests on the rows before it.
    /// </summary>
    internal static DatedCovariances FromForecasts(
        Panel returns,
        Matrix<double>?[] forecasts,
        string model,
        IEnumerable<string> warnings
    ) => new(returns, forecasts, model, [.. warnings, LookAhead(model)]);

    private static string LookAhead(string model) =>
        $"The {model} uses the whole sample, so later rows change earlier weights, and the hedges look better than "
        + "they could have been at the time. Rolling windows and the default TVP-VAR do not look ahead.";

    /// <summary>The matrix that carries a date.</summary>
    internal Matrix<double>? Dated(int position) => matrices[position];

    /// <summary>The latest matrix once a date's return is known. For forecasts, that is the next date's.</summary>
    internal Matrix<double>? KnownAt(int position) => matrices[AreForecasts ? position + 1 : position];

    private static double[][] CheckedColumns(Panel returns)
    {
        double[][] columns = Input.Columns(returns, "A covariance", fewestRows: 3, fewestSeries: 2);
        Input.RequireRoomForMatrices(returns);
        return columns;
    }

    private static void RequireWindow(Panel returns, int window, int fewestRows)
    {
        if (window > returns.RowCount)
        {
            throw new SpilloverException(
                $"The window has {window} rows, and the data have {returns.RowCount}. "
                    + "Use a shorter window or a longer period."
            );
        }

        if (window < fewestRows)
        {
            throw new SpilloverException(
                $"These covariances of {returns.Assets.Count} series need at least {fewestRows} rows, and the window "
                    + $"has {window}. Use a longer window or fewer series."
            );
        }
    }

    private static Matrix<double>?[] AtEachDate(int count, Func<int, Matrix<double>> estimate, RunControl control)
    {
        var matrices = new Matrix<double>?[count];
        var failures = new SpilloverException?[count];
        control.For("Covariances", count, position =>
        {
            try
            {
                matrices[position] = estimate(position);
            }
            catch (SpilloverException failure)
            {
                failures[position] = failure;
            }
        });
        if (failures.All(failure => failure is not null))
        {
            throw new SpilloverException($"No window could be estimated. {failures[0]!.Message}");
        }

        return matrices;
    }

    private ResultTable Table() => ByPair("Covariances", withDiagonal: true, (matrix, i, j) => matrix[i, j]).AsTable();

    private Panel ByPair(string title, bool withDiagonal, Func<Matrix<double>, int, int, double> value)
    {
        var columns = new List<(string, double[])>();
        for (int i = 0; i < Assets.Count; i++)
        {
            for (int j = withDiagonal ? i : i + 1; j < Assets.Count; j++)
            {
                var byDate = matrices.Take(Count).Select(matrix => matrix is null ? double.NaN : value(matrix, i, j));
                columns.Add(($"{Assets[i]} ↔ {Assets[j]}", [.. byDate]));
            }
        }

        return Returns.Measure(columns, $"{title} from {Source}", Warnings);
    }
}
