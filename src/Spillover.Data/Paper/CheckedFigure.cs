namespace Spillover.Data;

/// <summary>How a printed figure compares with the computed one.</summary>
public enum FigureStatus
{
    /// <summary>The computed value rounds to the printed digits.</summary>
    Match,

    /// <summary>It does so when computed with a shortcut that the authors seem to have taken.</summary>
    Explained,

    /// <summary>It differs, and is one of the three figures known to differ for no known reason.</summary>
    Open,

    /// <summary>It differs, and should not.</summary>
    Mismatch,

    /// <summary>Without real prices: it follows from the printed Table S5.1, within that table's rounding.</summary>
    Consistent,

    /// <summary>It needs the prices, so its value is only read back from the record. Nothing is claimed for it.</summary>
    Recorded,
}

/// <summary>One of the paper's printed figures beside the computed one.</summary>
public sealed class CheckedFigure
{
    internal CheckedFigure(PrintedFigure source, double computed, FigureStatus status)
    {
        Source = source;
        Computed = computed;
        Status = status;
    }

    /// <summary>Gets the table or section of the paper.</summary>
    public string Where => Source.Where;

    /// <summary>Gets the set of assets: "baseline", "auxiliary", or empty where it does not matter.</summary>
    public string AssetSet => Source.AssetSet;

    /// <summary>Gets what is measured.</summary>
    public string Measure => Source.Measure;

    /// <summary>Gets the asset, the lag, or the row and column of a matrix.</summary>
    public string Row => Source.Row;

    /// <summary>Gets the figure in the paper.</summary>
    public double Printed => Source.Value;

    /// <summary>Gets the figure as computed here, or as recorded where its status says so.</summary>
    public double Computed { get; }

    /// <summary>Gets how the two compare.</summary>
    public FigureStatus Status { get; }

    /// <summary>Gets an explained figure's value with the shortcut; null for any other.</summary>
    public double? AsAuthors { get; internal init; }

    /// <summary>Gets the shortcut that explains the figure; null if it needs none or has none.</summary>
    public string? Shortcut { get; internal init; }

    internal PrintedFigure Source { get; }
}
