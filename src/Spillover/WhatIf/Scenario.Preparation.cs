namespace Spillover;

/// <summary>The data of an analysis at each stage.</summary>
/// <param name="Unaligned">The chosen series in the chosen period, on every date that any of them has.</param>
/// <param name="Aligned">The same on the dates that all of them have.</param>
/// <param name="PlainReturns">Their returns, before any sign, further transform or shift.</param>
/// <param name="Returns">What is fitted.</param>
/// <param name="Warnings">What the steps had to say.</param>
internal sealed record PreparedData(
    Panel Unaligned,
    Panel Aligned,
    Panel PlainReturns,
    Panel Returns,
    IReadOnlyList<string> Warnings
);

// From loaded data to the series that are fitted.
public sealed partial record Scenario
{
    /// <summary>True when the series come from more than closes, and are no prices to invert or difference.</summary>
    internal bool UsesVariances => Transform is Transform.Parkinson or Transform.Realized;

    /// <summary>Selects, cuts, aligns, samples, inverts, transforms and shifts, in that order.</summary>
    internal PreparedData Prepare(MarketData data, RunControl? control = null)
    {
        ArgumentNullException.ThrowIfNull(data);
        RequireReturnsToSample();
        var listed = Assets.Count > 0 ? data.Close.Select(Assets) : data.Close;
        var kept = listed.Without(StillIn(listed, Without, data));
        if (kept.Withheld is IRecordedData record)
        {
            // A mistyped name is an error here too.
            _ = StillIn(kept, [.. Invert, .. Earlier], data);
            var recorded = record.ReturnsUnder(this, kept.Labels);
            return new(recorded, recorded, recorded, recorded, Warnings: []);
        }

        var chosen = WithoutSkippedDates(kept.Between(From, To));
        var unaligned = Transform switch
        {
            Transform.Parkinson => data.LogVariances(chosen),
            Transform.Realized => data.LogRealizedVariances(chosen),
            _ => chosen,
        };

        var aligned = unaligned.Align();
        if (aligned.RowCount == 0)
        {
            throw new SpilloverException(
                "The series have no date in common. Leave out those that do not overlap with the rest.\n"
                    + data.Report(unaligned, [])
            );
        }

        var sampled = aligned.Every(Every);
        var returns = UsesVariances ? aligned : ReturnsOf(sampled, data);
        var transformed = Further(returns.WithSign(Sign), control ?? RunControl.Default);
        var shifted = transformed.Earlier(StillIn(transformed, Earlier, data), EarlierBy);
        var notes = FurtherTransform is null ? [] : transformed.Notes;
        string[] warnings =
        [
            .. AbsentSkippedDates(data),
            .. SamplingWarnings(aligned, sampled),
            .. notes.Select(Wording.WithoutWarningStart),
        ];
        return new(unaligned, aligned, returns, shifted, warnings);
    }

    /// <summary>The groups without the members that the scenario leaves out, and without those left empty.</summary>
    internal AssetGroup[] GroupsAmong(Panel returns, MarketData data)
    {
        bool IsLeftOut(string name) =>
            data.Close.Labels.Find(name) is string known ? !returns.Labels.Has(known) : data.WasLeftOut(name);
        var remaining = Groups.Where(group => group.Assets.Count == 0 || !group.Assets.All(IsLeftOut));
        return
        [
            .. remaining.Select(group => new AssetGroup(group.Name, [.. group.Assets.Where(name => !IsLeftOut(name))])),
        ];
    }

    /// <summary>The choices that differ from the usual ones and that no title shows.</summary>
    internal IEnumerable<string> Departures(IReadOnlyList<string> assets)
    {
        string[] inverted = [.. assets.Intersect(Invert, StringComparer.OrdinalIgnoreCase)];
        if (inverted.Length > 0 && !UsesVariances)
        {
            yield return $"{Wording.List(inverted)} inverted";
        }

        if (SkipDates.Count > 0)
        {
            yield return $"{Wording.List(SkipDates.Select(Wording.Iso), 4)} skipped";
        }

        if (Every != Sampling.Row)
        {
            yield return $"the last price of each {Wording.Word(Every)}";
        }

        if (Sign != ReturnSign.Both)
        {
            yield return $"{Wording.Word(Sign)} returns";
        }

        if (Shift(assets) is string shift)
        {
            yield return shift;
        }

        if (SignificantEdges)
        {
            yield return "kernel from significant edges";
        }

        if (Kernel.Closure != Closure.Uniform)
        {
            yield return $"closure '{Kernel.Closure.ToString().ToLowerInvariant()}'";
        }

        if (Kernel.Orientation == Orientation.Forward)
        {
            yield return "forward walk";
        }

        if (Kernel.KeepMagnitude)
        {
            yield return "magnitude kept";
        }

        if (Kernel.Damping != new KernelOptions().Damping)
        {
            yield return Invariant($"damping {Kernel.Damping}");
        }

        if (Kernel.Solver == StationarySolver.PowerIteration)
        {
            yield return "power iteration";
        }
    }

    /// <summary>The choices that were made and change nothing.</summary>
    internal IEnumerable<string> IdleChoices()
    {
        if (Invert.Count > 0 && UsesVariances)
        {
            yield return $"{Setting.OfScenario(nameof(Invert))} has no effect here: "
                + "a price and its reciprocal have the same variance.";
        }

        if (SignificantEdges && (Groups.Count > 0 || Bands is not null))
        {
            yield return $"{Setting.OfScenario(nameof(SignificantEdges))} has no effect "
                + "on groups and frequency bands, which keep every edge.";
        }
    }

    /// <summary>What must be said beside results by date, whose dates suggest that they were known then.</summary>
    internal IEnumerable<string> LookAheadWarnings()
    {
        if (FurtherTransform is { LooksAhead: true })
        {
            yield return $"The rolling results look ahead: the {FurtherTransform.GetType().Name} transform was fitted "
                + "to the whole sample, so later rows shape earlier windows. Read them as history, not as signals; "
                + $"for what was known at a date, end the data there with {Setting.To}.";
        }
    }

    /// <summary>Which of these assets are moved in time, and how far; null when none is.</summary>
    internal string? Shift(IReadOnlyList<string> assets)
    {
        string[] moved = [.. assets.Intersect(Earlier, StringComparer.OrdinalIgnoreCase)];
        if (moved.Length == 0 || EarlierBy == 0)
        {
            return null;
        }

        string direction = EarlierBy < 0 ? "later" : "earlier";
        return $"{Wording.List(moved)} moved {Wording.Count(Math.Abs(EarlierBy), "row")} {direction}";
    }

    /// <summary>A name that the data lack is an error; one that the scenario has left out is not.</summary>
    private static string[] StillIn(Panel panel, IEnumerable<string> names, MarketData data)
    {
        var known = data.Close.Labels;
        var read = names.Where(name => !data.WasLeftOut(name));
        return [.. read.Select(name => known[known.IndexOf(name)]).Where(panel.Labels.Has)];
    }

    private Panel Further(Panel returns, RunControl control)
    {
        if (FurtherTransform is null)
        {
            return returns;
        }

        var transformed = FurtherTransform.Apply(returns, control);
        if (FurtherTransform.LooksAhead)
        {
            transformed = transformed.LookingAhead("the transform was fitted to the whole sample");
        }

        return transformed.MarkedAs(returns.Labels.Source);
    }

    private Panel ReturnsOf(Panel prices, MarketData data)
    {
        string[] inverted = StillIn(prices, Invert, data);
        bool takesRatios = Transform is Transform.Simple or Transform.Log;
        IEnumerable<string> divisors = takesRatios ? prices.Assets : inverted;
        prices.RequirePositive(divisors.Select(prices.Labels.IndexOf), data.Locate);
        return prices.Invert(inverted).Returns(Transform);
    }
}
