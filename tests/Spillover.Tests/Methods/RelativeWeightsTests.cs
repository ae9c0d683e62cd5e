using MathNet.Numerics.LinearAlgebra;
using Spillover.Methods;

namespace Spillover.Tests;

public class RelativeWeightsTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(0.3, 2)]
    [InlineData(1e-4, 50)]
    [InlineData(1e-15, 500)]
    public void The_quadrature_gives_the_inverse_root_across_its_interval(double lowest, double highest)
    {
        var nodes = RootQuadrature.Nodes(lowest, highest);
        double[] points = Dense.Fill(41, i => lowest * Math.Pow(highest / lowest, i / 40.0));

        var ratios = points.Select(point => Math.Sqrt(point) * nodes.Sum(node => node.Weight / (point + node.Shift)));

        Close(points.Select(_ => 1.0), ratios, 1e-13);
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(7, 1)]
    [InlineData(30, 0.1)]
    [InlineData(5, 1e-3)]
    public void One_decomposition_gives_the_weights_of_a_square_root_for_each_regression(int series, double ownPart)
    {
        var noise = Samples.Noise(series + 1, rows: 3 * series + 10);
        var sharing = noise.Change((row, _, own) => noise[row, series] + (ownPart * own));
        double[][] columns = [.. Enumerable.Range(0, series).Select(sharing.Column)];
        var correlations = Correlations.Of(columns, CorrelationKind.Pearson);

        double[][] weights = RelativeWeights.Of(correlations, series);

        Assert.All(Enumerable.Range(0, series), target => Close(Plainly(correlations, target), weights[target], 1e-8));
    }

    private static List<double> Plainly(Matrix<double> correlations, int target)
    {
        var withoutTarget = correlations.RemoveRow(target);
        var eigen = withoutTarget.RemoveColumn(target).Evd(Symmetricity.Symmetric);
        var root = eigen.EigenVectors * eigen.D.PointwiseSqrt() * eigen.EigenVectors.Transpose();
        var loadings = root.Solve(withoutTarget.Column(target));
        List<double> percent = [.. 100 * root.PointwisePower(2) * loadings.PointwisePower(2)];
        percent.Insert(target, 0);
        return percent;
    }
}
