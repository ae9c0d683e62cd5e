namespace Spillover;

// What could mislead in an analysis.
public sealed partial class Analysis
{
    /// <summary>Gets what in the data, the choices or the fit could mislead.</summary>
    public IReadOnlyList<string> Warnings => field ??= [.. SampleFaults(), .. ValueFaults, .. FitFaults];

    /// <summary>
    /// Values that distort the results come first, then faults of the fit, and last the rows that are missing and the
    /// choices that have no effect. Null without a warning.
    /// </summary>
    internal string? GravestWarning =>
        ValueFaults.Concat(FitFaults.Except(Scenario.IdleChoices())).Concat(Warnings).FirstOrDefault();

    /// <summary>A wrong transform, a wild price, a date that rules the result, or unequal clocks.</summary>
    private string[] ValueFaults =>
        field ??= Returns.HasRows ? [.. PriceFaults(), .. DateAndClockFaults()] : [.. LeadLag.Audit(Returns).Warnings];

    private List<string> FitFaults => field ??= EstimateFaults();

    private IEnumerable<string> DateAndClockFaults() =>
        new InfluentialDates(Scenario, prepared.Aligned, Specification).Warnings(
            Returns,
            HasRolling ? Scenario.Window : null
        );

    /// <summary>What the reader doubted, and which rows are missing.</summary>
    private IEnumerable<string> SampleFaults()
    {
        if (Returns.Withheld is IRecordedData record)
        {
            return record.Warnings;
        }

        return
        [
            .. Wording.WarningsAmong(data.Notes),
            .. ReturnWarnings.OfAlignment(prepared.Unaligned, prepared.Aligned.RowCount),
            .. ReturnWarnings.OfEarlyEnd(prepared.Unaligned),
            .. DataWarnings.OfCalendar(PricesInPeriod()),
        ];
    }

    private List<string> PriceFaults()
    {
        List<string> faults = [.. DataWarnings.OfTransform(PricesInPeriod(), Scenario.Transform)];
        if (Scenario.Transform is Transform.Simple or Transform.Log)
        {
            faults.AddRange(ReturnWarnings.OfPrices(prepared.Aligned));
        }
        else if (Scenario.Transform == Transform.Difference)
        {
            faults.AddRange(ReturnWarnings.OfGap(prepared.Aligned));
        }

        return faults;
    }

    /// <summary>What lies outside the common period cannot mislead.</summary>
    private Panel PricesInPeriod()
    {
        var unaligned = prepared.Unaligned;
        var common = prepared.Aligned.Timeline.Dates;
        int first = unaligned.Timeline.OnOrBefore(common[0]);
        int last = unaligned.Timeline.OnOrBefore(common[^1]);
        return unaligned.Slice(first, last + 1 - first);
    }

    internal List<string> EstimateFaults()
    {
        List<string> faults =
        [
            .. Scenario.IdleChoices(),
            .. Scenario.Estimator.Thinness(Returns, Lags),
            .. prepared.Warnings,
            .. estimate.Warnings,
            .. Groups?.Warnings ?? [],
        ];
        if (Model is { IsStable: false })
        {
            faults.Add(
                "The full-sample VAR is not stable, so its shocks do not die out. "
                    + "Use returns in place of levels, or more rows."
            );
        }

        if (RollingObstacle() is string obstacle)
        {
            faults.Add($"No rolling results. {obstacle}");
        }

        if (HasRolling && Scenario.Bands is not null && !Returns.HasRows)
        {
            faults.Add("The bands are those of the full sample alone: splitting each window needs the prices.");
        }

        return faults;
    }

    private string? RollingObstacle()
    {
        if (Scenario.Window is not int window)
        {
            return null;
        }

        if (window > Returns.RowCount)
        {
            return $"The window has {window} rows, and the data have {Returns.RowCount}: "
                + $"choose a shorter one with {Setting.Window}.";
        }

        int fewest = Scenario.Estimator.FewestRows(Returns.Width, Lags);
        if (window < fewest)
        {
            return $"A VAR({Lags}) of {Returns.Width} series needs a window of at least {fewest} rows, not {window}: "
                + $"change {Setting.Window} or {Setting.Lags}, or use {Setting.Model<ElasticNetVar>()}.";
        }

        return (Returns.Withheld as IRecordedWindows)?.Obstacle(WindowSpecification);
    }
}
