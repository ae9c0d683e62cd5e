namespace Spillover;

/// <summary>The measures of one sample less their bias, with standard errors and 95% intervals.</summary>
/// <remarks>
/// Chance correlation inflates connectedness, the more so the shorter the sample. Leaving out one equation at a time
/// shows by how much. A corrected value or the end of an interval can lie outside the range of the measure itself.
/// </remarks>
public sealed class JackknifeResult : IResult
{
    internal const string Method =
        "Corrected for bias by leaving out one equation at a time. A 95% interval is the corrected value "
        + "± 1.96 standard errors.";

    private readonly DirectLayout layout;
    private readonly JackknifeValue[] values;

    internal JackknifeResult(ConnectednessTable table, JackknifeValue[] values, string[] sizeWarnings)
    {
        Table = table;
        SizeWarnings = sizeWarnings;
        this.values = values;
        layout = new(table.Size);
    }

    /// <summary>Gets the measures less their bias.</summary>
    public DirectMeasures Corrected => new(this, "corrected", value => value.Corrected);

    /// <summary>Gets the standard errors of the bias-corrected measures.</summary>
    public DirectMeasures StandardError => new(this, "standard error", value => value.StandardError);

    /// <summary>Gets the lower end of every 95% confidence interval.</summary>
    public DirectMeasures Lower => new(this, "lower", value => value.Lower);

    /// <summary>Gets the upper end of every 95% confidence interval.</summary>
    public DirectMeasures Upper => new(this, "upper", value => value.Upper);

    /// <summary>
    /// Gets each bias-corrected net spillover over its standard error: positive where the row drives the column.
    /// </summary>
    public LabelledMatrix EdgeZ => Matrix("Net pairwise spillovers in standard errors", "", value => value.Z);

    /// <summary>Gets why the intervals may hold less than they claim.</summary>
    public IReadOnlyList<string> Warnings => [.. SizeWarnings, .. DriftWarnings];

    internal string[] SizeWarnings { get; }

    internal string[] DriftWarnings { get; private init; } = [];

    /// <summary>The table as estimated.</summary>
    internal ConnectednessTable Table { get; }

    internal JackknifeValue TciValue => values[DirectLayout.Tci];

    /// <summary>Tests one edge of the net network.</summary>
    /// <remarks>The level is for each edge: where no asset leads, about one pair in twenty still passes.</remarks>
    /// <param name="from">The asset that drives.</param>
    /// <param name="to">The asset that is driven.</param>
    /// <returns>True when the network has that edge, and it lies above zero at 95%.</returns>
    /// <exception cref="SpilloverException">No asset has one of the names.</exception>
    public bool IsSignificant(string from, string to) =>
        IsSignificant(Table.Labels.IndexOf(from), Table.Labels.IndexOf(to));

    /// <summary>Tabulates one measure as estimated and as corrected for bias.</summary>
    /// <param name="measure">TO, FROM or NET.</param>
    /// <returns>A row for each asset, in percent, with the standard error and the 95% confidence interval.</returns>
    /// <exception cref="SpilloverException">The measure is not TO, FROM or NET.</exception>
    public ResultTable Intervals(Measure measure) => IntervalTable(measure).WithNotes(Warnings.Select(Wording.Warning));

    /// <summary>Tabulates the edges of the estimated network, most certain first.</summary>
    /// <returns>
    /// A row for each edge, in percentage points, with its interval and whether it differs from zero.
    /// </returns>
    public ResultTable Edges()
    {
        var assets = Enumerable.Range(0, Table.Size);
        var edges = assets
            .SelectMany(from => assets.Select(to => (From: from, To: to)))
            .Where(edge => Weight(edge.From, edge.To) > 0)
            .OrderByDescending(edge => Edge(edge.From, edge.To).Z);
        return new(
            Table.Labels.Caption("Edges, most certain first, percentage points"),
            ["From", "To", "Weight", "Corrected", "Standard error", "Lower", "Upper", "z", "Significant"],
            [.. edges.Select(edge => EdgeRow(edge.From, edge.To))]
        )
        {
            Decimals = _ => 2,
            Notes = [$"{EdgeSummary()} {SignificantEdges.Level}"],
        };
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [TciTable(), .. DirectLayout.Measures.Select(IntervalTable), Edges()];

    /// <summary>Formats the intervals and the edges as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    /// <summary>Each measure less that of an independent sample, with the error of that difference.</summary>
    internal JackknifeResult Less(JackknifeResult other)
    {
        static JackknifeValue Difference(JackknifeValue own, JackknifeValue theirs) =>
            new(own.Corrected - theirs.Corrected, double.Hypot(own.StandardError, theirs.StandardError));
        return new(Table, [.. values.Zip(other.values, Difference)], [.. Warnings.Union(other.Warnings)]);
    }

    internal static JackknifeResult Of(
        Panel returns,
        Specification specification,
        ConnectednessTable table,
        RunControl control,
        int[]? chosen = null
    )
    {
        Jackknife.RequireSuited(specification);
        var values = new JackknifeValue[new DirectLayout(table.Size).Length];
        var jackknife = new Jackknife(specification, returns.Labels, returns.RowCount);
        jackknife.Run(returns, table.Percent, values, control.Cancellation, chosen);
        string[] tooShort = ShortSample("The sample", returns, specification.Lags, returns.RowCount);
        return new(table, values, tooShort) { DriftWarnings = Drift.Warn(jackknife.TciPulls) };
    }

    /// <summary>A warning for a sample that is too short, for its coefficients or for its series' memory.</summary>
    internal static string[] ShortSample(string subject, Panel returns, int lags, int rows)
    {
        const int FewestRows = 100;
        const int FewestPerCoefficient = 5;

        string[] persistent = PersistentSeries.Warn(returns, rows, subject);
        int coefficients = (returns.Width * lags) + 1;
        if (rows >= FewestRows && rows >= FewestPerCoefficient * coefficients)
        {
            return persistent;
        }

        return
        [
            .. persistent,
            $"{subject} has {rows} rows for {coefficients} coefficients in each equation, so the jackknife may leave "
                + "some bias, and its intervals may hold less than 95%. Use more rows, or fewer series or lags.",
        ];
    }

    internal bool IsSignificant(int from, int to) => Weight(from, to) > 0 && Edge(from, to).Z > JackknifeValue.Critical;

    internal int CountSignificant()
    {
        var assets = Enumerable.Range(0, Table.Size);
        return assets.Sum(from => assets.Count(to => IsSignificant(from, to)));
    }

    internal string EdgeSummary() => $"Edges that differ from zero at 95%: {CountSignificant()} of {layout.Pairs}.";

    internal JackknifeValue Value(Measure measure, int asset) => values[layout.Start(measure) + asset];

    internal LabelledMatrix Matrix(string title, string unit, Func<JackknifeValue, double> pick)
    {
        double[] cells = Dense.Fill(Table.Size, Table.Size, (from, to) => pick(Edge(from, to)));
        return new(Table.Labels, Table.Labels, cells, title, unit, "From the row to the column.");
    }

    private double Weight(int from, int to) => NetNetwork.Difference(Table[to, from], Table[from, to]);

    private JackknifeValue Edge(int from, int to)
    {
        if (from == to)
        {
            return default;
        }

        return from > to ? values[layout.Pair(from, to)] : values[layout.Pair(to, from)].Reversed;
    }

    private object?[] EdgeRow(int from, int to)
    {
        var edge = Edge(from, to);
        return
        [
            Table.Assets[from],
            Table.Assets[to],
            Weight(from, to),
            edge.Corrected,
            edge.StandardError,
            edge.Lower,
            edge.Upper,
            edge.Z,
            IsSignificant(from, to) ? "yes" : "no",
        ];
    }

    private ResultTable IntervalTable(Measure measure)
    {
        var corrected = Corrected[measure];
        var estimated = measure switch
        {
            Measure.To => Table.To,
            Measure.From => Table.From,
            _ => Table.Net,
        };
        return ResultTable.ByAsset(
            $"{measure.Label()} corrected for bias, percent",
            [
                estimated.Named("Estimate"),
                corrected.Named("Corrected"),
                StandardError[measure].Named("Standard error"),
                Lower[measure].Named("Lower"),
                Upper[measure].Named("Upper"),
            ]
        );
    }

    private ResultTable TciTable()
    {
        object?[] row = ["TCI", Table.Tci, TciValue.Corrected, TciValue.StandardError, TciValue.Lower, TciValue.Upper];
        return new(
            Table.Labels.Caption("TCI corrected for bias, percent"),
            ["", "Estimate", "Corrected", "Standard error", "Lower", "Upper"],
            [row]
        )
        {
            Decimals = _ => 2,
            Notes = [Method, .. Warnings.Select(Wording.Warning)],
        };
    }
}
