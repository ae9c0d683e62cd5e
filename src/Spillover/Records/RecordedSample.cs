namespace Spillover;

/// <summary>The moments of one order, on the rows after the first few. They are read when first needed.</summary>
internal sealed record RecordedMoments(int Lags, int HeldBack, Lazy<double[]> CrossProducts);

/// <summary>What a record holds of one set of returns.</summary>
/// <param name="Preparation">The choices that made them of the prices, as <see cref="PreparationChoices"/> keeps them.</param>
/// <param name="Series">Their names.</param>
/// <param name="Dates">The dates of their rows.</param>
/// <param name="Title">What they are.</param>
/// <param name="Unit">Their unit.</param>
internal sealed record RecordedSample(
    Lazy<Scenario> Preparation,
    Labels Series,
    Timeline Dates,
    string Title,
    string Unit
)
{
    public required double[] Means { get; init; }

    public required IReadOnlyList<RecordedMoments> Moments { get; init; }

    /// <summary>For each kind of date that alignment lost, the series that lacked it.</summary>
    public required IReadOnlyList<string[]> Gaps { get; init; }

    /// <summary>Why a row depends on later data; null where none does.</summary>
    public string? LookAhead { get; init; }

    public IReadOnlyList<RecordedTables> Rolling { get; init; } = [];

    /// <summary>Results that need the rows, by name.</summary>
    public IReadOnlyDictionary<string, ResultTable> Results { get; init; } = new Dictionary<string, ResultTable>();

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The highest order of a VAR that follows from the moments.</summary>
    public int MostLags => Moments.Max(moments => moments.Lags);

    /// <summary>Why the prices would give other rows than these under a scenario; null if they would give these.</summary>
    /// <returns>The choice that is to blame, as the subject of a sentence.</returns>
    public string? Difference(Scenario scenario, Labels chosen)
    {
        if (chosen.FirstOrDefault(name => !Series.Has(name)) is string absent)
        {
            return $"The series '{absent}' under these choices";
        }

        var asked = PreparationChoices.Of(scenario, chosen);
        if (PreparationChoices.FirstDifference(asked, PreparationChoices.Of(Preparation.Value, chosen)) is { } setting)
        {
            return $"Another choice of {setting}";
        }

        string[] leftOut = [.. Series.Except(chosen)];
        string leavingOut = $"Leaving out {Wording.List(leftOut)}";
        bool regainsShiftedRow = asked.Earlier.Count == 0 && Preparation.Value.Earlier.Count > 0;
        bool regainsDates = Gaps.Any(lacking => !lacking.Any(chosen.Has));
        if (regainsShiftedRow || regainsDates)
        {
            return leftOut.Length == 0
                ? $"Another choice of {Setting.Earlier}"
                : $"{leavingOut}, which brings dates back,";
        }

        // A further transform may mix the series.
        return leftOut.Length > 0 && asked.FurtherTransform is not null ? $"{leavingOut} before the transform" : null;
    }
}
