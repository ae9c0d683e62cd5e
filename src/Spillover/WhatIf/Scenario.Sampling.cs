namespace Spillover;

// Weekly and monthly prices, and returns of one sign.
public sealed partial record Scenario
{
    /// <summary>Gets how often a price is taken: at every row, or the last aligned one of each week or month.</summary>
    /// <remarks>Weekly prices are the usual cure for markets that close at different hours.</remarks>
    public Sampling Every { get; init; }

    /// <summary>Gets the part of each return to analyse: all of it, gains, losses, or its size.</summary>
    public ReturnSign Sign { get; init; }

    private void RequireReturnsToSample()
    {
        if (Every != Sampling.Row && UsesVariances)
        {
            throw new SpilloverException(
                $"{Setting.Of(Transform)} measures single days, and {Setting.Every} would drop most of them. "
                    + "Leave one of the two out."
            );
        }

        if (Sign != ReturnSign.Both && (UsesVariances || FurtherTransform is not null))
        {
            throw new SpilloverException(
                $"{Setting.OfScenario(nameof(Sign))} splits returns, and this transform does not give returns. "
                    + "Leave one of the two out."
            );
        }
    }

    private IEnumerable<string> SamplingWarnings(Panel aligned, Panel sampled)
    {
        if (Every == Sampling.Row)
        {
            yield break;
        }

        string period = Wording.Word(Every);
        if (sampled.RowCount == aligned.RowCount)
        {
            yield return $"{Setting.Every} has no effect: the data have at most one row a {period} already.";
        }
        else if (Transform == Transform.None)
        {
            yield return $"{Setting.Every} keeps the last row of each {period}, and adds nothing up. If the values are "
                + $"returns, these are not the {period}s' returns: give prices instead.";
        }
    }
}
