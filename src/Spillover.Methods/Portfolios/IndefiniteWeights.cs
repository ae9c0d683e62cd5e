namespace Spillover.Methods;

/// <summary>The weights that minimise w′ M w where M need not be positive definite.</summary>
/// <remarks>
/// The pairwise connectedness index often is not, once two series drive each other strongly. A long-only minimum still
/// exists, but there may be several local ones. Where w′ M w is not convex over a group of assets, some best portfolio
/// leaves one of the group out, so the search tries leaving out each in turn until what remains is convex.
/// </remarks>
internal sealed class IndefiniteWeights
{
    // The search can grow exponentially, so past either limit a date gets no weights.
    private const int MostAssets = 30;
    private const int MostGroups = 500;

    /// <summary>A curvature below this share of the largest is zero but for rounding.</summary>
    private const double LeastCurvature = 1e-10;

    private readonly Matrix<double> matrix;
    private readonly HashSet<int> visited = [];
    private Vector<double>? best;
    private double lowest = double.PositiveInfinity;

    private IndefiniteWeights(Matrix<double> matrix) => this.matrix = matrix;

    /// <summary>The weights; null where there is no minimum, or it cannot be found.</summary>
    public static double[]? Of(Matrix<double>? matrix, WeightRule rule)
    {
        if (matrix is null || !matrix.ForAll(double.IsFinite))
        {
            return null;
        }

        double[]? weights = MinimumWeights.Of(matrix, rule) ?? new IndefiniteWeights(matrix).Find(rule);
        return weights is not null && weights.All(double.IsFinite) ? weights : null;
    }

    private static int[] Without(int[] assets, int asset) => Array.FindAll(assets, other => other != asset);

    private double[]? Find(WeightRule rule)
    {
        int[] all = [.. Enumerable.Range(0, matrix.RowCount)];
        if (rule == WeightRule.Clipped)
        {
            return MinimumWeights.Clipped(MinimumWeights.Stationary(matrix));
        }

        if (rule == WeightRule.Free)
        {
            return IsConvex(all) ? MinimumWeights.Stationary(matrix) : null;
        }

        if (all.Length > MostAssets)
        {
            return IsConvex(all) ? MinimumWeights.LongOnly(matrix) : null;
        }

        Search(all);
        return visited.Count > MostGroups ? null : best?.ToArray();
    }

    private void Search(int[] assets)
    {
        int membership = assets.Sum(asset => 1 << asset);
        if (visited.Count > MostGroups || !visited.Add(membership))
        {
            return;
        }

        if (IsConvex(assets))
        {
            KeepIfLowest(assets);
            return;
        }

        foreach (int asset in NonConvexCore(assets))
        {
            Search(Without(assets, asset));
        }
    }

    private void KeepIfLowest(int[] assets)
    {
        double[] amongThem = MinimumWeights.LongOnly(Matrices.Among(matrix, assets));
        var weights = Vector<double>.Build.DenseOfIndexed(matrix.RowCount, assets.Zip(amongThem));
        double value = weights * matrix * weights;
        if (value < lowest)
        {
            (best, lowest) = (weights, value);
        }
    }

    /// <summary>A group that is not convex, but would be without any one of its members.</summary>
    private int[] NonConvexCore(int[] assets)
    {
        int[] core = assets;
        foreach (int asset in assets)
        {
            int[] smaller = Without(core, asset);
            if (!IsConvex(smaller))
            {
                core = smaller;
            }
        }

        return core;
    }

    /// <summary>True when w′ M w curves upwards however weight is moved among these assets.</summary>
    private bool IsConvex(int[] assets)
    {
        if (assets.Length == 1)
        {
            return true;
        }

        int from = assets[0];
        double Curvature(int i, int j) => matrix[i, j] - matrix[i, from] - matrix[from, j] + matrix[from, from];
        var moves = Matrices.Symmetric(assets.Length - 1, (i, j) => Curvature(assets[i + 1], assets[j + 1]));
        double[] curvatures = [.. moves.Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real)];
        return curvatures.Min() > LeastCurvature * curvatures.Max(Math.Abs);
    }
}
