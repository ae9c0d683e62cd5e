namespace Spillover;

/// <summary>Which frequency a length of d rows stands for.</summary>
public enum BandConvention
{
    /// <summary>π / d, as in the literature and in R's packages: d runs from peak to trough, half a cycle.</summary>
    /// <remarks>At an odd horizon H the cut lies at π / d times (H − 1) / H, as it does in R.</remarks>
    Literature,

    /// <summary>2π / d: d is a full cycle, from peak to peak.</summary>
    FullCycle,
}

/// <summary>Bands of frequencies, given by the lengths at which they meet: 5, 20 makes three bands.</summary>
/// <param name="Cuts">The lengths in rows of the data, ascending, above 1 and up to 1,000.</param>
public sealed record FrequencyBands(params IReadOnlyList<double> Cuts)
{
    /// <summary>The step that names assume when there are no data to ask.</summary>
    internal const string UsualStep = "day";

    private const int LongestCut = 1000;

    /// <summary>Gets the lengths at which the bands meet. A frequency on a cut belongs to the shorter band.</summary>
    public IReadOnlyList<double> Cuts { get; } = Checked(Cuts);

    /// <summary>Gets which frequency a length stands for.</summary>
    public BandConvention Convention { get; init; }

    /// <summary>Gets the name of each band for daily data, shortest first.</summary>
    public IReadOnlyList<string> Names => NamesIn(UsualStep);

    /// <summary>Names each band in the data's own step.</summary>
    /// <param name="data">The series that are analysed.</param>
    /// <returns>The names, shortest band first, such as "up to 3 months".</returns>
    public IReadOnlyList<string> NamesFor(Panel data) => NamesIn(data.Step);

    internal IReadOnlyList<string> NamesIn(string step)
    {
        var between = Cuts.Zip(Cuts.Skip(1), (from, to) => Invariant($"{from} to {to} {step}s"));
        return [Invariant($"up to {Cuts[0]} {step}s"), .. between, Invariant($"over {Cuts[^1]} {step}s")];
    }

    /// <summary>What a length means, which every result by band says.</summary>
    internal string Explanation(string step) =>
        Convention == BandConvention.FullCycle
            ? $"A length of d {step}s stands for the frequency 2π/d: a full cycle."
            : $"A length of d {step}s stands for the frequency π/d, as in the literature: half of a full cycle.";

    /// <summary>The spectrum of the responses, by discrete Fourier transform, added up within each band.</summary>
    /// <remarks>The horizon must have passed <see cref="RequireFilled"/>.</remarks>
    internal double[][] Split(VarModel model, int horizon, Identification identification)
    {
        int cells = model.Sigma.Length;
        Require.Memory((double)cells * horizon, "The frequency bands", "Use a shorter horizon.");
        double[][] responses = [.. model.Responses(model.Impact(identification), horizon)];
        double[][] bands = [.. Enumerable.Range(0, Cuts.Count + 1).Select(_ => new double[cells])];
        var circle = Enumerable.Range(0, horizon).Select(step => double.SinCosPi(2.0 * step / horizon)).ToArray();

        var cancellation = RunControl.Default.Cancellation;
        var real = new double[cells];
        var imaginary = new double[cells];
        for (int ordinate = 0; ordinate <= horizon / 2; ordinate++)
        {
            cancellation.ThrowIfCancellationRequested();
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
                double power = (real[cell] * real[cell]) + (imaginary[cell] * imaginary[cell]);
                band[cell] += copies * power;
            }
        }

        model.ScaleRows(bands);
        return bands;
    }

    internal void RequireFilled(int horizon, string step = UsualStep)
    {
        Require.Horizon(horizon);
        if (FirstEmptyBand(horizon) is int empty)
        {
            throw new SpilloverException(
                $"At horizon {horizon} the band '{NamesIn(step)[empty]}' holds no frequency. {HowToFill(horizon)}"
            );
        }
    }

    private static ValueList<double> Checked(IReadOnlyList<double> cuts)
    {
        bool inRange = cuts.Count > 0 && cuts[0] > 1 && cuts[^1] <= LongestCut;
        bool ascending = cuts.Zip(cuts.Skip(1)).All(pair => pair.First < pair.Second);
        if (!inRange || !ascending)
        {
            string given = Wording.List(cuts.Select(cut => Invariant($"{cut}")));
            throw new SpilloverException(
                $"The bands meet at {given}. Give ascending lengths above 1 and up to {LongestCut}, such as 5,20."
            );
        }

        return new(cuts);
    }

    private string HowToFill(int horizon)
    {
        for (int longer = horizon + 1; longer <= Require.MaxHorizon; longer++)
        {
            if (FirstEmptyBand(longer) is null)
            {
                return $"It needs a horizon of at least {longer}; 100 or more is usual.";
            }
        }

        return "No horizon fills it: widen the band.";
    }

    private int? FirstEmptyBand(int horizon)
    {
        var filled = new bool[Cuts.Count + 1];
        for (int ordinate = 0; ordinate <= horizon / 2; ordinate++)
        {
            filled[BandOf(ordinate, horizon)] = true;
        }

        int empty = Array.IndexOf(filled, false);
        return empty < 0 ? null : empty;
    }

    /// <summary>The ordinate's length is span / ordinate; the test is multiplied out to be exact on a cut.</summary>
    private int BandOf(int ordinate, int horizon)
    {
        int span = Convention == BandConvention.FullCycle ? horizon : Math.Max(1, horizon / 2);
        int band = 0;
        while (band < Cuts.Count && span > Cuts[band] * ordinate)
        {
            band++;
        }

        return band;
    }
}
