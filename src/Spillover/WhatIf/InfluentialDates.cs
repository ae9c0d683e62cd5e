namespace Spillover;

/// <summary>Finds the few dates on which a result rests, by estimating it without the most extreme moves.</summary>
/// <remarks>
/// The jackknife cannot find them: a bad price makes two returns, and each hides the other when it alone is left out.
/// </remarks>
internal sealed class InfluentialDates
{
    private const int MostDates = 3;
    private const int FewestRows = 30;

    /// <summary>Dates rule an index when they move it by this many points, and by this share of itself.</summary>
    private const double NotablePoints = 5;
    private const double NotableShare = 1.0 / 3;

    /// <summary>Fewer dates are named if they make this share of the change that all of them make.</summary>
    private const double MostOfTheChange = 0.8;

    private readonly Scenario scenario;
    private readonly Panel daily;

    /// <summary>The rows of <see cref="daily"/> that the scenario takes: all, or one of each week or month.</summary>
    private readonly Panel prices;
    private readonly Specification asked;

    /// <param name="scenario">How the prices become series.</param>
    /// <param name="aligned">The prices, or the variances, on their common dates.</param>
    /// <param name="asked">How the analysis estimates its table.</param>
    public InfluentialDates(Scenario scenario, Panel aligned, Specification asked)
    {
        this.scenario = scenario;
        this.asked = asked;
        daily = TakesChanges ? aligned.Invert(Among(aligned, scenario.Invert)) : aligned;
        prices = daily.Every(scenario.Every);
    }

    private bool TakesChanges => scenario.Transform is Transform.Simple or Transform.Log or Transform.Difference;

    /// <summary>A warning of such dates, and then those of the lead-lag audit that the dates do not explain.</summary>
    /// <param name="fitted">The series that the analysis fitted.</param>
    /// <param name="window">The rows in a rolling window; null if there are none.</param>
    public IEnumerable<string> Warnings(Panel fitted, int? window)
    {
        var audit = LeadLag.Audit(fitted);
        try
        {
            var moves = ExtremeMoves();
            if (Find(prices, moves, blamesClocks: audit.Suspects.Count > 0) is { } found)
            {
                return [Describe(found, prices, "the result"), .. LeadLag.Audit(found.Without).Warnings];
            }

            return [.. InOneWindow(moves, window), .. audit.Warnings];
        }
        catch (SpilloverException)
        {
            // Without its extreme moves a series can be constant, as a peg is. Its own warning says so.
            return audit.Warnings;
        }
    }

    private static string[] Among(Panel panel, IEnumerable<string> names) =>
        [.. names.Select(panel.Labels.Find).OfType<string>()];

    private static bool IsNotable(double with, double without) =>
        Math.Abs(with - without) > Math.Max(NotablePoints, NotableShare * Math.Min(with, without));

    private ExtremeMove[] ExtremeMoves()
    {
        if (prices.RowCount < FewestRows)
        {
            return [];
        }

        // In logs a bad quote and its correction are of one size.
        bool takesRatios = scenario.Transform is Transform.Simple or Transform.Log;
        var moves = ExtremeMove.Among(prices.Returns(takesRatios ? Transform.Log : Transform.Difference));

        // Where levels are fitted, a lasting move is a break, and belongs to no one date.
        return [.. moves.Where(move => move.IsStray || TakesChanges)];
    }

    /// <summary>A stray row that is lost in a long sample can still rule every window that holds it.</summary>
    private string[] InOneWindow(ExtremeMove[] moves, int? window)
    {
        bool IsUndone(ExtremeMove move) => move.IsStray && move.Row > 0 && move.Row < prices.RowCount - 1;
        if (window is not int rows || Array.Find(moves, IsUndone) is not { } stray)
        {
            return [];
        }

        int count = TakesChanges ? rows + 1 : rows;
        int first = Math.Clamp(stray.Row - (count / 2), 0, prices.RowCount - count);
        var around = prices.Slice(first, count);
        var found = Find(around, [stray with { Row = stray.Row - first }], blamesClocks: false);
        string subject = $"the windows around it, such as that ending {around.Timeline.Label(count - 1)}";
        return found is null ? [] : [Describe(found, around, subject)];
    }

    private Influence? Find(Panel sample, ExtremeMove[] largestFirst, bool blamesClocks)
    {
        if (largestFirst.Length == 0)
        {
            return null;
        }

        var whole = SeriesWithout(sample, []);
        var probe = Probe(whole);
        double Tci(Panel series) => new ConnectednessTable(series.Labels, probe.Table(series), "").Tci;
        double tci = Tci(whole);
        Influence OfLargest(int count)
        {
            var moves = largestFirst[..count];
            var without = SeriesWithout(sample, moves);
            return new(moves, without, tci, Tci(without), probe);
        }

        int most = Math.Min(MostDates, largestFirst.Length);
        var ofAll = OfLargest(most);
        var fewestFirst = Enumerable.Range(1, most - 1).Select(OfLargest).Append(ofAll);
        if (IsNotable(tci, ofAll.TciWithout))
        {
            return fewestFirst.First(influence => influence.Change >= MostOfTheChange * ofAll.Change);
        }

        static bool HasLeaders(Panel series) => LeadLag.Audit(series).Suspects.Count > 0;
        bool makeTheLeaders = blamesClocks && !HasLeaders(ofAll.Without) && HasLeaders(whole);
        return makeTheLeaders ? fewestFirst.First(influence => !HasLeaders(influence.Without)) : null;
    }

    /// <summary>Least squares stands in for slower estimators, and the elastic net for it on wide data.</summary>
    private Specification Probe(Panel series)
    {
        int lags = Math.Max(1, asked.Lags);
        bool isWide = series.RowCount - MostDates < new LeastSquares().FewestRows(series.Width, lags);
        Estimator estimator = isWide ? new ElasticNetVar() : new LeastSquares();
        return asked.Estimator.AfterLeastSquares() is null ? asked with { Estimator = estimator, Lags = lags } : asked;
    }

    /// <summary>Stray rows go as skipped dates do. A lasting move goes with its return.</summary>
    private Panel SeriesWithout(Panel sample, ExtremeMove[] moves)
    {
        var sampleDates = sample.Timeline.Dates;
        DateOnly[] skipped = [.. moves.Where(move => move.IsStray).Select(move => sampleDates[move.Row])];
        DateOnly[] lasting = [.. moves.Where(move => !move.IsStray).Select(move => sampleDates[move.Row])];
        bool IsKept(DateOnly date) => date >= sampleDates[0] && date <= sampleDates[^1] && !skipped.Contains(date);

        var kept = daily.Where(row => IsKept(daily.Timeline.Dates[row])).Every(scenario.Every);
        var series = (TakesChanges ? kept.Returns(scenario.Transform) : kept).WithSign(scenario.Sign);
        var calm = series.Where(row => !lasting.Contains(series.Timeline.Dates[row]));
        return calm.Earlier(Among(calm, scenario.Earlier), scenario.EarlierBy);
    }

    private string Describe(Influence found, Panel sample, string subject)
    {
        string[] Dates(IEnumerable<ExtremeMove> moves) =>
            [.. moves.Select(move => move.Row).Order().Select(sample.Timeline.Label)];

        var largest = found.Moves[0];
        string dates = Wording.List(Dates(found.Moves));
        bool isOne = found.Moves.Length == 1;
        bool isAsAsked = found.Probe == asked && scenario.FurtherTransform is null;
        string index = isAsAsked ? "TCI" : $"the TCI of a plain {found.Probe.Name}";
        string effect = IsNotable(found.Tci, found.TciWithout)
            ? Invariant($"{index} is {found.TciWithout:F2}, not {found.Tci:F2}")
            : "no series seems to follow another by a row";
        List<string> sentences =
        [
            isOne
                ? $"One date, {dates}, rules {subject}: without it, {effect}."
                : $"A few dates, {dates}, rule {subject}: without them, {effect}.",
            Invariant($"'{sample.Assets[largest.Series]}' moves {largest.Size:F0} times as far as usual there."),
        ];

        string[] stray = Dates(found.Moves.Where(move => move.IsStray));
        if (stray.Length > 0)
        {
            string skip = sample.Timeline.IsDated
                ? $"leave them out with {Setting.SkipDates.At(string.Join(',', stray))}"
                : $"delete {Wording.List(stray)}";
            sentences.Add($"If those values are wrong, correct them, or {skip}.");
        }

        string[] lasting = Dates(found.Moves.Where(move => !move.IsStray));
        if (lasting.Length > 0)
        {
            sentences.Add(
                $"The move of {Wording.List(lasting)} lasts, so leaving its row out would only pass it to the next. "
                    + "If it is a split or a change of unit, correct it; if it is real, compare the periods before "
                    + "and after it."
            );
        }

        return string.Join(' ', sentences);
    }

    /// <summary>What leaving some moves out does.</summary>
    private sealed record Influence(
        ExtremeMove[] Moves,
        Panel Without,
        double Tci,
        double TciWithout,
        Specification Probe
    )
    {
        public double Change => Math.Abs(Tci - TciWithout);
    }
}
