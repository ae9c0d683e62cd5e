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

    private LeadLag(LabelledMatrix sameDay, LabelledMatrix nextDay, double floor)
    {
        SameDay = sameDay;
        NextDay = nextDay;
        var names = sameDay.Rows;
        Suspects =
        [
            .. names
                .SelectMany(
                    (leader, i) =>
                        names.Select((follower, j) => new LeadLagPair(leader, follower, sameDay[i, j], nextDay[i, j]))
                )
                .Where(pair => Math.Abs(pair.NextDay) > Math.Max(floor, 2 * Math.Abs(pair.SameDay)))
                .OrderByDescending(pair => Math.Abs(pair.NextDay)),
        ];
    }

    /// <summary>Correlations within a row.</summary>
    public LabelledMatrix SameDay { get; }

    /// <summary>Correlations of each row's series with each column's series one row later.</summary>
    public LabelledMatrix NextDay { get; }

    /// <summary>Pairs whose next-day correlation exceeds twice the same-day one, 0.15 and 4/√T (more among many series), in size; strongest first.</summary>
    public IReadOnlyList<LeadLagPair> Suspects { get; }

    internal IEnumerable<string> Warnings =>
        Suspects.Count == 0
            ? []
            :
            [
                "Some series follow others by a day far more than they move with them: "
                    + Wording.List(
                        Suspects.Select(pair =>
                            Invariant(
                                $"{pair.Follower} follows {pair.Leader} ({pair.NextDay:F2} against {pair.SameDay:F2})"
                            )
                        ),
                        4
                    )
                    + ". If their prices are recorded at different times of day, the leader looks like a transmitter. Compare with --earlier and the followers' names.",
            ];

    /// <summary>Audits every ordered pair of series.</summary>
    public static LeadLag Audit(Panel returns)
    {
        returns.RequireComplete();
        if (returns.RowCount < 4)
        {
            throw new SpilloverException(
                $"A lead-lag audit needs 4 rows, and the data have {returns.RowCount}. Use a longer period."
            );
        }

        var (labels, n) = (returns.Labels, returns.Width);
        double[][] Standardised(Range rows) =>
            [
                .. Enumerable
                    .Range(0, n)
                    .Select(column =>
                    {
                        double[] values = returns.Column(column)[rows];
                        Regression.Centre(values);
                        Dense.Scale(values, 1 / Math.Sqrt(Dense.Dot(values, values)));
                        return values;
                    }),
            ];
        double[][] all = Standardised(..),
            today = Standardised(..^1),
            tomorrow = Standardised(1..);
        return new(
            new(labels, labels, Dense.Fill(n, n, (i, j) => Dense.Dot(all[i], all[j])), "Same-day correlation"),
            new(
                labels,
                labels,
                Dense.Fill(n, n, (i, j) => Dense.Dot(today[i], tomorrow[j])),
                "Next-day correlation",
                axes: "The row's series today against the column's series one row later."
            ),
            Math.Max(
                0.15,
                Math.Max(4, Normal.InvCDF(0, 1, 1 - (FalseAlarms / (2 * n * n)))) / Math.Sqrt(returns.RowCount)
            )
        );
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [
            new(
                SameDay.RowLabels.Caption("Lead-lag audit"),
                ["Leader", "Follower", "Same day", "Next day"],
                [.. Suspects.Select(pair => new object?[] { pair.Leader, pair.Follower, pair.SameDay, pair.NextDay })]
            )
            {
                Notes =
                [
                    $"{Wording.Count(Suspects.Count, "pair")} with a next-day correlation far above the same-day one.",
                ],
            },
        ];

    /// <summary>The suspect pairs as plain text.</summary>
    public override string ToString() => PlainText.Of(this);
}
