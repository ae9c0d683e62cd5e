using System.Collections;
using Deedle;
using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>One number for each asset, such as NET or Viral Centrality.</summary>
public sealed class AssetValues : IReadOnlyList<double>, IResult
{
    /// <summary>Values this close, relative to their size, are equal but for rounding.</summary>
    private const double Tie = 1e-12;

    /// <summary>Creates a measure of your own.</summary>
    /// <param name="assets">The names. Pass a result's own <c>Assets</c>, and simulated data stay marked so.</param>
    /// <param name="values">One value for each name; NaN where there is none. They are copied.</param>
    /// <param name="name">What the measure is called.</param>
    /// <param name="unit">Its unit, such as "percent".</param>
    /// <exception cref="SpilloverException">There is not one value for each name, or a name comes twice.</exception>
    public AssetValues(IEnumerable<string> assets, IEnumerable<double> values, string name, string unit = "")
        : this(Labels.Of(assets), values.ToArray(), name, unit)
    {
        if (Values.Length != Labels.Count)
        {
            throw new SpilloverException(
                $"'{name}' has {Wording.Count(Values.Length, "value")} for {Wording.Count(Labels.Count, "name")}. "
                    + "Give one value for each name."
            );
        }
    }

    internal AssetValues(Labels labels, double[] values, string name, string unit)
    {
        Labels = labels;
        Values = values;
        Name = name;
        Unit = unit;
    }

    /// <summary>Gets the name of the measure.</summary>
    public string Name { get; }

    /// <summary>Gets the unit, such as "percent" or "probability".</summary>
    public string Unit { get; }

    /// <summary>Gets the assets, in the order of the values.</summary>
    public IReadOnlyList<string> Assets => Labels;

    /// <summary>Gets what a reader must know about how the values came about.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>Gets whether the values come from simulated data, which a title should then say.</summary>
    public bool IsSimulated => Labels.IsSimulated;

    /// <summary>Gets the number of assets.</summary>
    public int Count => Values.Length;

    /// <summary>Gets the asset with the highest value; the first of them in a tie.</summary>
    public string Highest => Labels[Math.Max(0, Array.IndexOf(Ranks().Values, 1))];

    /// <summary>Gets the asset with the lowest value; the first of them in a tie.</summary>
    public string Lowest => Negated.Highest;

    internal Labels Labels { get; }

    internal double[] Values { get; }

    /// <summary>Every asset that ranks first, for a table's cell.</summary>
    internal string Leaders
    {
        get
        {
            var ranks = Ranks();
            string[] first = [.. Assets.Where(asset => ranks[asset] == 1)];
            return first.Length < Count ? string.Join(" = ", first) : "all tie";
        }
    }

    /// <summary>Every asset that ranks last.</summary>
    internal string Laggards => Negated.Leaders;

    internal int? Decimals => Units.Decimals(Unit);

    private AssetValues Negated => new(Labels, Array.ConvertAll(Values, value => -value), Name, Unit);

    /// <summary>Gets the value of the asset at a position.</summary>
    /// <param name="index">The position of the asset, counted from 0.</param>
    public double this[int index] => Values[index];

    /// <summary>Gets the value of a named asset.</summary>
    /// <param name="asset">The name of an asset.</param>
    /// <exception cref="SpilloverException">No asset has this name.</exception>
    public double this[string asset] => Values[Labels.IndexOf(asset)];

    /// <summary>Subtracts one measure from another, matching assets by name.</summary>
    /// <param name="left">The measure to subtract from.</param>
    /// <param name="right">The measure to subtract.</param>
    /// <returns>The difference for each asset on the left; NaN where the right lacks it.</returns>
    public static AssetValues operator -(AssetValues left, AssetValues right) =>
        new(
            left.Labels,
            Dense.Fill(left.Count, i => left[i] - right.OrMissing(left.Labels[i])),
            $"{left.Name} − {right.Name}",
            left.Unit
        );

    /// <summary>Gives the values another name, for a column heading or a legend.</summary>
    /// <param name="name">The new name.</param>
    /// <returns>A copy under that name.</returns>
    public AssetValues Named(string name) => new(Labels, Values, name, Unit) { Notes = Notes };

    /// <summary>Ranks the assets.</summary>
    /// <returns>Each asset's rank: 1 for the highest, and the same rank in a tie.</returns>
    public AssetValues Ranks() => new(Labels, Array.ConvertAll(Values, RankOf), $"Rank of {Name}", Units.Rank);

    /// <summary>Computes Spearman's rank correlation with another measure.</summary>
    /// <param name="other">A measure of the same assets, in any order.</param>
    /// <returns>The correlation, from −1 to 1.</returns>
    /// <exception cref="SpilloverException">The other measure lacks one of these assets.</exception>
    public double Spearman(AssetValues other) => Correlation.Spearman(Values, Assets.Select(asset => other[asset]));

    /// <summary>Computes Pearson's correlation with another measure.</summary>
    /// <param name="other">A measure of the same assets, in any order.</param>
    /// <returns>The correlation, from −1 to 1.</returns>
    /// <exception cref="SpilloverException">The other measure lacks one of these assets.</exception>
    public double Pearson(AssetValues other) => Correlation.Pearson(Values, Assets.Select(asset => other[asset]));

    /// <summary>Copies the values to a Deedle series.</summary>
    /// <returns>A new series, keyed by asset.</returns>
    public Series<string, double> ToSeries() => new(Labels, Values.ToArray());

    /// <summary>Copies the values to a MathNet vector.</summary>
    /// <returns>A new vector, in the order of <see cref="Assets"/>.</returns>
    public Vector<double> ToVector() => Vector<double>.Build.DenseOfArray(Values);

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => Values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    IReadOnlyList<ResultTable> IResult.ToTables() => [ResultTable.ByAsset(Wording.WithUnit(Name, Unit), [this])];

    /// <summary>Formats the values as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal double OrMissing(string asset) => Labels.Has(asset) ? this[asset] : double.NaN;

    private double RankOf(double value)
    {
        int higher = Values.Count(other => other - value > Tie * Math.Abs(other));
        return double.IsNaN(value) ? double.NaN : 1 + higher;
    }
}
