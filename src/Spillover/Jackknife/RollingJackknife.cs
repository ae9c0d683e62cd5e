namespace Spillover;

/// <summary>The jackknife in every window. Each interval holds for its own date, not for the whole path.</summary>
public sealed class RollingJackknife : IResult
{
    private readonly DatedTables tables;
    private readonly JackknifeValue[] values;

    /// <summary>For each window that has a table but no jackknife, why.</summary>
    private readonly string?[] failures;
    private readonly string[] shortWindows;

    internal RollingJackknife(
        Panel returns,
        Specification specification,
        int window,
        DatedTables tables,
        RunControl control
    )
    {
        Jackknife.RequireSuited(specification);
        this.tables = tables;
        Layout = new(returns.Width);
        Require.Memory(2.0 * Count * Layout.Length, "The rolling jackknife", "Use fewer series or a shorter period.");
        values = new JackknifeValue[Count * Layout.Length];
        failures = new string?[Count];
        control.For("Jackknife of windows", Count, () =>
        {
            var jackknife = new Jackknife(specification, returns.Labels, window);
            return position => Correct(jackknife, returns.Slice(position, window), position, control.Cancellation);
        });
        shortWindows = JackknifeResult.ShortSample("A window", returns, specification.Lags, window);
        Warnings = [.. shortWindows, .. DescribeFailures()];
    }

    /// <summary>Gets the measures less their bias.</summary>
    public DirectSeries Corrected =>
        field ??= new(this, "corrected", value => value.Corrected) { Title = "corrected for bias" };

    /// <summary>Gets the standard errors of the bias-corrected measures.</summary>
    public DirectSeries StandardError => field ??= new(this, "standard error", value => value.StandardError);

    /// <summary>Gets the lower end of every 95% confidence interval.</summary>
    public DirectSeries Lower => field ??= new(this, "lower", value => value.Lower);

    /// <summary>Gets the upper end of every 95% confidence interval.</summary>
    public DirectSeries Upper => field ??= new(this, "upper", value => value.Upper);

    /// <summary>
    /// Gets three series in percent: the bias-corrected TCI, and the lower and the upper end of its interval.
    /// </summary>
    public Panel Tci => Band("TCI", "TCI", DirectLayout.Tci);

    /// <summary>
    /// Gets how many pairs have a net spillover that differs from zero at 95%, as a panel of one series.
    /// </summary>
    public Panel EdgeCount =>
        AsPanel(Labels.With(["Significant edges"]), "Significant edges", "", (date, _) => CountEdges(date));

    /// <summary>Gets why intervals are missing, or may hold less than they claim.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal Labels Labels => tables.Labels;

    internal DirectLayout Layout { get; }

    private int Count => tables.Timeline.Count;

    private IReadOnlyList<string> Notes => [JackknifeResult.Method, .. Warnings.Select(Wording.Warning)];

    /// <summary>Takes one asset's bias-corrected measure at every date.</summary>
    /// <param name="measure">TO, FROM or NET.</param>
    /// <param name="asset">The name of an asset.</param>
    /// <returns>
    /// Three series in percent: the measure, and the lower and the upper end of its 95% confidence interval.
    /// </returns>
    /// <exception cref="SpilloverException">No asset has the name, or the measure is not TO, FROM or NET.</exception>
    public Panel Of(Measure measure, string asset)
    {
        int index = Labels.IndexOf(asset);
        return Band(Labels[index], $"{measure.Label()} of {Labels[index]}", Layout.Start(measure) + index);
    }

    /// <summary>Takes the jackknife of the window at a position.</summary>
    /// <param name="position">The position, counted from 0.</param>
    /// <returns>Everything about that window, its edges included.</returns>
    /// <exception cref="SpilloverException">The position is out of range, or its window has no jackknife.</exception>
    public JackknifeResult At(int position)
    {
        Require.InRange(position, 0, Count - 1, "The position");
        string date = tables.Timeline.Label(position);
        if (!Has(position))
        {
            string cause = failures[position] ?? "It could not be estimated. Choose another date.";
            throw new SpilloverException($"The window of {date} has no jackknife. {cause}");
        }

        return new(tables.TableAt(position, $"Connectedness at {date}"), Row(position).ToArray(), shortWindows);
    }

    /// <summary>Takes the jackknife of the latest window on or before a date.</summary>
    /// <param name="date">Any date from the first window's on.</param>
    /// <returns>Everything about that window, its edges included.</returns>
    /// <exception cref="SpilloverException">
    /// The date is before the first window's, or the window has no jackknife.
    /// </exception>
    public JackknifeResult At(DateOnly date) => At(tables.Timeline.OnOrBefore(date));

    IReadOnlyList<ResultTable> IResult.ToTables() => [Tci.ToTable(), ByDate(), MeansTable()];

    /// <summary>Formats the means over time as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => MeansTable().ToString();

    /// <summary>False for a window that could not be estimated, or not without one of its equations.</summary>
    internal bool Has(int position) => tables.States[position] != WindowState.Missing && failures[position] is null;

    internal Span<JackknifeValue> Row(int position) => values.AsSpan(position * Layout.Length, Layout.Length);

    internal Panel AsPanel(Labels labels, string title, string unit, Func<int, int, double> value, bool band = false) =>
        new(labels, tables.Timeline, Dense.Fill(Count, labels.Count, value), title, unit)
        {
            IsMeasure = true,
            IsBand = band,
            Notes = Notes,
        };

    internal ResultTable MeansTable()
    {
        double tci = Corrected.Tci.Mean()[0];
        double error = StandardError.Tci.Mean()[0];
        double edges = EdgeCount.Mean()[0];
        return ResultTable.ByAsset(
            "Means over time, corrected for bias, percent",
            DirectLayout.Measures.Select(measure => Corrected[measure].Mean().Named(measure.Label())),
            [
                Invariant(
                    $"Less its bias, rolling TCI has mean {tci:F2}, with a standard error of {error:F2} a window."
                ),
                Invariant($"In the average window, {edges:F2} of {Layout.Pairs} edges differ from zero at 95%."),
                .. Warnings.Select(Wording.Warning),
            ]
        );
    }

    /// <summary>A row for each date, measure and asset.</summary>
    internal ResultTable ByDate()
    {
        int n = Labels.Count;
        int perDate = n * DirectLayout.Measures.Count;
        object? Cell(int row, int column)
        {
            int date = row / perDate;
            var measure = DirectLayout.Measures[row % perDate / n];
            int asset = row % n;
            var value = Row(date)[Layout.Start(measure) + asset];
            return column switch
            {
                0 => tables.Timeline.Key(date),
                1 => Labels[asset],
                2 => measure.Label(),
                3 => value.Corrected,
                4 => value.StandardError,
                5 => value.Lower,
                _ => value.Upper,
            };
        }

        string[] columns =
        [
            tables.Timeline.Heading,
            "Asset",
            "Measure",
            "Corrected",
            "Standard error",
            "Lower",
            "Upper",
        ];
        return new(Labels.Caption("Rolling measures corrected for bias, percent"), columns, Count * perDate, Cell)
        {
            IsSeries = true,
        };
    }

    private void Correct(Jackknife jackknife, Panel sample, int position, CancellationToken cancellation)
    {
        Row(position).Fill(JackknifeValue.Missing);
        if (tables.States[position] == WindowState.Missing)
        {
            return;
        }

        try
        {
            jackknife.Run(sample, tables[position], Row(position), cancellation);
        }
        catch (SpilloverException error)
        {
            failures[position] = error.Message;
        }
    }

    private string[] DescribeFailures()
    {
        int[] failed = [.. Enumerable.Range(0, Count).Where(position => failures[position] is not null)];
        if (failed.Length == 0)
        {
            return [];
        }

        string? first = failures[failed[0]];
        if (!Enumerable.Range(0, Count).Any(Has))
        {
            throw new SpilloverException($"No window has a jackknife. {first}");
        }

        string share = Invariant($"{failed.Length:N0} of {Count:N0} windows");
        return [$"{share} have no jackknife: those ending {tables.Timeline.Runs(failed)}. The first: {first}"];
    }

    private double CountEdges(int position)
    {
        int count = 0;
        foreach (var pair in Row(position)[Layout.FirstPair..])
        {
            count += pair.DiffersFromZero ? 1 : 0;
        }

        return Has(position) ? count : double.NaN;
    }

    private Panel Band(string name, string measure, int index)
    {
        double Value(int date, int column) =>
            column switch
            {
                0 => Row(date)[index].Corrected,
                1 => Row(date)[index].Lower,
                _ => Row(date)[index].Upper,
            };

        var labels = Labels.With([$"{name} corrected", $"{name} lower", $"{name} upper"]);
        return AsPanel(labels, $"{measure} corrected for bias", Units.Percent, Value, band: true);
    }
}
