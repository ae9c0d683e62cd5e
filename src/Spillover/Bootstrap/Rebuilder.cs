namespace Spillover;

/// <summary>Rebuilds the data from their first rows, a fitted VAR, and resampled rows of its residuals.</summary>
internal sealed class Rebuilder
{
    private readonly Panel returns;
    private readonly VarModel model;
    private readonly int blockLength;
    private readonly int equations;
    private readonly double[] residuals;

    /// <summary>Takes a model that has residuals.</summary>
    public Rebuilder(Panel returns, VarModel model, int blockLength)
    {
        this.returns = returns;
        this.model = model;
        this.blockLength = blockLength;
        equations = returns.RowCount - model.Lags;
        residuals = Dense.Fill(equations, model.Size, (row, series) => model.Errors![series][row]);
    }

    /// <summary>One copy, on the dates of the data. Safe on several threads.</summary>
    public Panel Draw(Random random)
    {
        int n = model.Size;
        int lags = model.Lags;
        int[] chosen = MovingBlocks.Draw(equations, blockLength, random);
        double[] values = [.. returns.Values];
        for (int row = 0; row < equations; row++)
        {
            Array.Copy(residuals, chosen[row] * n, values, (lags + row) * n, n);
        }

        model.Propagate(values);
        return returns.Like(returns.Labels, returns.Timeline, values);
    }
}
