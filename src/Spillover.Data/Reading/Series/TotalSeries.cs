namespace Spillover.Data;

/// <summary>Finds the series that are the sum or the mean of others, to the last digit.</summary>
/// <remarks>An index with weights or a divisor is neither, and stays.</remarks>
internal sealed class TotalSeries
{
    public const int DatesJudged = 40;

    /// <summary>The search is quadratic.</summary>
    private const int MostSeries = 2 * Require.MaxSeries;
    private const int MostForAnyChoice = 8;

    private readonly List<Sample> kept;
    private readonly List<(string Name, string Reason)> totals = [];
    private readonly List<string> doubts = [];

    /// <param name="series">Each series in the order of the file, with its values on the same few dates.</param>
    public TotalSeries(IReadOnlyList<(string Name, double[] Values)> series)
    {
        bool canTell = series.Count is >= 3 and <= MostSeries;
        kept = canTell
            ? [.. series.Select(one => new Sample(one.Name, one.Values, RunningTotal.RoundingOf(one.Values)))]
            : [];

        // A total follows its parts, or heads them, or stands among them in the order of the alphabet.
        foreach (var one in kept.ToArray())
        {
            Sample[] before = [.. kept.TakeWhile(other => other != one).Reverse()];
            Judge(one, Runs(before).Concat(AnyChoices(before)), followsParts: true);
        }

        foreach (var one in kept.AsEnumerable().Reverse().ToArray())
        {
            Judge(one, Runs([.. kept.SkipWhile(other => other != one).Skip(1)]), followsParts: false);
        }

        foreach (var one in kept.Skip(1).SkipLast(1).ToArray())
        {
            Judge(one, [Whole([.. kept.Where(other => other != one)])], followsParts: false);
        }
    }

    /// <summary>The totals, each with what it is, such as "the sum of A, B".</summary>
    public IReadOnlyList<(string Name, string Reason)> Totals => totals;

    /// <summary>Warnings on three series of which any may be the derived one.</summary>
    public IReadOnlyList<string> Doubts => doubts;

    /// <summary>Rates that lie within rounding of each other are each other's mean by chance.</summary>
    private static bool StandsOut(Sample one, Sample part)
    {
        double[] gaps = [.. one.Values.Zip(part.Values, (own, other) => Math.Abs(own - other)).Where(double.IsFinite)];
        bool differs = gaps.Most(gap => gap > 2 * (one.Rounding + part.Rounding));
        return differs && one.Values.Where(double.IsFinite).Distinct().Count() >= MajorityVote.EnoughRows;
    }

    private static Candidate Whole(Sample[] parts) => Runs(parts).Last();

    /// <summary>
    /// The first series, the first two, and so on. They share one total, so each is good until the next.
    /// </summary>
    private static IEnumerable<Candidate> Runs(Sample[] series)
    {
        var total = new RunningTotal(series.FirstOrDefault()?.Values.Length ?? 0);
        foreach (var part in series)
        {
            total.Add(part.Values, _ => part.Rounding);
            yield return new(series.Take(total.Parts), total);
        }
    }

    /// <summary>Every subset, where there are few enough to try them all.</summary>
    private static IEnumerable<Candidate> AnyChoices(Sample[] series)
    {
        int subsets = series.Length <= MostForAnyChoice ? 1 << series.Length : 0;
        for (int chosen = 1; chosen < subsets; chosen++)
        {
            yield return Whole([.. series.Where((_, position) => (chosen & (1 << position)) != 0)]);
        }
    }

    private void Judge(Sample one, IEnumerable<Candidate> candidates, bool followsParts)
    {
        bool isHeadedSo = HeadingVocabulary.MentionsTotal(one.Name);
        foreach (var (parts, total) in candidates.Where(candidate => isHeadedSo || candidate.Total.Parts > 1))
        {
            if (
                total.Explains(one.Values, _ => one.Rounding, MajorityVote.NearlyAll) is { } aggregate
                && (isHeadedSo || parts.Any(part => StandsOut(one, part)))
            )
            {
                Record(one, aggregate, [.. parts], isPlain: isHeadedSo || followsParts || total.Parts > 2);
                return;
            }
        }
    }

    /// <summary>A long yield is the sum of the short one and the spread that stand after it.</summary>
    private void Record(Sample one, Aggregate aggregate, Sample[] parts, bool isPlain)
    {
        string names = Wording.List(kept.Intersect(parts).Select(part => part.Name), 4);
        string reason = $"the {Wording.Word(aggregate)} of {names}";
        if (isPlain)
        {
            totals.Add((one.Name, reason));
            kept.Remove(one);
        }
        else
        {
            doubts.Add(
                $"'{one.Name}' is {reason}, so one of the three is no asset. Leave it out with {Setting.Without}."
            );
        }
    }

    /// <summary>Some series that another may be the total of.</summary>
    private sealed record Candidate(IEnumerable<Sample> Parts, RunningTotal Total);

    private sealed class Sample(string name, double[] values, double rounding)
    {
        public string Name => name;

        public double[] Values => values;

        public double Rounding => rounding;
    }
}
