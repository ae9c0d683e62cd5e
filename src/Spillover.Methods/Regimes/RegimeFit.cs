namespace Spillover.Methods;

/// <summary>The two regimes of a Markov-switching VAR, and the chance of each at every date.</summary>
public sealed class RegimeFit : IResult
{
    private static readonly string[] Names = ["Calm", "Turbulent"];
    private static readonly Measure[] ShownMeasures = [Measure.Net, Measure.OutFlow, Measure.ViralCentrality];

    private readonly string provenance;

    internal RegimeFit(Panel returns, RegimeSearch search, Func<VarModel, ConnectednessTable> decompose)
    {
        var rows = returns.Last(search.Data.Equations);
        var best = search.Best;
        int[] calmestFirst = [.. Enumerable.Range(0, Names.Length).OrderBy(k => best.Regressions[k].LogDeterminant)];
        Regime Describe(int found, string name)
        {
            var model = search.Data.ToModel(best.Regressions[found], rows.Assets);
            double stay = found == 0 ? best.Stay.First : best.Stay.Second;
            return new(name, model, decompose(model), stay, best.Chances.Smoothed[found].Average());
        }

        Panel ByDate(double[][] chances, string title) =>
            rows.Measure(Names.Zip(calmestFirst.Select(found => chances[found])), title, [], "probability");

        Regimes = [.. calmestFirst.Zip(Names, Describe)];
        LogLikelihood = best.LogLikelihood;
        Probabilities = ByDate(best.Chances.Smoothed, "Regimes, given the whole sample");
        FilteredProbabilities = ByDate(best.Chances.Filtered, "Regimes, given the rows so far")
            .WithNotes("The parameters behind these probabilities still come from the whole sample.");
        Warnings = [.. search.Warnings(returns), .. Regimes.Where(regime => !regime.Model.IsStable).Select(NotStable)];
        provenance =
            Invariant($"VAR({Regimes[0].Model.Lags}) on {rows.RowCount:N0} equations, {rows.Timeline.Period}. ")
            + Invariant($"The log-likelihood is {LogLikelihood:F2}, ")
            + $"reached from {search.Agreeing} of {search.Climbs.Length} starts.";
    }

    /// <summary>Gets the calm regime, and then the turbulent one.</summary>
    public IReadOnlyList<Regime> Regimes { get; }

    /// <summary>Gets the log-likelihood, with both regimes equally likely at the first equation.</summary>
    public double LogLikelihood { get; }

    /// <summary>
    /// Gets the chance of each regime at each date, given the whole sample: the smoothed probabilities.
    /// </summary>
    public Panel Probabilities { get; }

    /// <summary>
    /// Gets the chance of each regime at each date, given the rows up to it and the whole sample's parameters.
    /// </summary>
    public Panel FilteredProbabilities { get; }

    /// <summary>Gets what could mislead, such as starts that disagree.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Tabulates NET, F_out and Viral Centrality, with the regimes side by side.</summary>
    /// <param name="kernel">The choices behind the source-tracing kernel.</param>
    /// <returns>A row for each asset. NET is in percent, F_out is a probability, and VC counts assets.</returns>
    public ResultTable Roles(KernelOptions? kernel = null)
    {
        AssetRoles[] roles = [.. Regimes.Select(regime => regime.Table.Roles(kernel))];
        AssetValues[] columns =
        [
            .. ShownMeasures.SelectMany(measure =>
                roles.Zip(Names, (role, name) =>
                    role[measure].Named($"{role[measure].Name}, {name.ToLowerInvariant()}")
                )
            ),
        ];
        var rows = columns[0].Assets.Select(object?[] (asset, i) => [asset, .. columns.Select(column => column[i])]);
        string[] headings = ["Asset", .. columns.Select(column => column.Name)];
        return ResultTable
            .FromRows(Probabilities.Caption("Roles in each regime"), headings, rows, decimals: 3)
            .WithNotes(columns.SelectMany(column => column.Notes).Distinct());
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [Overview(), Roles(), .. Regimes.Select(regime => regime.Table.AsTable()), Probabilities.AsTable()];

    /// <summary>Formats the regimes and their roles as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Join(Overview(), Roles());

    private static string NotStable(Regime regime) =>
        $"The VAR of the {regime.Name.ToLowerInvariant()} regime is not stable, so its table depends heavily on the "
        + "horizon. Use returns in place of levels, or a shorter horizon.";

    private ResultTable Overview()
    {
        string[] headings = ["Regime", "Percent of the time", $"Duration, {Probabilities.Step}s", "TCI", "Highest NET"];
        var rows = Regimes.Select(
            object?[] (regime) =>
                [regime.Name, 100 * regime.Share, regime.Duration, regime.Table.Tci, regime.Table.Net.Highest]
        );
        return ResultTable
            .FromRows(Probabilities.Caption("Regimes"), headings, rows, decimals: 2)
            .WithNotes(provenance, "The calm regime has the smaller shocks. Each table treats its regime as lasting.")
            .WithNotes(Warnings.Select(Wording.Warning));
    }
}
