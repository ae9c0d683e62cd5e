namespace Spillover;

/// <summary>Series as loaded, before alignment: closes, and highs and lows where the source had them.</summary>
public sealed partial class MarketData : IResult
{
    /// <summary>Creates market data from panels.</summary>
    /// <param name="close">The closing prices, or any other values.</param>
    /// <param name="high">The daily highs, which only <see cref="Transform.Parkinson"/> needs.</param>
    /// <param name="low">The daily lows, likewise.</param>
    public MarketData(Panel close, Panel? high = null, Panel? low = null)
    {
        Close = close;
        High = high;
        Low = low;
    }

    /// <summary>
    /// Gets the closing prices, or whatever values the source held, on every date that any series has.
    /// </summary>
    public Panel Close { get; }

    /// <summary>Gets the daily highs of the series that have them.</summary>
    public Panel? High { get; }

    /// <summary>Gets the daily lows of the series that have them.</summary>
    public Panel? Low { get; }

    /// <summary>Gets what the reader decided on its own, such as taking the adjusted close.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The file and column that each series came from.</summary>
    internal Func<string, string> Source { get; init; } = _ => "";

    /// <summary>The file, line and column of a value, as the start of a message.</summary>
    internal Func<string, DateOnly, string>? Locate { get; init; }

    /// <summary>The series and other columns that the files hold and that were not read.</summary>
    internal IReadOnlyList<string> LeftOut { get; init; } = [];

    /// <summary>
    /// Reads the files again for a choice of series, and of series to leave out, that names one which the reader set
    /// aside or called otherwise. Gives null for any other choice.
    /// </summary>
    internal Func<IReadOnlyList<string>, IReadOnlyList<string>, MarketData?>? ReadAgain { get; init; }

    /// <summary>The daily log realized variances of a series; null for one that had no intraday rows.</summary>
    internal Func<string, Panel?> Realized { get; init; } = _ => null;

    /// <summary>Lets a panel stand wherever market data are expected.</summary>
    /// <param name="close">The closing prices.</param>
    /// <returns>Market data without highs and lows.</returns>
    public static implicit operator MarketData(Panel close) => new(close);

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [
            Close.Withheld?.Contents
                ?? Report(Close, DataWarnings.OfCalendar(Close).Concat(DataWarnings.OfUnstatedTransform(Close))),
        ];

    /// <summary>Formats what was loaded as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    /// <summary>True for a name that the files hold and the data do not, which a scenario may still mention.</summary>
    internal bool WasLeftOut(string name) =>
        LeftOut.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase)
        && !Close.Assets.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    /// <summary>What each series holds, and how many dates alignment loses because of it.</summary>
    internal ResultTable Report(Panel series, IEnumerable<string> warnings)
    {
        int common = series.Align().RowCount;
        int lost = series.RowCount - common;
        return new(
            series.Labels.Caption("Data loaded"),
            ["Series", "Taken from", "Rows", "First", "Last", "Dates it lacks"],
            [.. series.Assets.Select(asset => ReportLine(series, asset))]
        )
        {
            Notes =
            [
                Invariant($"Alignment keeps the {common:N0} dates that every series has, and loses {lost:N0}."),
                .. Notes,
                .. series.Notes.Except(Close.Notes),
                .. warnings.Select(Wording.Warning),
            ],
        };
    }

    /// <summary>Log Parkinson variances of these series and dates. A day whose high equals its low has none.</summary>
    internal Panel LogVariances(Panel close)
    {
        bool HasRange(string asset) => High?.Labels.Has(asset) == true && Low?.Labels.Has(asset) == true;

        string[] lacking = [.. close.Assets.Where(asset => !HasRange(asset))];
        if (High is null || Low is null || lacking.Length > 0)
        {
            throw new SpilloverException(
                $"Parkinson's variance needs High and Low columns, and there are none for {Wording.List(lacking)}. "
                    + "Add them, or choose another transform."
            );
        }

        double[] values = Dense.Fill(close.RowCount, close.Width, (row, column) =>
        {
            string asset = close.Assets[column];
            var date = close.Timeline.Dates[row];
            double high = ValueAt(High, asset, date);
            double low = ValueAt(Low, asset, date);
            if (low <= 0 || high < low)
            {
                throw new SpilloverException(
                    Invariant($"{Locate?.Invoke(asset, date)}'{asset}' has High {high} and Low {low} ")
                        + $"at {close.Timeline.Label(row)}. "
                        + "Both must be above zero, with High the larger. Correct or blank them."
                );
            }

            return high == low ? double.NaN : Math.Log(Math.Pow(Math.Log(high / low), 2) / (4 * Math.Log(2)));
        });
        return new(close.Labels, close.Timeline, values, "Log Parkinson variance");
    }

    /// <summary>Log realized variances of these series and dates. A day on which no price moves has none.</summary>
    internal Panel LogRealizedVariances(Panel close)
    {
        Panel?[] variances = [.. close.Assets.Select(Realized)];
        string[] lacking = [.. close.Assets.Where((_, column) => variances[column] is null)];
        if (lacking.Length > 0)
        {
            throw new SpilloverException(
                "Realized variance needs several prices a day, each with its time, "
                    + $"and there are none for {Wording.List(lacking)}. "
                    + "Give intraday files, or choose another transform."
            );
        }

        double[] values = Dense.Fill(close.RowCount, close.Width, (row, column) =>
            ValueAt(variances[column]!, close.Assets[column], close.Timeline.Dates[row])
        );
        return new(close.Labels, close.Timeline, values, "Log realized variance")
        {
            Notes = [.. variances.SelectMany(variance => variance!.Notes)],
        };
    }

    private static double ValueAt(Panel panel, string asset, DateOnly date)
    {
        int row = Array.BinarySearch(panel.Timeline.Dates, date);
        return row >= 0 ? panel[row, panel.Labels.IndexOf(asset)] : double.NaN;
    }

    private object?[] ReportLine(Panel series, string asset)
    {
        double[] values = series[asset];
        int first = Array.FindIndex(values, double.IsFinite);
        int last = Array.FindLastIndex(values, double.IsFinite);
        int missing = values.Count(double.IsNaN);
        return
        [
            asset,
            Source(asset),
            values.Length - missing,
            first < 0 ? null : series.Timeline.Key(first),
            last < 0 ? null : series.Timeline.Key(last),
            missing,
        ];
    }
}
