namespace Spillover;

/// <summary>Which frequency a length of d days stands for.</summary>
public enum BandConvention
{
    /// <summary>π / d, as in the literature and in R's packages: d is the swing from peak to trough, half of a full cycle.</summary>
    Literature,

    /// <summary>2π / d: d is a full cycle, from peak to peak.</summary>
    FullCycle,
}

/// <summary>Bands of frequencies, given by the lengths in days (rows) at which they meet: 5, 20 makes a short, a medium and a long band.</summary>
/// <param name="Cuts">The lengths, ascending.</param>
public sealed record FrequencyBands(params IReadOnlyList<double> Cuts)
{
    /// <summary>The lengths at which the bands meet. A frequency exactly on a cut belongs to the shorter band.</summary>
    public IReadOnlyList<double> Cuts { get; } =
        Cuts.Count > 0
        && Cuts[0] > 1
        && Cuts[^1] <= 1000
        && Cuts.Zip(Cuts.Skip(1)).All(pair => pair.First < pair.Second)
            ? new ValueList<double>(Cuts)
            : throw new SpilloverException(
                $"The bands meet at {Wording.List(Cuts.Select(cut => Invariant($"{cut}")))}. Give ascending lengths above 1 and up to 1000, such as 5,20."
            );

    /// <summary>Which frequency a length stands for.</summary>
    public BandConvention Convention { get; init; }

    /// <summary>The name of each band, shortest first.</summary>
    public IReadOnlyList<string> Names =>
        [
            Invariant($"up to {Cuts[0]} days"),
            .. Cuts.Zip(Cuts.Skip(1), (from, to) => Invariant($"{from} to {to} days")),
            Invariant($"over {Cuts[^1]} days"),
        ];

    /// <summary>The spectrum of the responses, by discrete Fourier transform, added up within each band.</summary>
    internal double[][] Split(VarModel model, int horizon, Identification identification)
    {
        RequireFilled(horizon);
        int cells = model.Sigma.Length;
        Require.Memory((double)cells * horizon, "The frequency bands", "Use a shorter horizon.");
        double[][] responses = [.. model.Responses(model.Impact(identification), horizon)],
            bands = [.. Enumerable.Range(0, Cuts.Count + 1).Select(_ => new double[cells])];
        (double Sin, double Cos)[] circle =
        [
            .. Enumerable.Range(0, horizon).Select(step => double.SinCosPi(2.0 * step / horizon)),
        ];
        double[] real = new double[cells],
            imaginary = new double[cells];
        for (int ordinate = 0; ordinate <= horizon / 2; ordinate++)
        {
            Array.Clear(real);
            Array.Clear(imaginary);
            for (int step = 0; step < horizon; step++)
            {
                var (sin, cos) = circle[ordinate * step % horizon];
                Dense.AddScaled(real, cos, responses[step]);
                Dense.AddScaled(imaginary, sin, responses[step]);
            }

            // All but the slowest and the fastest ordinate stand for their mirror images too.
            double copies = ordinate == 0 || 2 * ordinate == horizon ? 1 : 2;
            double[] band = bands[BandOf(ordinate, horizon)];
            for (int cell = 0; cell < cells; cell++)
            {
                band[cell] += copies * ((real[cell] * real[cell]) + (imaginary[cell] * imaginary[cell]));
            }
        }

        model.ScaleRows(bands);
        return bands;
    }

    internal void RequireFilled(int horizon)
    {
        if (EmptyBand(Require.Horizon(horizon)) is int empty)
        {
            int needed = Enumerable
                .Range(horizon, Require.MaxHorizon - horizon + 1)
                .FirstOrDefault(longer => EmptyBand(longer) is null);
            throw new SpilloverException(
                $"At horizon {horizon} the band '{Names[empty]}' holds no frequency. "
                    + (
                        needed > 0
                            ? $"It needs a horizon of at least {needed}; 100 or more is usual."
                            : "No horizon fills it: widen the band."
                    )
            );
        }
    }

    private int? EmptyBand(int horizon) =>
        Enumerable
            .Range(0, Cuts.Count + 1)
            .Except(Enumerable.Range(0, (horizon / 2) + 1).Select(ordinate => BandOf(ordinate, horizon)))
            .Cast<int?>()
            .FirstOrDefault();

    /// <summary>The ordinate's length is span / ordinate; the comparison is multiplied out to be exact on a cut.</summary>
    private int BandOf(int ordinate, int horizon)
    {
        int span = Convention == BandConvention.FullCycle ? horizon : Math.Max(1, horizon / 2),
            band = 0;
        while (band < Cuts.Count && span > Cuts[band] * ordinate)
        {
            band++;
        }

        return band;
    }
}
