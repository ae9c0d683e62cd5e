namespace Spillover.Methods;

/// <summary>Each series' R², split by source and into its contemporaneous and lagged parts.</summary>
public sealed class RSquaredDecomposition : IResult
{
    private readonly Panel returns;
    private readonly double[,] contemporaneous;
    private readonly double[,] lagged;

    internal RSquaredDecomposition(Panel returns, double[][] percentByColumn, string title, RSquaredPart part)
    {
        this.returns = returns;
        int size = returns.Assets.Count;
        contemporaneous = new double[size, size];
        lagged = new double[size, size];
        for (int i = 0; i < size; i++)
        {
            for (int column = 0; column < percentByColumn[i].Length; column++)
            {
                double[,] shares = column < size ? contemporaneous : lagged;
                shares[i, column % size] += percentByColumn[i][column];
            }
        }

        Explained = new(returns.Assets, percentByColumn.Select(row => row.Sum()), "R²", "percent");
        Table = ConnectednessTable.FromPercent(returns.Assets, WholeRows(part)).Named(title);
    }

    /// <summary>
    /// Gets the links between series, in percent. The diagonal holds all the rest, so that each row adds up to 100.
    /// </summary>
    public ConnectednessTable Table { get; }

    /// <summary>Gets what the other series explain within the same row, in percent. The diagonal is zero.</summary>
    public ConnectednessTable Contemporaneous =>
        ConnectednessTable.FromPart(returns.Assets, contemporaneous, "Contemporaneous part of R²");

    /// <summary>Gets what earlier rows explain, in percent. The diagonal holds each series' own lags.</summary>
    public ConnectednessTable Lagged => ConnectednessTable.FromPart(returns.Assets, lagged, "Lagged part of R²");

    /// <summary>Gets each series' R² in percent, which is the sum of its rows in both parts.</summary>
    public AssetValues Explained { get; }

    IReadOnlyList<ResultTable> IResult.ToTables() => Tables();

    /// <summary>Formats both parts as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Join(Tables());

    /// <summary>Rescaling the rows instead would treat a series that is barely explained as wholly explained.</summary>
    private double[,] WholeRows(RSquaredPart part)
    {
        int size = returns.Assets.Count;
        var percent = new double[size, size];
        for (int i = 0; i < size; i++)
        {
            percent[i, i] = 100;
            foreach (int j in Enumerable.Range(0, size).Where(j => j != i))
            {
                percent[i, j] = part switch
                {
                    RSquaredPart.Contemporaneous => contemporaneous[i, j],
                    RSquaredPart.Lagged => lagged[i, j],
                    _ => contemporaneous[i, j] + lagged[i, j],
                };
                percent[i, i] -= percent[i, j];
            }
        }

        return percent;
    }

    private ResultTable[] Tables()
    {
        var (sameRow, earlierRows) = (Contemporaneous, Lagged);
        var rows = returns.Assets.Select(
            object?[] (asset, i) =>
                [asset, Explained[i], sameRow.Net[i], earlierRows.Net[i], sameRow.Net[i] + earlierRows.Net[i]]
        );
        string[] headings = ["Asset", "R²", "Contemporaneous NET", "Lagged NET", "Overall NET"];
        var summary = ResultTable
            .FromRows(returns.Caption("R² and NET by part, percent"), headings, rows, decimals: 2)
            .WithNotes("R² includes each series' own lags, which TCI leaves out.");
        return [summary, sameRow.AsTable(), earlierRows.AsTable()];
    }
}
