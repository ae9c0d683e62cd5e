using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>The delete-one jackknife of Quenouille and Tukey, over the equations of a VAR. For one thread.</summary>
/// <remarks>
/// With m equations, g a measure and dₖ its change when equation k is left out, the corrected value is
/// g − (m − 1) mean(dₖ), and its variance is (m − 1) times the variance of the dₖ.
/// </remarks>
internal sealed class Jackknife
{
    private readonly Specification specification;
    private readonly int equations;
    private readonly int[] horizons;
    private readonly DirectLayout layout;
    private readonly LeftOutFits fits;
    private readonly DatedTables[] laneTables;
    private readonly double[] whole;
    private readonly double[] leftOut;
    private readonly double[] changes;
    private readonly double[] squaredChanges;
    private readonly int[] everyEquation;
    private int[] chosen = [];

    /// <summary>Prepares for samples of one size.</summary>
    public Jackknife(Specification specification, Labels labels, int rows)
    {
        this.specification = specification;
        equations = rows - specification.Lags;
        everyEquation = [.. Enumerable.Range(0, equations)];
        horizons = [specification.Horizon];
        layout = new(labels.Count);
        fits = LeftOutFits.For(labels.Count, specification.Lags, rows);
        laneTables = [new(labels, Timeline.Numbered(Lane.Width), "Without one equation")];
        TciPulls = new double[equations];
        whole = new double[layout.Length];
        leftOut = new double[layout.Length];
        changes = new double[layout.Length];
        squaredChanges = new double[layout.Length];
    }

    /// <summary>For each equation of the last sample, the change in TCI when it is left out.</summary>
    public double[] TciPulls { get; }

    /// <summary>Refuses an estimator that the jackknife does not suit.</summary>
    public static void RequireSuited(Specification specification)
    {
        if (specification.IsLeastSquares)
        {
            return;
        }

        string reason = specification.Estimator.VariesInTime
            ? "filters the rows in order, so none can be left out"
            : "need not move smoothly when one row is left out, which would make the standard errors wrong";
        string others = specification.Estimator.CanBootstrap ? "the bootstrap or the chance floor" : "the chance floor";
        throw new SpilloverException(
            $"The jackknife, which also finds significant edges, is for least squares. {specification.Name} {reason}. "
                + $"Use least squares, or {others}."
        );
    }

    /// <summary>Corrects the measures of one sample.</summary>
    /// <param name="sample">The rows.</param>
    /// <param name="table">Their table.</param>
    /// <param name="values">Receives the measures, in the order of <see cref="DirectLayout"/>.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="chosen">The equations of a bootstrap draw; null for each equation once.</param>
    /// <exception cref="SpilloverException">The sample cannot be fitted without one of its equations.</exception>
    public void Run(
        Panel sample,
        ReadOnlySpan<double> table,
        Span<JackknifeValue> values,
        CancellationToken cancellation,
        int[]? chosen = null
    )
    {
        this.chosen = chosen ?? everyEquation;
        layout.Write(table, whole);
        Array.Clear(changes);
        Array.Clear(squaredChanges);
        fits.Load(sample.Values, this.chosen);
        for (int batch = 0; batch * Lane.Width < equations; batch++)
        {
            cancellation.ThrowIfCancellationRequested();
            AddBatch(sample, batch);
        }

        for (int i = 0; i < values.Length; i++)
        {
            double meanChange = changes[i] / equations;
            double variance = Math.Max(0, (squaredChanges[i] / equations) - (meanChange * meanChange));
            double bias = (equations - 1) * meanChange;
            values[i] = new(whole[i] - bias, Math.Sqrt((equations - 1) * variance));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBatch(Panel sample, int batch)
    {
        bool lanesDecompose =
            specification.Estimator.RunsInLanes && specification.Identification == Identification.Generalized;
        ulong trusted = fits.Fit(batch);
        if (lanesDecompose)
        {
            trusted &= fits.WriteTables(horizons, laneTables);
        }

        int first = batch * Lane.Width;
        for (int lane = 0; lane < Lane.Width && first + lane < equations; lane++)
        {
            int equation = first + lane;
            if (!Lane.Has(trusted, lane))
            {
                Add(equation, Plainly(sample, equation, fittedLane: null));
            }
            else if (lanesDecompose)
            {
                Add(equation, laneTables[0][lane]);
            }
            else
            {
                Add(equation, Plainly(sample, equation, lane));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int equation, ReadOnlySpan<double> table)
    {
        layout.Write(table, leftOut);
        TciPulls[equation] = leftOut[DirectLayout.Tci] - whole[DirectLayout.Tci];
        for (int i = 0; i < leftOut.Length; i++)
        {
            double change = leftOut[i] - whole[i];
            changes[i] += change;
            squaredChanges[i] += change * change;
        }
    }

    /// <summary>The table without one equation, from the VAR in a lane or else from a fit by QR.</summary>
    private double[] Plainly(Panel sample, int equation, int? fittedLane)
    {
        try
        {
            var model = fittedLane is int lane ? fits.Model(sample.Labels, lane) : FitWithout(sample, equation);
            return specification.Table(model);
        }
        catch (SpilloverException error)
        {
            string row = sample.Timeline.Label(chosen[equation] + specification.Lags);
            throw new SpilloverException($"The jackknife cannot leave out the equation of {row}: {error.Message}");
        }
    }

    private VarModel FitWithout(Panel sample, int equation)
    {
        int[] others = [.. chosen.AsSpan(0, equation), .. chosen.AsSpan(equation + 1)];
        return Equations.Fit(sample, specification.Lags, others);
    }
}
