namespace Spillover;

// A measure of one's own at every date.
public sealed partial class ConnectednessSeries
{
    /// <summary>Computes a per-asset measure of your own at every date.</summary>
    /// <remarks>Values are joined by name. Where a date lacks a name, or has no table, the panel holds NaN.</remarks>
    /// <param name="measure">Such as <c>table => table.NetNetwork().SourceTracingKernel().ExactReach()</c>.</param>
    /// <param name="control">
    /// Without one, the measure is called for one date at a time, in order. With one, it is called on that control's
    /// threads at once and in any order, so it must not change anything that the calls share.
    /// </param>
    /// <returns>One series for each name that the measure gives, in its unit.</returns>
    /// <exception cref="SpilloverException">The measure is null at every date.</exception>
    public Panel Map(Func<ConnectednessTable, AssetValues> measure, RunControl? control = null)
    {
        control ??= RunControl.Default with { Threads = 1 };
        return MapAll(table => [measure(table)], control)[0];
    }

    /// <summary>Several measures from one call a date. The calls run in parallel.</summary>
    internal Panel[] MapAll(Func<ConnectednessTable, AssetValues[]> measures, RunControl? control = null)
    {
        control ??= RunControl.Default;
        var found = new AssetValues[]?[Count];
        control.For("Measures", Count, position =>
        {
            found[position] = tables.IsMissing(position) ? null : measures(Table(position));
        });

        Panel JoinPart(int part) => JoinByName(Array.ConvertAll(found, atDate => atDate?[part]));

        int parts = found.OfType<AssetValues[]>().First().Length;
        return [.. Enumerable.Range(0, parts).Select(JoinPart)];
    }

    private Panel JoinByName(AssetValues?[] byDate)
    {
        AssetValues[] present = [.. byDate.OfType<AssetValues>()];
        if (present.Length == 0)
        {
            throw new SpilloverException("The measure is null at every date. Return an AssetValues from it.");
        }

        var labels = tables.Labels.With(present.SelectMany(values => values.Assets).Distinct());
        Require.Memory((double)Count * labels.Count, "The measure", "Give its values the same names at every date.");
        double[] cells = Dense.Fill(Count, labels.Count, (position, column) =>
            byDate[position]?.OrMissing(labels[column]) ?? double.NaN
        );

        var warnings = new WindowWarnings(tables.Timeline);
        for (int position = 0; position < Count; position++)
        {
            warnings.Add(position, byDate[position]?.Notes ?? []);
        }

        string[] further = [.. warnings.Summary().Except(notes)];
        return AsPanel(labels, cells, present[0].Name, present[0].Unit, further);
    }
}
