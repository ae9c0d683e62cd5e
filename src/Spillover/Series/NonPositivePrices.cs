using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>
/// Explains why some series have no percent returns, and advises only what would work on their values.
/// </summary>
internal static class NonPositivePrices
{
    private const int FewestToJudge = 10;
    private const int MostShown = 12;
    private const int MostLevelsOfDummy = 3;

    private const double ManyUsualMoves = 10;

    /// <param name="prices">All the series.</param>
    /// <param name="faulty">The columns that have a value of zero or less.</param>
    /// <param name="locate">The place of a value in its file; null for data that came from no file.</param>
    public static SpilloverException Error(Panel prices, int[] faulty, Func<string, DateOnly, string>? locate)
    {
        string Fault(int column)
        {
            string name = prices.Assets[column];
            int row = Array.FindIndex(prices.Column(column), price => price <= 0);
            string place = locate?.Invoke(name, prices.Timeline.Dates[row]) ?? "";
            return Invariant($"{place}'{name}' is {prices[row, column]} at {prices.Timeline.Label(row)}.");
        }

        string Line(IGrouping<string, int> alike)
        {
            string others = Wording.List(alike.Skip(1).Select(column => $"'{prices.Assets[column]}'"), 25);
            return $"{Fault(alike.First())} {alike.Key}{(alike.Count() > 1 ? $" The same holds for {others}." : "")}";
        }

        bool LooksLikePrices(int column) =>
            prices.Present(column) is { Length: >= FewestToJudge } values
            && SeriesShape.IsPositive(values)
            && SeriesShape.Wanders(values);

        string[] truePrices = [.. prices.Assets.Where((_, column) => LooksLikePrices(column))];
        var byRemedy = faulty.GroupBy(column =>
            Remedy(prices.Present(column), truePrices, isFromFile: locate is not null)
        );
        return new(string.Join('\n', byRemedy.Take(MostShown).Select(Line)));
    }

    private static string Remedy(double[] values, string[] truePrices, bool isFromFile)
    {
        bool canJudge = values.Length >= FewestToJudge;
        if (canJudge && values.Distinct().Count() <= MostLevelsOfDummy && values.All(double.IsInteger))
        {
            return $"Its few whole values are those of a dummy or a code: leave it out with {Setting.Without}.";
        }

        int negative = values.Count(value => value < 0);
        bool isBreak = canJudge && BreaksAtZero(values);
        if (canJudge && !isBreak && negative > 1 && !SeriesShape.JumpsAbout(values))
        {
            return "Its values move like levels that can be negative, such as yields or spreads, "
                + $"and those have no percent return: use {Setting.Of(Transform.Difference)}."
                + (truePrices.Length == 0 ? $" If they are log volatilities, use {Setting.Of(Transform.None)}." : "");
        }

        if (!isBreak && negative > values.Length / 5)
        {
            string remedy =
                truePrices.Length == 0
                    ? $": use {Setting.Of(Transform.None)}."
                    : $", beside the prices of {Wording.List(truePrices)}. "
                        + $"Give all series in one form, or leave it out with {Setting.Without}.";
            return $"Many of its values are negative, so these look like returns, not prices{remedy}";
        }

        double[] low = [.. values.Where(value => value <= 0).Distinct()];
        var asGap = new Setting("ReadOptions.Missing", Invariant($"{low[0]}"));
        string gap =
            isFromFile && low.Length == 1
                ? $"If that marks a gap, say so with {asGap}. Else correct it"
                : "Blank that cell";
        string changes = isBreak ? "" : $", or analyse price changes with {Setting.Of(Transform.Difference)}";
        return $"A return needs prices above zero. "
            + $"{gap}, or cut the period with {Setting.From} or {Setting.To}{changes}.";
    }

    /// <summary>
    /// True where the series leaps to its values of zero or less, which would rule its differences too.
    /// </summary>
    private static bool BreaksAtZero(double[] values)
    {
        var steps = values.Zip(values.Skip(1), (before, after) =>
            (Size: Math.Abs(after - before), Crosses: before > 0 != after > 0)
        );
        double usual = steps.Where(step => !step.Crosses && step.Size > 0).Select(step => step.Size).Median();
        double leap = steps.Where(step => step.Crosses).Select(step => step.Size).Median();
        return leap > ManyUsualMoves * usual;
    }
}
