using MathNet.Numerics.Optimization;

namespace Spillover.Methods;

/// <summary>The lowest point that a search found, and whether the search settled there.</summary>
internal sealed record SearchResult(double[] Point, double Cost, bool Converged);

/// <summary>Minimises a likelihood of few parameters with MathNet's Nelder-Mead simplex.</summary>
/// <param name="cost">The function, scaled so that its values are of the order of one.</param>
/// <param name="mostSteps">The evaluations after which one descent gives up.</param>
/// <param name="cancellation">Checked at every evaluation.</param>
internal sealed class SimplexSearch(Func<double[], double> cost, int mostSteps, CancellationToken cancellation)
{
    public const int DefaultSteps = 4000;

    private const int MostRestarts = 6;
    private const double RoughTolerance = 1e-6;
    private const double RoughStep = 0.1;
    private const double FineTolerance = 1e-14;
    private const double FineStep = 0.005;
    private const double NegligibleGain = 1e-10;

    /// <summary>Descends roughly from every start, and then refines the lowest.</summary>
    public SearchResult From(IEnumerable<double[]> starts)
    {
        var best = starts.Select(start => Descend(start, RoughStep, RoughTolerance)).MinBy(found => found.Cost)!;

        // A simplex can flatten and stall, so a point counts as the minimum only when a new simplex finds no better.
        for (int restart = 0; restart < MostRestarts; restart++)
        {
            var refined = Descend(best.Point, FineStep, FineTolerance);
            if (refined.Converged && best.Cost - refined.Cost < NegligibleGain)
            {
                return refined;
            }

            best = refined;
        }

        return best with
        {
            Converged = false,
        };
    }

    private SearchResult Descend(double[] start, double step, double tolerance)
    {
        // MathNet drops its best point when it gives up, so it is kept here.
        var best = new SearchResult(start, double.MaxValue, Converged: false);
        double Evaluate(Vector<double> vertex)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] point = vertex.ToArray();
            double value = cost(point);
            if (value < best.Cost)
            {
                best = new(point, value, Converged: false);
            }

            return double.IsNaN(value) ? double.PositiveInfinity : value;
        }

        try
        {
            var first = Vector<double>.Build.DenseOfArray(start);
            var steps = Vector<double>.Build.Dense(start.Length, step);
            NelderMeadSimplex.Minimum(ObjectiveFunction.Value(Evaluate), first, steps, tolerance, mostSteps);
            return best with { Converged = true };
        }
        catch (MaximumIterationsException)
        {
            return best;
        }
    }
}
