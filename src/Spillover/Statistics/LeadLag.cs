using MathNet.Numerics.Distributions;

namespace Spillover;

/// <summary>A pair of series whose correlation across one row is far above their correlation within a row.</summary>
/// <param name="Leader">The series whose earlier row matters.</param>
/// <param name="Follower">The series that moves one row later.</param>
/// <param name="SameDay">Their correlation within a row.</param>
/// <param name="NextDay">The correlation of the leader with the follower's next row.</param>
public sealed record LeadLagPair(string Leader, string Follower, double SameDay, double NextDay);

/// <summary>An audit for prices recorded at different times of day, which a VAR reads as transmission.</summary>
public sealed class LeadLag : IResult
{
    /// <summary>The chance that independent series raise any alarm at all.</summary>
    private const double FalseAlarms = 0.002;

    private const double SmallestCorrelation = 0.15;
    private const int FewestRows = 4;
    private const int MostNamed = 4;

    private readonly string step;

    private LeadLag(LabelledMatrix sameDay, LabelledMatrix nextDay, double floor, string step)
    {
        SameDay = sameDay;
        NextDay = nextDay;
        this.step = step;
        bool IsSuspect(LeadLagPair pair) => Math.Abs(pair.NextDay) > Math.Max(floor, 2 * Math.Abs(pair.SameDay));
        Suspects = [.. Pairs().Where(IsSuspect).OrderByDescending(pair => Math.Abs(pair.NextDay))];
    }

    /// <summary>Gets correlations within a row.</summary>
    public LabelledMatrix SameDay { get; }

    /// <summary>Gets correlations of each row's series with each column's series one row later.</summary>
    public LabelledMatrix NextDay { get; }

    /// <summary>Gets the pairs that move together far more across rows than within one, strongest first.</summary>
    /// <remarks>
    /// In size, their next-day correlation exceeds twice the same-day one, 0.15 and 4/√T (more among many series).
    /// </remarks>
    public IReadOnlyList<LeadLagPair> Suspects { get; }

    internal IEnumerable<string> Warnings
    {
        get
        {
            if (Suspects.Count == 0)
            {
                yield break;
            }

            string times = step is "day" or "row" ? "day" : $"the {step}";
            string weekly = step == "day" ? $"{Setting.Every.At(Sampling.Week)}, which blurs the hours, or with " : "";
            yield return $"Some series follow others by a {step} far more than they move with them: "
                + $"{Wording.List(Suspects.Select(Phrase), MostNamed)}. "
                + $"If their prices are recorded at different times of {times}, the leader looks like a transmitter. "
                + $"Compare with {weekly}{Setting.Earlier} and the followers' names.";
        }
    }

    /// <summary>Audits every ordered pair of series.</summary>
    /// <param name="returns">The returns, without gaps.</param>
    /// <returns>The correlations within and across rows, and the pairs that they make suspect.</returns>
    /// <exception cref="SpilloverException">The returns have a gap, or fewer than four rows.</exception>
    public static LeadLag Audit(Panel returns)
    {
        returns.RequireComplete();
        if (returns.RowCount < FewestRows)
        {
            throw new SpilloverException(
                $"A lead-lag audit needs {FewestRows} rows, and the data have {returns.RowCount}. Use a longer period."
            );
        }

        var labels = returns.Labels;
        string step = returns.Step;
        double[] within = Correlations(returns, lag: 0);
        double[] across = Correlations(returns, lag: 1);
        const string Axes = "The row's series against the column's series one row later.";
        return new(
            new(labels, labels, within, $"Same-{step} correlation"),
            new(labels, labels, across, $"Next-{step} correlation", axes: Axes),
            Floor(returns),
            step
        );
    }

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        string title = SameDay.RowLabels.Caption("Lead-lag audit");
        string[] headings = ["Leader", "Follower", $"Same {step}", $"Next {step}"];
        var rows = Suspects.Select(pair => new object?[] { pair.Leader, pair.Follower, pair.SameDay, pair.NextDay });
        string pairs = Wording.Count(Suspects.Count, "pair");
        string note = $"{pairs} with a next-{step} correlation far above the same-{step} one.";
        return [ResultTable.FromRows(title, headings, rows).WithNotes(note)];
    }

    /// <summary>Formats the suspect pairs as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    /// <summary>Each series over some rows, centred and of length 1, so that dot products are correlations.</summary>
    private static double[][] Standardised(Panel returns, Range rows)
    {
        var columns = new double[returns.Width][];
        for (int column = 0; column < columns.Length; column++)
        {
            double[] values = returns.Column(column)[rows];
            Regression.Centre(values);
            Dense.Scale(values, 1 / Math.Sqrt(Dense.Dot(values, values)));
            columns[column] = values;
        }

        return columns;
    }

    /// <summary>Each series at a lag, by row, against each series today, by column.</summary>
    private static double[] Correlations(Panel returns, int lag)
    {
        if (returns.Withheld is { } record)
        {
            return record.MomentsOf(returns.Labels, lag, heldBack: lag).Correlations(lag);
        }

        double[][] today = Standardised(returns, lag..);
        double[][] before = lag == 0 ? today : Standardised(returns, ..^lag);
        return Dense.Fill(before.Length, today.Length, (i, j) => Dense.Dot(before[i], today[j]));
    }

    /// <summary>The size that a correlation must pass. All pairs share the chance of a false alarm.</summary>
    private static double Floor(Panel returns)
    {
        int pairs = returns.Width * returns.Width;
        double standardErrors = Math.Max(4, Normal.InvCDF(0, 1, 1 - (FalseAlarms / (2 * pairs))));
        return Math.Max(SmallestCorrelation, standardErrors / Math.Sqrt(returns.RowCount));
    }

    private static string Phrase(LeadLagPair pair) =>
        Invariant($"{pair.Follower} follows {pair.Leader} ({pair.NextDay:F2} against {pair.SameDay:F2})");

    private IEnumerable<LeadLagPair> Pairs() =>
        from leader in SameDay.Rows.Index()
        from follower in SameDay.Rows.Index()
        select new LeadLagPair(
            leader.Item,
            follower.Item,
            SameDay[leader.Index, follower.Index],
            NextDay[leader.Index, follower.Index]
        );
}
