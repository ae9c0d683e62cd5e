namespace Spillover;

// What could mislead in an analysis.
public sealed partial class Analysis
{
    /// <summary>Gets what in the data, the choices or the fit could mislead.</summary>
    public IReadOnlyList<string> Warnings => field ??= [.. FaultsOfTheRows(), .. EstimateFaults()];

    private IEnumerable<string> FaultsOfTheRows() =>
        Returns.Withheld is IRecordedData record
            ? record.Warnings.Concat(LeadLag.Audit(Returns).Warnings)
            : DataFaults().Concat(DateAndClockFaults());

    private IEnumerable<string> DateAndClockFaults() =>
        new InfluentialDates(Scenario, prepared.Aligned, Specification).Warnings(
            Returns,
            HasRolling ? Scenario.Window : null
        );

    private List<string> DataFaults()
    {
        var unaligned = prepared.Unaligned;
        var aligned = prepared.Aligned;

        // What lies outside the common period cannot mislead.
        int first = unaligned.Timeline.OnOrBefore(aligned.Timeline.Dates[0]);
        int last = unaligned.Timeline.OnOrBefore(aligned.Timeline.Dates[^1]);
        var used = unaligned.Slice(first, last + 1 - first);

        List<string> faults =
        [
            .. Wording.WarningsAmong(data.Notes),
            .. ReturnWarnings.OfAlignment(unaligned, aligned.RowCount),
            .. ReturnWarnings.OfEarlyEnd(unaligned),
            .. DataWarnings.OfCalendar(used),
            .. DataWarnings.OfTransform(used, Scenario.Transform),
        ];
        if (Scenario.Transform is Transform.Simple or Transform.Log)
        {
            faults.AddRange(ReturnWarnings.OfPrices(aligned));
        }
        else if (Scenario.Transform == Transform.Difference)
        {
            faults.AddRange(ReturnWarnings.OfGap(aligned));
        }

        return faults;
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
