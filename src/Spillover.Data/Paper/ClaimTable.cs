namespace Spillover.Data;

/// <summary>Claims about rolling results, each tested under several what-ifs. A row is a what-if.</summary>
public sealed class ClaimTable : IResult
{
    /// <summary>Over several draws, a claim holds if it does in this percentage of them.</summary>
    private const int PercentNeeded = 95;

    private readonly Func<ConnectednessSeries, IReadOnlyDictionary<string, bool>> claims;
    private readonly Func<ConnectednessSeries, IReadOnlyDictionary<string, bool>>? established;
    private readonly Row[] rows;
    private readonly DataSource source;

    /// <summary>Makes a table with no what-if yet.</summary>
    /// <param name="claims">Says of each claim, by its name, whether it holds in the given results.</param>
    public ClaimTable(Func<ConnectednessSeries, IReadOnlyDictionary<string, bool>> claims)
        : this(claims, established: null, [], DataSource.Own) { }

    /// <summary>Makes a table with no what-if yet, which also tells the claims that are beyond sampling error.</summary>
    /// <param name="claims">Says of each claim, by its name, whether it holds in the given results.</param>
    /// <param name="established">
    /// Says of some of the claims whether they are established, as by <see cref="ConnectednessSeries.MeansWithErrors"/>.
    /// </param>
    public ClaimTable(
        Func<ConnectednessSeries, IReadOnlyDictionary<string, bool>> claims,
        Func<ConnectednessSeries, IReadOnlyDictionary<string, bool>> established
    )
        : this(claims, established, [], DataSource.Own) { }

    private ClaimTable(
        Func<ConnectednessSeries, IReadOnlyDictionary<string, bool>> claims,
        Func<ConnectednessSeries, IReadOnlyDictionary<string, bool>>? established,
        Row[] rows,
        DataSource source
    )
    {
        this.claims = claims;
        this.established = established;
        this.rows = rows;
        this.source = source;
    }

    private string[] Names => [.. rows.SelectMany(row => row.Trials[0].Keys).Distinct()];

    /// <summary>Tests the claims under each scenario of a comparison.</summary>
    /// <param name="comparison">The what-ifs, each with rolling results.</param>
    /// <returns>A copy with a further row for each.</returns>
    /// <exception cref="SpilloverException">A scenario has no rolling results.</exception>
    public ClaimTable With(Comparison comparison)
    {
        var table = this;
        foreach (var (name, analysis) in comparison.Names.Zip(comparison.Analyses))
        {
            table = table.With(name, analysis.Rolling);
        }

        return table;
    }

    /// <summary>Tests the claims on the rolling results of one what-if.</summary>
    /// <param name="whatIf">The name of the row.</param>
    /// <param name="results">One set of results, or several draws, in 95% of which a claim must then hold.</param>
    /// <returns>A copy with a further row.</returns>
    /// <exception cref="SpilloverException">No results are given.</exception>
    public ClaimTable With(string whatIf, params IEnumerable<ConnectednessSeries> results)
    {
        List<IReadOnlyDictionary<string, bool>> trials = [];
        var combined = source;
        ConnectednessSeries? last = null;
        foreach (var result in results)
        {
            last = result;
            trials.Add(claims(result));
            combined = DataSources.Of(combined, result.Tci.Labels.Source);
        }

        if (trials.Count == 0)
        {
            throw new SpilloverException($"The what-if '{whatIf}' has no results. Give it at least one.");
        }

        var row = new Row(whatIf, [.. trials]) { Established = trials.Count == 1 ? established?.Invoke(last!) : null };
        return new(claims, established, [.. rows, row], combined);
    }

    /// <summary>Adds a what-if whose claims were tested some other way.</summary>
    /// <param name="whatIf">The name of the row.</param>
    /// <param name="verdicts">Whether each claim holds, by its name.</param>
    /// <returns>A copy with a further row.</returns>
    public ClaimTable With(string whatIf, IReadOnlyDictionary<string, bool> verdicts) =>
        new(claims, established, [.. rows, new(whatIf, [verdicts.ToDictionary()])], source);

    /// <summary>Lists the what-ifs under which a claim fails.</summary>
    /// <param name="claim">The name of the claim.</param>
    /// <returns>Their names, in the order of the rows.</returns>
    /// <exception cref="SpilloverException">No claim has this name.</exception>
    public IReadOnlyList<string> FailsUnder(string claim)
    {
        var names = new Labels(Names);
        string name = names[names.IndexOf(claim)];
        return [.. rows.Where(row => row.Holds(name) == false).Select(row => row.WhatIf)];
    }

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable()];

    /// <summary>Formats the table as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    /// <summary>The table with a tick or a cross in each cell, for a display.</summary>
    internal MarkedTable Marked()
    {
        string[] names = Names;
        return new(this, (row, column) => column == 0 ? null : MarkOf(rows[row], names[column - 1]));
    }

    private static CellMark? MarkOf(Row row, string claim) =>
        row.Holds(claim) switch
        {
            true when row.IsEstablished(claim) == false => new(MarkTone.Neutral, "?", "It holds within sampling error"),
            true => CellMark.Agrees("The claim holds"),
            false => new(MarkTone.Differs, "✗", "The claim fails"),
            null => null,
        };

    private ResultTable ToTable()
    {
        string[] names = Names;
        string title = source.Caption("The claims under each what-if");
        object?[][] cells = [.. rows.Select(row => (object?[])[row.WhatIf, .. names.Select(row.Verdict)])];
        return new(title, ["What if", .. names], cells) { Notes = [.. Notes()] };
    }

    private IEnumerable<string> Notes()
    {
        if (rows.Any(row => row.Trials.Length > 1))
        {
            yield return $"Over several draws, a claim must hold in {PercentNeeded}% of them.";
        }

        if (established is not null)
        {
            yield return "Established: it holds beyond sampling error. Unsure: it holds, but within that error. "
                + "Holds: its error was not tested.";
        }
    }

    private sealed record Row(string WhatIf, IReadOnlyDictionary<string, bool>[] Trials)
    {
        public IReadOnlyDictionary<string, bool>? Established { get; init; }

        /// <summary>Null for a claim that this row did not test.</summary>
        public bool? Holds(string claim) =>
            Trials[0].ContainsKey(claim) ? 100 * Successes(claim) >= PercentNeeded * Trials.Length : null;

        /// <summary>Null for a claim whose error this row did not test.</summary>
        public bool? IsEstablished(string claim) => Established?.ContainsKey(claim) == true ? Established[claim] : null;

        public string Verdict(string claim) =>
            Holds(claim) switch
            {
                null => "not tested",
                _ when Trials.Length > 1 => $"{Successes(claim)} of {Trials.Length}",
                true when IsEstablished(claim) is bool isEstablished => isEstablished ? "established" : "unsure",
                true => "holds",
                false => "fails",
            };

        private int Successes(string claim) => Trials.Count(trial => trial.GetValueOrDefault(claim));
    }
}
