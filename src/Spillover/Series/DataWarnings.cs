using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>Signs in the data that a result would mislead.</summary>
internal static class DataWarnings
{
    private const int LongRun = 10;
    private const int FewestRowsToJudge = 30;
    private const int MostInFull = 3;

    public static IEnumerable<string> OfCalendar(Panel series) =>
        [
            .. ForEach(series, UnchangedRun, $"are unchanged for {LongRun} rows or more"),
            .. ForEach(series, FilledWeekends, "seem to have their weekends filled in"),
        ];

    public static IEnumerable<string> OfTransform(Panel series, Transform transform) =>
        transform switch
        {
            Transform.None => About(
                series,
                LooksLikeLevels,
                "the values wander like price levels, and are used as they are. If they are prices, use --transform simple or log."
            ),
            Transform.Simple or Transform.Log => About(
                series,
                LooksLikeReturns,
                "the values jump about like returns or volatilities, and are treated as prices. If they are not prices, use --transform none."
            ),
            _ => [],
        };

    public static IEnumerable<string> OfUnstatedTransform(Panel series) =>
        About(
            series,
            LooksLikeReturns,
            "the values jump about like returns or volatilities, not prices. Analyse them with Transform.None."
        );

    /// <summary>Returns have a negative value almost at once, so this costs them nothing.</summary>
    public static string[] OfDirectFit(Panel series) =>
        !Array.TrueForAll(series.Values, value => value > 0)
            ? []
            :
            [
                .. About(
                    series,
                    LooksLikeLevels,
                    "the values wander like price levels. If they are prices, pass prices.Returns() instead."
                ),
            ];

    /// <summary>A warning for each series that earns it; past a few, one line names the rest.</summary>
    public static IEnumerable<string> ForEach(Panel series, Func<Panel, int, string?> warning, string likewise)
    {
        (string Asset, string Text)[] found =
        [
            .. series
                .Assets.Select((asset, column) => (asset, Text: warning(series, column)!))
                .Where(one => one.Text is not null),
        ];
        var inFull = found.Select(one => one.Text);
        return found.Length <= MostInFull + 1
            ? inFull
            :
            [
                .. inFull.Take(MostInFull),
                $"{found.Length - MostInFull} more series {likewise}: {Wording.List(found.Skip(MostInFull).Select(one => one.Asset), 60)}.",
            ];
    }

    private static IEnumerable<string> About(Panel series, Func<double[], bool> suspect, string warning)
    {
        string[] found =
        [
            .. series.Assets.Where(
                (_, column) => series.Present(column) is { Length: >= FewestRowsToJudge } values && suspect(values)
            ),
        ];
        return found.Length == 0 ? [] : [$"In {Wording.List(found)}, {warning}"];
    }

    // A random walk's first autocorrelation is about 1 − 5/T.
    private static bool LooksLikeLevels(double[] values) =>
        values.All(value => value > 0) && Persistence(values) > Math.Clamp(1 - (20.0 / values.Length), 0.7, 0.98);

    // By ranks, so that one bad quote does not make prices look like returns.
    private static bool LooksLikeReturns(double[] values) =>
        Persistence(values.Ranks()) < (values.Length < 300 ? 0.4 : 0.8);

    private static double Persistence(double[] values) => Correlation.Pearson(values[..^1], values[1..]);

    private static string? UnchangedRun(Panel series, int column)
    {
        int longest = 0,
            end = 0;
        for (int row = 1, run = 1; row < series.RowCount; row++)
        {
            run = series[row, column] == series[row - 1, column] ? run + 1 : 1;
            (longest, end) = run > longest ? (run, row) : (longest, end);
        }

        return longest < LongRun
            ? null
            : $"'{series.Assets[column]}' is unchanged for {longest} rows, {series.Timeline.Span(end - longest + 1, end)}. A peg or a stale quote weakens its links; consider cutting that period.";
    }

    private static string? FilledWeekends(Panel series, int column)
    {
        var dates = series.Dates;
        int[] weekends =
        [
            .. Enumerable
                .Range(0, dates.Count)
                .Skip(1)
                .Where(row =>
                    dates[row].DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday
                    && dates[row].DayNumber - dates[row - 1].DayNumber == 1
                    && !double.IsNaN(series[row, column])
                ),
        ];
        int repeated = weekends.Count(row => series[row, column] == series[row - 1, column]);
        return repeated < 4 || repeated < 0.4 * weekends.Length
            ? null
            : $"'{series.Assets[column]}' repeats the day before on {repeated} of {weekends.Length} weekend days, so its weekends look filled in. They add false zero returns unless alignment drops them.";
    }
}
