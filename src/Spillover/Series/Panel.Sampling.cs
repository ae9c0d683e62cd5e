namespace Spillover;

/// <summary>How often a price is taken.</summary>
public enum Sampling
{
    /// <summary>Every row of the data is used.</summary>
    Row,

    /// <summary>The last row of each week, Monday to Sunday, is used.</summary>
    Week,

    /// <summary>The last row of each calendar month is used.</summary>
    Month,
}

/// <summary>Which part of each return is analysed. Setting the parts side by side shows asymmetric connectedness.</summary>
public enum ReturnSign
{
    /// <summary>The return r as it is.</summary>
    Both,

    /// <summary>Gains only: max(r, 0).</summary>
    Positive,

    /// <summary>Losses only: min(r, 0).</summary>
    Negative,

    /// <summary>The size of the return: |r|.</summary>
    Absolute,
}

// Coarser prices, and parts of returns.
public sealed partial class Panel
{
    /// <summary>Keeps the last row of each week or month. Align the prices first, and take returns afterwards.</summary>
    /// <param name="sampling">The length of the periods.</param>
    /// <returns>Those rows, under their own dates. A last period that has not ended counts too.</returns>
    /// <exception cref="SpilloverException">The data have no dates.</exception>
    public Panel Every(Sampling sampling)
    {
        if (Require.Defined(sampling, "The sampling") == Sampling.Row)
        {
            return this;
        }

        if (!Timeline.IsDated)
        {
            throw new SpilloverException(
                $"The data have no dates, so they have no {Wording.Word(sampling)}s. "
                    + $"Add a date column, or leave {Setting.Every} out."
            );
        }

        int PeriodOf(int row)
        {
            // Day number 0 is a Monday.
            var date = Timeline.Dates[row];
            return sampling == Sampling.Week ? date.DayNumber / 7 : (12 * date.Year) + date.Month;
        }

        return Where(row => row == RowCount - 1 || PeriodOf(row) != PeriodOf(row + 1));
    }

    /// <summary>Keeps the gains, the losses or the sizes of returns.</summary>
    /// <param name="sign">The part to keep.</param>
    /// <returns>A panel of the same dates and unit, with zero in place of each return of the other sign.</returns>
    /// <exception cref="SpilloverException">The sign is none of the defined ones.</exception>
    public Panel WithSign(ReturnSign sign)
    {
        if (Require.Defined(sign, "The sign") == ReturnSign.Both)
        {
            return this;
        }

        double Part(double value) =>
            sign switch
            {
                ReturnSign.Positive => Math.Max(value, 0),
                ReturnSign.Negative => Math.Min(value, 0),
                _ => Math.Abs(value),
            };
        return Like(Labels, Timeline, Array.ConvertAll(Values, Part));
    }
}
