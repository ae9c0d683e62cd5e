namespace Spillover;

// From the model to its connectedness.
public sealed partial class VarModel
{
    /// <summary>Computes the forecast error variance decomposition (FEVD).</summary>
    /// <param name="horizon">
    /// The number of steps ahead, H, from 1 to 10,000. At 1 only same-day correlation counts.
    /// </param>
    /// <param name="identification">How shocks are told apart; by default as Pesaran and Shin (1998) do.</param>
    /// <returns>
    /// A table in percent, whose rows add up to 100. A row is the affected asset, a column the source.
    /// </returns>
    /// <exception cref="SpilloverException">
    /// The horizon is out of range, the VAR explodes within it, or the shocks cannot be identified in that way.
    /// </exception>
    public ConnectednessTable Connectedness(
        int horizon = 10,
        Identification identification = Identification.Generalized
    )
    {
        string method = identification switch
        {
            Identification.Cholesky => ", Cholesky",
            Identification.ExtendedJoint => ", extended joint",
            _ => "",
        };
        double[] shares = Shares(horizon, identification);
        return new(Labels, shares, $"Connectedness, H = {horizon}{method}") { Notes = Warnings };
    }

    /// <summary>Computes joint connectedness, which counts once what correlated shocks explain together.</summary>
    /// <remarks>After Lastrapes and Wiesen (2021).</remarks>
    /// <param name="horizon">The number of terms, from 1 to 10,000.</param>
    /// <returns>TO, FROM, NET and their index, in percent.</returns>
    /// <exception cref="SpilloverException">
    /// The horizon is out of range, or the covariance of the shocks has no inverse.
    /// </exception>
    public JointConnectedness JointConnectedness(int horizon = 10) => new(Connectedness(horizon), JointShares(horizon));

    /// <summary>Splits the connectedness table by frequency.</summary>
    /// <remarks>After Baruník and Křehlík (2018).</remarks>
    /// <param name="bands">Where the bands meet.</param>
    /// <param name="horizon">The number of terms, which sets how fine the frequencies are; 100 is usual.</param>
    /// <param name="identification">Generalized or Cholesky.</param>
    /// <returns>A table in percent for each band, shortest first. They add up to the whole.</returns>
    /// <exception cref="SpilloverException">
    /// A band holds no frequency at this horizon, or the identification has no responses.
    /// </exception>
    public IReadOnlyList<ConnectednessTable> ConnectednessByBand(
        FrequencyBands bands,
        int horizon,
        Identification identification = Identification.Generalized
    )
    {
        string step = Sample?.Step ?? FrequencyBands.UsualStep;
        bands.RequireFilled(horizon, step);
        var names = bands.NamesIn(step);
        string[] notes = [bands.Explanation(step), .. Warnings];
        ConnectednessTable Table(double[] shares, int band) =>
            new(Labels, shares, $"Connectedness, {names[band]}, H = {horizon}") { Notes = notes };

        return [.. bands.Split(this, horizon, identification).Select(Table)];
    }

    /// <summary>The cells of the table, in percent.</summary>
    internal double[] Shares(int horizon, Identification identification)
    {
        RequireNoGivenImpact(identification);
        if (identification == Identification.ExtendedJoint)
        {
            return ExtendedJointShares(horizon);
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
            double total = 0;
            foreach (double[] part in parts)
            {
                total += Dense.Sum(part.Row(i, Size));
            }

            if (!double.IsFinite(total) || total <= 0)
            {
                throw new SpilloverException(
                    $"The forecast variance of '{Labels[i]}' is not a finite, positive number: the VAR is explosive. "
                        + "Use a shorter horizon, or returns in place of levels."
                );
            }

            foreach (double[] part in parts)
            {
                Dense.Scale(part.Row(i, Size), 100 / total);
            }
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

    private double[] ExtendedJointShares(int horizon)
    {
        double[] joint = JointShares(horizon);
        var generalized = Connectedness(horizon);
        return Dense.Fill(Size, Size, (i, j) =>
        {
            if (i == j)
            {
                return 100 - joint[i];
            }

            double fromOthers = generalized.From[i];
            return fromOthers > 0 ? generalized[i, j] * joint[i] / fromOthers : 0;
        });
    }

    /// <summary>Given all other shocks, only the series' own is left unknown, with variance 1 / (Σ⁻¹)ᵢᵢ.</summary>
    private double[] JointShares(int horizon)
    {
        double[] toOrthogonalShocks = SquaredResponses(CholeskyFactor(), horizon);
        double[] toUnitShocks = SquaredResponses(Dense.Identity(Size), horizon);
        var precision = Dense.InverseOfCovariance(Sigma, Size);
        return Dense.Fill(Size, i =>
        {
            double forecastVariance = Dense.Sum(toOrthogonalShocks.Row(i, Size));
            double unexplained = toUnitShocks[(i * Size) + i] / precision[i, i];
            return Math.Max(0, 100 * (1 - (unexplained / forecastVariance)));
        });
    }
}
