namespace Spillover;

/// <summary>The bootstrap of one sample: resamples it, and estimates each copy as the sample was.</summary>
internal sealed class Resampler
{
    private readonly Specification specification;
    private readonly KernelOptions kernel;
    private readonly BootstrapOptions options;

    /// <summary>Refuses an estimator that cannot be resampled in this way.</summary>
    public Resampler(Specification specification, KernelOptions kernel, BootstrapOptions options)
    {
        if (!specification.Estimator.CanBootstrap)
        {
            throw new SpilloverException(
                "The bootstrap rebuilds the data from one fitted VAR, and this model has no single one. "
                    + "Use another model, or leave the bootstrap out. The chance floor works with any."
            );
        }

        if (options.WholeEquations && !specification.IsLeastSquares)
        {
            throw new SpilloverException(
                $"The bootstrap of whole equations is for least squares: {specification.Name} takes a series, "
                    + "which equations drawn apart do not make. "
                    + $"Leave {Setting.Of<BootstrapOptions>(nameof(options.WholeEquations))} out."
            );
        }

        this.specification = specification;
        this.kernel = kernel;
        this.options = options;
    }

    /// <summary>Refuses a sample that no seed would help.</summary>
    public VarModel RequireResamplable(int rows, VarModel? model)
    {
        if (model?.Errors is null)
        {
            throw new SpilloverException(
                $"The bootstrap draws from the residuals of the fit, and the model from {specification.Name} has none. "
                    + "In the estimator's Fit, build the model with FromSlopes, not with VarModel.FromCoefficients; "
                    + "or use the chance floor, which needs no residuals."
            );
        }

        int longestBlock = Math.Max(1, (rows - model.Lags) / 2);
        Require.InRange(
            options.BlockLength,
            1,
            longestBlock,
            $"The block length for a sample or window of {rows} rows"
        );
        double perDraw = model.Size * ((3.0 * model.Size) + Measures.All.Length);
        Require.Memory(options.Draws * perDraw, "The bootstrap", "Use fewer draws.");
        return model;
    }

    /// <summary>Draws.</summary>
    /// <param name="returns">The sample.</param>
    /// <param name="fitted">Its model.</param>
    /// <param name="table">Its table. If only its significant edges are traced, so are each draw's.</param>
    /// <param name="seed">The seed of this sample's draws.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    public BootstrapResult Run(Panel returns, VarModel? fitted, ConnectednessTable table, int seed, RunControl control)
    {
        var model = RequireResamplable(returns.RowCount, fitted);
        bool significantOnly = table.TracedPercent is not null;
        var drawTable = options.WholeEquations
            ? FromEquations(returns, significantOnly)
            : FromResiduals(returns, model, significantOnly);
        string? explosion = options.WholeEquations || model.IsStable ? null : Explosion(model);
        var draws = Draws.Of(
            "Bootstrap",
            options.Draws,
            control,
            draw => drawTable(Seeds.Stream(seed, draw)),
            explosion
        );

        var series = new ConnectednessSeries(Stack(draws.Results, returns.Labels), kernel, control);
        var doubts = new BootstrapWarnings(specification, options, returns, model);
        string[] unstable = explosion is null || draws.Warnings.Length > 0 ? [] : [$"Bootstrap: {explosion}"];
        return new(table, table.Roles(kernel), series, options, doubts, [.. draws.Warnings, .. unstable]);
    }

    private static string Explosion(VarModel model) =>
        Invariant($"The fitted VAR is not stable (spectral radius {model.SpectralRadius:F3}), ")
        + "so data rebuilt from it explode. Use fewer lags, more rows, returns in place of levels, or another model.";

    private static DatedTables Stack(Drawn[] draws, Labels labels)
    {
        const string Description = "Bootstrap draws";

        var timeline = Timeline.Numbered(draws.Length);
        var traced = draws[0].Traced is null ? null : new DatedTables(labels, timeline, Description);
        var tables = new DatedTables(labels, timeline, Description) { Traced = traced };
        for (int draw = 0; draw < draws.Length; draw++)
        {
            tables.Set(draw, draws[draw].Percent, stable: true);
            traced?.Set(draw, draws[draw].Traced, stable: true);
        }

        return tables;
    }

    private Func<Random, Drawn> FromResiduals(Panel returns, VarModel model, bool significantOnly)
    {
        var rebuilder = new Rebuilder(returns, model, options.BlockLength);
        var refit = specification with { Estimator = specification.Estimator.ForResampling(model) };
        return random =>
        {
            var copy = rebuilder.Draw(random);
            copy.RequireComplete();
            double[] percent = refit.Table(copy);
            return new(percent, significantOnly ? Trace(copy, percent, chosen: null) : null);
        };
    }

    private Func<Random, Drawn> FromEquations(Panel returns, bool significantOnly) =>
        random =>
        {
            int[] chosen = MovingBlocks.Draw(returns.RowCount - specification.Lags, options.BlockLength, random);
            var model = Equations.Fit(returns, specification.Lags, chosen);
            double[] percent = specification.Table(model);
            return new(percent, significantOnly ? Trace(returns, percent, chosen) : null);
        };

    private double[] Trace(Panel sample, double[] percent, int[]? chosen)
    {
        var table = new ConnectednessTable(sample.Labels, percent, "");
        return SignificantEdges.Cells(JackknifeResult.Of(sample, specification, table, RunControl.Default, chosen));
    }

    /// <summary>One draw's table, and the cells that its kernel is built from if those differ.</summary>
    private sealed record Drawn(double[] Percent, double[]? Traced);
}
