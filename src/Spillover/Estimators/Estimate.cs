namespace Spillover;

/// <summary>What an estimator found in one sample.</summary>
/// <param name="Table">The connectedness table, whose rows add up to 100.</param>
public sealed record Estimate(ConnectednessTable Table)
{
    /// <summary>Gets the VAR behind the table, if there is one.</summary>
    public VarModel? Model { get; init; }

    /// <summary>Gets further results of the fit, which reports and exports carry beside the table.</summary>
    public IResult? Details { get; init; }

    /// <summary>Gets what about this fit could mislead, such as that it did not converge.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The estimate under the data's own labels, which carry the mark of simulated data.</summary>
    internal Estimate Describing(Panel returns, string estimator)
    {
        if (Table.Labels == returns.Labels)
        {
            return this;
        }

        returns.Labels.RequireSame(Table.Assets, $"The table from {estimator}");
        var relabelled = new ConnectednessTable(returns.Labels, Table.Percent, Table.Title) { Notes = Table.Notes };
        return this with { Table = relabelled };
    }
}
