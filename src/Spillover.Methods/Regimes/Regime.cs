namespace Spillover.Methods;

/// <summary>One regime of a Markov-switching VAR.</summary>
public sealed class Regime : IResult
{
    internal Regime(string name, VarModel model, ConnectednessTable table, double stay, double share)
    {
        Name = name;
        Model = model;
        Table = table.Named($"Connectedness in the {name.ToLowerInvariant()} regime");
        Duration = 1 / (1 - stay);
        Share = share;
    }

    /// <summary>
    /// Gets the name: "Calm" for the regime whose shocks' covariance has the smaller determinant, or "Turbulent".
    /// </summary>
    public string Name { get; }

    /// <summary>Gets the VAR that holds while the regime lasts.</summary>
    public VarModel Model { get; }

    /// <summary>Gets the connectedness table, as if the regime lasted over the whole horizon.</summary>
    public ConnectednessTable Table { get; }

    /// <summary>Gets the expected number of rows in one spell: 1 / (1 − the chance of staying).</summary>
    public double Duration { get; }

    /// <summary>Gets the share of the sample spent in the regime, from 0 to 1.</summary>
    public double Share { get; }

    IReadOnlyList<ResultTable> IResult.ToTables() => [Table.AsTable()];

    /// <summary>Formats the table as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => Table.ToString();
}
