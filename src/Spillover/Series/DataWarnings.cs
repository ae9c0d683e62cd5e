namespace Spillover;

/// <summary>Signs in the data that a result would mislead.</summary>
internal static class DataWarnings
{
    private const int StaleRows = 10;
    private const int FewestRowsToJudge = 30;
    private const int MostInFull = 3;
    private const int MostNamed = 60;

    public static IEnumerable<string> OfCalendar(Panel series) =>
        [
            .. ForEach(series, UnchangedRun, $"are unchanged for {Wording.Count(StaleRows, series.Step)} or more"),
            .. ForEach(series, FilledWeekends, "seem to have their weekends filled in"),
        ];

    public static IEnumerable<string> OfTransform(Panel series, Transform transform) =>
        transform switch
        {
            Transform.None => OfLevels(
                series,
                ifPositive: ", and are used as they are. "
                    + $"If they are prices, use {Setting.Of(Transform.Simple)} or {Setting.Of(Transform.Log)}.",
                otherwise: ", and are used as they are. "
                    + $"If they are yields or spreads, use {Setting.Of(Transform.Difference)}."
            ),
            Transform.Simple or Transform.Log => OfReturns(
                series,
                $", and are treated as prices. If they are not prices, use {Setting.Of(Transform.None)}."
            ),
            Transform.Difference => OfReturns(
                series,
                $", and are treated as levels. If they are not levels, use {Setting.Of(Transform.None)}."
            ),
            _ => [],
        };

    public static IEnumerable<string> OfUnstatedTransform(Panel series) =>
        OfReturns(series, $", not prices. Analyse them with {Setting.Of(Transform.None)}.");

    public static string[] OfDirectFit(Panel series)
    {
        // A computed measure, such as a GARCH variance, is persistent by construction.
        bool canJudge = series.HasRows && !series.IsMeasure;
        if (!canJudge || Enumerable.Range(0, series.Width).Any(column => KeepsChangingSign(series, column)))
        {
            return [];
        }

        return
        [
            .. OfLevels(
                series,
                ifPositive: ". If they are prices, pass prices.Returns() instead.",
                otherwise: ". If they are yields or spreads, pass levels.Returns(Transform.Difference) instead."
            ),
        ];
    }

    /// <summary>A warning for each series that earns it; past a few, one line names the rest.</summary>
    public static IEnumerable<string> ForEach(Panel series, Func<Panel, int, string?> warning, string likewise)
    {
        var found = new List<(string Asset, string Text)>();
        for (int column = 0; column < series.Width; column++)
        {
            if (warning(series, column) is string text)
            {
                found.Add((series.Assets[column], text));
            }
        }

        var inFull = found.Select(one => one.Text);
        if (found.Count <= MostInFull + 1)
        {
            return inFull;
        }

        string rest = Wording.List(found.Skip(MostInFull).Select(one => one.Asset), MostNamed);
        return [.. inFull.Take(MostInFull), $"{found.Count - MostInFull} more series {likewise}: {rest}."];
    }

    private static IEnumerable<string> OfLevels(Panel series, string ifPositive, string otherwise)
    {
        var wandering = Suspects(series, SeriesShape.Wanders).ToLookup(IsPositive);
        bool IsPositive(int column) => SeriesShape.IsPositive(series.Present(column));
        return
        [
            .. About(series, wandering[true], "the values wander like price levels" + ifPositive),
            .. About(series, wandering[false], "the values wander like levels" + otherwise),
        ];
    }

    private static IEnumerable<string> OfReturns(Panel series, string ending)
    {
        var suspects = Suspects(series, SeriesShape.JumpsAbout);
        return About(series, suspects, "the values jump about like returns or volatilities" + ending);
    }

    private static IEnumerable<int> Suspects(Panel series, Func<double[], bool> isSuspect)
    {
        for (int column = 0; column < series.Width; column++)
        {
            double[] values = series.Present(column);
            if (values.Length >= FewestRowsToJudge && isSuspect(values))
            {
                yield return column;
            }
        }
    }

    private static IEnumerable<string> About(Panel series, IEnumerable<int> columns, string warning)
    {
        string[] names = [.. columns.Select(column => series.Assets[column])];
        return names.Length == 0 ? [] : [$"In {Wording.List(names)}, {warning}"];
    }

    /// <summary>Returns give themselves away in their first rows, which spares their fit a closer look.</summary>
    private static bool KeepsChangingSign(Panel series, int column)
    {
        int rows = Math.Min(series.RowCount, 2 * FewestRowsToJudge);
        int changes = 0;
        for (int row = 1; row < rows; row++)
        {
            if (series[row, column] * series[row - 1, column] < 0)
            {
                changes++;
            }
        }

        return changes > rows / 3;
    }

    private static string? UnchangedRun(Panel series, int column)
    {
        int run = 1;
        int longest = 0;
        int end = 0;
        for (int row = 1; row < series.RowCount; row++)
        {
            run = series[row, column] == series[row - 1, column] ? run + 1 : 1;
            if (run > longest)
            {
                longest = run;
                end = row;
            }
        }

        if (longest < StaleRows)
        {
            return null;
        }

        return $"'{series.Assets[column]}' is unchanged for {Wording.Count(longest, series.Step)}, "
            + $"{series.Timeline.Span(end - longest + 1, end)}. "
            + "A peg or a stale quote weakens its links; consider cutting that period.";
    }

    private static string? FilledWeekends(Panel series, int column)
    {
        var dates = series.Dates;
        bool IsPricedWeekendDay(int row) =>
            dates[row].DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday
            && dates[row].DayNumber - dates[row - 1].DayNumber == 1
            && !double.IsNaN(series[row, column]);

        int[] weekends = [.. Enumerable.Range(0, dates.Count).Skip(1).Where(IsPricedWeekendDay)];
        int repeated = weekends.Count(row => series[row, column] == series[row - 1, column]);
        if (repeated < 4 || repeated < 0.4 * weekends.Length)
        {
            return null;
        }

        return $"'{series.Assets[column]}' repeats the day before on {repeated} of {weekends.Length} weekend days, "
            + "so its weekends look filled in. They add false zero returns unless alignment drops them.";
    }
}
