namespace Spillover.Rendering;

/// <summary>Marks of one kind in a subplot. Values are positions along its axes, with NaN for a gap.</summary>
/// <param name="Name">What a legend or a tooltip calls it.</param>
internal abstract record Layer(string Name)
{
    /// <summary>True for what an earlier state showed, which is drawn faintly and has no name.</summary>
    public bool IsFaint { get; private init; }

    /// <summary>The horizontal positions that must be in view.</summary>
    public abstract IEnumerable<double> Xs { get; }

    /// <summary>The vertical positions that must be in view.</summary>
    public abstract IEnumerable<double> Ys { get; }

    public virtual long ValueCount => Xs.Count();

    /// <summary>The layer as a backdrop to a later state; null if it would only confuse.</summary>
    public virtual Layer? Faint() => this with { IsFaint = true };
}

internal sealed record LineLayer(string Name, double[] X, double[] Y, string Colour) : Layer(Name)
{
    /// <summary>In pixels.</summary>
    public double Width { get; init; } = 1.2;

    public bool HasMarkers { get; init; }

    public bool IsDashed { get; init; }

    /// <summary>True to shade the area between the line and zero.</summary>
    public bool FillsToZero { get; init; }

    /// <summary>True for the line that the others are there to explain. A legend names it first.</summary>
    public bool Leads { get; init; }

    /// <summary>An interval around the line, shaded behind it.</summary>
    public Band? Band { get; init; }

    public override IEnumerable<double> Xs => X;

    public override IEnumerable<double> Ys =>
        [.. Y, .. Band?.Lower ?? [], .. Band?.Upper ?? [], FillsToZero ? 0 : double.NaN];

    public override Layer Faint() => (LineLayer)base.Faint()! with { Band = null, FillsToZero = false };
}

/// <summary>The two ends of an interval at each point of a line, and the colour between them.</summary>
internal sealed record Band(string LowerName, double[] Lower, string UpperName, double[] Upper, string Colour);

/// <summary>A bar from zero for each category. The bars of several layers stand side by side.</summary>
/// <param name="Name">The measure.</param>
/// <param name="Heights">One for each category.</param>
/// <param name="Colours">One for each category.</param>
internal sealed record BarLayer(string Name, double[] Heights, string[] Colours) : Layer(Name)
{
    public override IEnumerable<double> Xs => [0, Heights.Length - 1];

    public override IEnumerable<double> Ys => Heights.Append(0);
}

/// <summary>Points that each have a name.</summary>
internal sealed record PointLayer(IReadOnlyList<NamedPoint> Points) : Layer("")
{
    /// <summary>The diameter of a point, in pixels.</summary>
    public int Size { get; init; } = 12;

    public override IEnumerable<double> Xs => Points.Select(point => point.X);

    public override IEnumerable<double> Ys => Points.Select(point => point.Y);
}

internal sealed record NamedPoint(string Name, double X, double Y, string Colour);

/// <summary>An estimate as a point, on a level line from one end of its interval to the other.</summary>
internal sealed record IntervalLayer(string Name, int Row, double Estimate, Extent Interval, string Colour)
    : Layer(Name)
{
    public override IEnumerable<double> Xs => [Interval.Low, Estimate, Interval.High];

    public override IEnumerable<double> Ys => [Row];
}

/// <summary>A short upright stroke at each position, in one of several rows.</summary>
internal sealed record RugLayer(string Name, double[] X, int[] Rows, string Colour) : Layer(Name)
{
    public override IEnumerable<double> Xs => X;

    public override IEnumerable<double> Ys => Rows.Select(row => (double)row);

    public override Layer? Faint() => null;
}

/// <summary>A row of coloured cells for each category.</summary>
/// <param name="Name">What the colours measure, with the unit.</param>
/// <param name="X">The position of each column.</param>
/// <param name="Rows">The values, row by row.</param>
internal sealed record HeatLayer(string Name, double[] X, double[][] Rows) : Layer(Name)
{
    /// <summary>The values at the two ends of the colour scale. With a negative one, the colours part at zero.</summary>
    public Extent Scale { get; init; } = Extent.Of(Rows.SelectMany(row => row)) ?? new(0, 1);

    public bool IsSigned => Scale.Low < 0;

    public override IEnumerable<double> Xs => X;

    public override IEnumerable<double> Ys => [0, Rows.Length - 1];

    public override long ValueCount => (long)X.Length * Rows.Length;

    public override Layer? Faint() => null;
}
