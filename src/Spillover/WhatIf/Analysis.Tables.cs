namespace Spillover;

// An analysis as words and tables.
public sealed partial class Analysis
{
    /// <summary>The data, the model and the unusual choices, in two sentences.</summary>
    internal string Summary
    {
        get
        {
            string period = Returns.Timeline.Period;
            string sample = Invariant($"{Returns.Title}: {Returns.Width} series, {Returns.RowCount:N0} rows, {period}");
            string choices = string.Join("; ", [DescribeModel(), .. Scenario.Departures(Returns.Assets)]);
            return $"{sample}. {choices}.";
        }
    }

    private string CriterionName =>
        Scenario.LagCriterion switch
        {
            Criterion.Aic => "AIC",
            Criterion.HannanQuinn => "HQ",
            _ => "BIC",
        };

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        IResult? rolling = HasRolling ? Rolling : null;
        return [.. FullSampleTables(), .. rolling?.ToTables() ?? []];
    }

    /// <summary>Formats the table, the roles and the rolling means as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString()
    {
        List<object> parts = [Summary, .. FullSampleTables()];
        if (HasRolling)
        {
            parts.Add(Rolling);
        }

        parts.AddRange(Warnings.Select(Wording.Warning));
        return string.Join("\n\n", parts);
    }

    internal ResultTable Totals()
    {
        List<object?[]> rows =
        [
            ["TCI", Table.Tci],
            ["Rescaled TCI (cTCI), × N / (N − 1)", Table.CorrectedTci],
        ];
        if (Groups is not null)
        {
            rows.Add(["External TCI, between groups", Table.ExternalTci(GroupsInUse)]);
            rows.Add(["Internal TCI, within groups", Table.InternalTci(GroupsInUse)]);
        }

        foreach (var (name, band) in BandNames.Zip(Bands))
        {
            rows.Add([$"TCI, {name}", band.Tci]);
            rows.Add([$"Within TCI, {name}", band.WithinTci]);
        }

        return new(Table.Labels.Caption("Total connectedness"), ["Index", "Percent"], rows)
        {
            Decimals = _ => 2,
            Notes = Scenario.Bands is null ? [] : [Scenario.Bands.Explanation(Returns.Step)],
        };
    }

    internal IReadOnlyList<string> BandNames => Scenario.Bands?.NamesFor(Returns) ?? [];

    private List<ResultTable> FullSampleTables()
    {
        List<ResultTable> tables = [Table.ToTable(), Roles.ToTable(), .. Bands.Select(band => band.ToTable())];
        if (Groups is not null)
        {
            tables.Add(Groups.ToTable());
        }

        return [.. tables, Totals(), .. Details?.ToTables() ?? []];
    }

    private string DescribeModel()
    {
        List<string> parts = [Scenario.Estimator.Describe(Lags)];
        if (Scenario.Estimator.VariesInTime)
        {
            parts.Add("whose table is the mean over time");
        }

        if (Model?.Penalty is double penalty)
        {
            parts.Add(Invariant($"penalty {penalty:G3}"));
        }

        if (Scenario.Lags is null)
        {
            parts.Add($"lags by {CriterionName}");
        }

        // A table that rests on no VAR says in its own title whether it has a horizon.
        if (Scenario.Estimator.FitsVar)
        {
            parts.Add($"H = {Scenario.Horizon}");
        }

        return string.Join(", ", parts);
    }
}
