namespace Spillover;

// One period against another.
public sealed partial class Analysis
{
    /// <summary>Tests how the measures of this period differ from those of another, by the jackknife.</summary>
    /// <param name="other">An analysis of the same series over other dates.</param>
    /// <returns>This period's TCI, TO, FROM and NET less the other's, with standard errors and p-values.</returns>
    /// <exception cref="SpilloverException">
    /// The periods overlap, the series differ, or an estimator is not least squares.
    /// </exception>
    public JackknifeDifference DifferenceFrom(Analysis other)
    {
        Table.Labels.RequireSame(other.Table.Assets, "The other analysis");
        var own = Jackknife();
        var theirs = other.Jackknife();
        if (Returns.Timeline.Dates.Intersect(other.Returns.Timeline.Dates).Any())
        {
            throw new SpilloverException(
                $"The periods {Returns.Timeline.Period} and {other.Returns.Timeline.Period} overlap, so their errors "
                    + "are not independent. Choose periods that share no date."
            );
        }

        return new(own.Less(theirs));
    }
}
