namespace Spillover;

/// <summary>How shocks that come together are told apart.</summary>
public enum Identification
{
    /// <summary>Pesaran and Shin's generalized decomposition, as in the paper. The order of the series does not matter.</summary>
    Generalized,

    /// <summary>Orthogonal shocks in the order of the series (Diebold and Yilmaz 2009).</summary>
    Cholesky,

    /// <summary>The generalized table with each row scaled to the joint share of all other series (Balcilar, Gabauer and Umar 2021).</summary>
    ExtendedJoint,
}

// From the model to its connectedness.
public sealed partial class VarModel
{
    /// <summary>The forecast-error variance decomposition over the terms h = 0 … horizon − 1, with rows scaled to 100.</summary>
    public ConnectednessTable Connectedness(
        int horizon = 10,
        Identification identification = Identification.Generalized
    ) =>
        new(
            Labels,
            Shares(horizon, identification),
            $"Connectedness, H = {horizon}{identification switch
        {
            Identification.Cholesky => ", Cholesky",
            Identification.ExtendedJoint => ", extended joint",
            _ => "",
        }}"
        )
        {
            Notes = Warnings,
        };

    /// <summary>Joint connectedness (Lastrapes and Wiesen 2021), which counts once what correlated shocks explain together.</summary>
    public JointConnectedness JointConnectedness(int horizon = 10) => new(Connectedness(horizon), JointShares(horizon));

    /// <summary>The connectedness table split by frequency (Baruník and Křehlík 2018), shortest band first. The bands add up to the whole.</summary>
    /// <param name="bands">Where the bands meet.</param>
    /// <param name="horizon">The number of terms, which sets how fine the frequencies are.</param>
    /// <param name="identification">Generalized or Cholesky.</param>
    public IReadOnlyList<ConnectednessTable> ConnectednessByBand(
        FrequencyBands bands,
        int horizon,
        Identification identification = Identification.Generalized
    ) =>
        [
            .. bands
                .Split(this, horizon, identification)
                .Select(
                    (shares, band) =>
                        new ConnectednessTable(Labels, shares, $"Connectedness, {bands.Names[band]}, H = {horizon}")
                ),
        ];

    internal double[] Shares(int horizon, Identification identification)
    {
        RequireNoGivenImpact(identification);
        if (identification == Identification.ExtendedJoint)
        {
            double[] joint = JointShares(horizon);
            var table = Connectedness(horizon);
            var from = table.From;
            return Dense.Fill(Size, Size, (i, j) => i == j ? 100 - joint[i]
                : from[i] > 0 ? table[i, j] * joint[i] / from[i]
                : 0);
        }

        double[] squares = SquaredResponses(Impact(identification), horizon);
        ScaleRows([squares]);
        return squares;
    }

    /// <summary>Scales the parts of a decomposition so that each series' rows add up to 100.</summary>
    internal void ScaleRows(double[][] parts)
    {
        for (int i = 0; i < Size; i++)
        {
            double total = parts.Sum(part => Dense.Sum(part.Row(i, Size)));
            if (!double.IsFinite(total) || total <= 0)
            {
                throw new SpilloverException(
                    $"The forecast variance of '{Labels[i]}' is not a finite, positive number: the VAR is explosive. Use a shorter horizon, or returns in place of levels."
                );
            }

            Array.ForEach(parts, part => Dense.Scale(part.Row(i, Size), 100 / total));
        }
    }

    private double[] SquaredResponses(double[] impact, int horizon)
    {
        var squares = new double[Sigma.Length];
        foreach (double[] response in Responses(impact, horizon))
        {
            for (int cell = 0; cell < squares.Length; cell++)
            {
                squares[cell] += response[cell] * response[cell];
            }
        }

        return squares;
    }

    /// <summary>Given all other shocks, only the series' own is left unknown, with variance 1 / (Σ⁻¹)ᵢᵢ.</summary>
    private double[] JointShares(int horizon)
    {
        double[] factor = CholeskyFactor(),
            orthogonal = SquaredResponses(factor, horizon),
            plain = SquaredResponses(Dense.Identity(Size), horizon);
        var precision = Dense.ToMatrix(Sigma, Size).Cholesky().Solve(Matrix<double>.Build.DenseIdentity(Size));
        return Dense.Fill(Size, i =>
            Math.Max(0, 100 * (1 - (plain[i * (Size + 1)] / precision[i, i] / Dense.Sum(orthogonal.Row(i, Size)))))
        );
    }
}
