namespace Spillover;

// Means over time as tables.
public sealed partial class RollingMeans
{
    private const string Method =
        "The errors come from the means of 10 runs of dates (batch means). "
        + "A 95% confidence interval is the mean ± 2.262 standard errors.";

    /// <summary>Tabulates one measure's means.</summary>
    /// <param name="measure">The measure to show.</param>
    /// <returns>A row for each asset, with its mean, standard error and 95% confidence interval.</returns>
    public ResultTable Intervals(Measure measure) =>
        ResultTable.ByAsset(
            Wording.WithUnit($"Mean {measure.Label()} over time", measure.Unit()),
            [
                Value[measure].Named("Mean"),
                StandardError[measure].Named("Standard error"),
                Lower[measure].Named("Lower"),
                Upper[measure].Named("Upper"),
            ],
            [Method, .. Warnings.Select(Wording.Warning)]
        );

    IReadOnlyList<ResultTable> IResult.ToTables() => [RankingsTable(), ErrorsTable()];

    /// <summary>Formats the rankings and the standard errors as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable RankingsTable()
    {
        const string Rule =
            "An asset is established as highest, or lowest, when its difference from every other asset, date by date, "
            + "has a t statistic above 2.262. The table gives the smallest of them.";
        return new(
            series.Tables.Labels.Caption("Which rankings of the means over time are established"),
            [
                "Measure",
                "Highest",
                "t of highest",
                "Highest established",
                "Lowest",
                "t of lowest",
                "Lowest established",
            ],
            [.. Measures.All.Select(RankingRow)]
        )
        {
            Decimals = _ => 2,
            Notes = [Rule, .. Warnings.Select(Wording.Warning)],
        };
    }

    internal ResultTable ErrorsTable()
    {
        string tci =
            Invariant($"TCI has mean {Value.Tci:F2}, with standard error {StandardError.Tci:F2} ")
            + Invariant($"and 95% confidence interval {Lower.Tci:F2} to {Upper.Tci:F2}.");
        string[] notes = double.IsNaN(StandardError.Tci) ? [Method] : [tci, Method];
        var columns = Measures.All.Select(measure => StandardError[measure]);
        return ResultTable.ByAsset("Standard errors of the means over time", columns, notes);
    }

    /// <summary>A row for TCI, and one for each measure and asset.</summary>
    internal ResultTable IntervalsTable()
    {
        AssetRoles[] columns = [Value, StandardError, Lower, Upper];
        List<object?[]> rows =
        [
            ["TCI", null, .. columns.Select(column => column.Tci)],
        ];
        foreach (var measure in Measures.All)
        {
            foreach (string asset in series.Assets)
            {
                rows.Add([measure.Label(), asset, .. columns.Select(column => column[measure][asset])]);
            }
        }

        string title = series.Tables.Labels.Caption("Means over time, with 95% confidence intervals");
        return new(title, ["Measure", "Asset", "Mean", "Standard error", "Lower", "Upper"], rows)
        {
            Notes = [Method, .. Warnings.Select(Wording.Warning)],
        };
    }

    private static object?[] Cells(Extreme end) => [end.Asset, end.T, end.IsEstablished ? "yes" : "no"];

    private object?[] RankingRow(Measure measure) =>
        [measure.Label(), .. Cells(Top(measure)), .. Cells(Bottom(measure))];
}
