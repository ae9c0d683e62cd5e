using OxyPlot;
using OxyPlot.Axes;

namespace Spillover.Rendering;

/// <summary>Lays out the subplots of a figure, their axes' titles and the legend, for print.</summary>
internal sealed class FigureArtwork
{
    private const double TickRoom = 14;
    private const double TitleRoom = 11;
    private const double HeadingRoom = 12;
    private const double EdgeRoom = 9;
    private const double ColourScaleRoom = 52;

    private readonly Figure figure;
    private readonly Subplot first;
    private readonly PrintLegend legend;

    /// <summary>Left of all cells, for the title that their vertical axes share.</summary>
    private readonly double indent;

    /// <summary>Around each plot area, for the labels of its axes and its heading.</summary>
    private readonly OxyThickness margins;
    private readonly OxySize area;

    private FigureArtwork(Figure figure, double width)
    {
        this.figure = figure;
        first = figure.Subplots[0];
        legend = new(figure, width);
        indent = first.Y.Title.Length > 0 ? TitleRoom : 0;

        double left = 6 + figure.Subplots.Max(WidestVerticalLabel);
        double right = first.Layers.OfType<HeatLayer>().Any() ? ColourScaleRoom : EdgeRoom;
        double areaWidth = ((width - indent) / figure.Columns) - left - right;
        if (areaWidth < 2 * TickRoom)
        {
            throw new SpilloverException($"The figure '{figure.Title}' does not fit this width. Give a greater one.");
        }

        double usualHeight = Math.Min(0.66 * areaWidth, 200);
        double numberedHeight = figure.IsGrid ? Math.Clamp(0.36 * areaWidth, 40, 80) : usualHeight;
        area = new(
            areaWidth,
            first.Y.IsNamed
                ? Math.Max(30, (first.Y.Names.Count > 12 || figure.IsGrid ? 8.5 : 14) * first.Y.Names.Count)
                : numberedHeight
        );

        var bottomAxis = Horizontal(first);
        double bottom = bottomAxis.Angle == 0 ? TickRoom : bottomAxis.WidestLabel + 7;
        margins = new(left, figure.IsGrid ? HeadingRoom : 5, right, bottom);
    }

    private OxySize Cell => new(margins.Left + area.Width + margins.Right, margins.Top + area.Height + margins.Bottom);

    private double GridHeight => figure.Rows * Cell.Height;

    private double HeightWithoutLegend => GridHeight + (first.X.Title.Length > 0 ? TitleRoom : 0);

    /// <param name="figure">The figure.</param>
    /// <param name="width">In points. By default a grid or a heat map takes two columns, and any other one.</param>
    public static Artwork Of(Figure figure, double? width = null)
    {
        bool isWide = figure.Subplots.Count > 1 || figure.Subplots[0].Layers.OfType<HeatLayer>().Any();
        bool hasManyBars = figure.Subplots[0].X is { Kind: AxisKind.Category, Names.Count: > 20 };
        width ??= isWide || hasManyBars ? Artwork.TwoColumns : Artwork.OneColumn;
        var layout = new FigureArtwork(figure, width.Value);
        return new(figure.Title, new(width.Value, layout.HeightWithoutLegend + layout.legend.Height), layout.Draw)
        {
            Notes = [.. layout.Notes()],
        };
    }

    private static Extent RangeOf(Axis axis, Extent? data, double room) =>
        axis.Range ?? (axis.IsNamed ? new(-0.5, axis.Names.Count - 0.5) : (data ?? new(0, 1)).Padded(room));

    private double WidestVerticalLabel(Subplot subplot)
    {
        if (subplot.Y.IsNamed)
        {
            return Vertical(subplot, length: double.MaxValue).WidestLabel;
        }

        // No tick has more digits than an end of the range has when rounded to a twentieth of it.
        var range = VerticalRange(subplot);
        double unit = Math.Pow(10, Math.Floor(Math.Log10(range.Length / 10)));
        double[] ticks = [range.Low, range.Low + unit, range.High - unit, range.High];
        return ticks.Max(tick =>
            PrintFont.Width(PrintAxis.Number(unit * Math.Round(tick / unit)), PrintAxis.LabelSize)
        );
    }

    private Extent VerticalRange(Subplot subplot)
    {
        var data = figure.SharesY ? SharedY : subplot.YExtent;
        var range = RangeOf(subplot.Y, data, room: 0.05);

        // Bars and shaded areas stand on the axis.
        bool isFromZero = subplot.Layers.All(layer => layer is BarLayer or LineLayer { FillsToZero: true });
        return isFromZero && data?.Low == 0 ? range with { Low = 0 } : range;
    }

    private Extent? SharedY => field ??= Extent.Around(figure.Subplots.Select(subplot => subplot.YExtent));

    private Extent? SharedX => field ??= Extent.Around(figure.Subplots.Select(subplot => subplot.XExtent));

    private PrintAxis Vertical(Subplot subplot, double length) =>
        new(subplot.Y, VerticalRange(subplot), AxisPosition.Left, length);

    private PrintAxis Horizontal(Subplot subplot)
    {
        bool hasMarkers = subplot.Layers.Any(layer => layer is LineLayer { HasMarkers: true } or IntervalLayer);
        return new(subplot.X, RangeOf(subplot.X, SharedX, hasMarkers ? 0.05 : 0), AxisPosition.Bottom, area.Width);
    }

    /// <summary>What a caption adds to the title.</summary>
    private IEnumerable<string> Notes()
    {
        if (first.X.Kind == AxisKind.Date && SharedX is { } days)
        {
            yield return Invariant(
                $"By date, from {Axis.TimeAt(days.Low):yyyy-MM-dd} to {Axis.TimeAt(days.High):yyyy-MM-dd}."
            );
        }

        if (first.Layers is [LineLayer { Band: { } band }])
        {
            yield return $"The shade runs from “{band.LowerName}” to “{band.UpperName}”.";
        }
    }

    private void Draw(Canvas canvas, double top)
    {
        foreach (var (cell, subplot) in figure.Subplots.Index())
        {
            var (row, column) = Math.DivRem(cell, figure.Columns);
            var corner = new ScreenPoint(
                indent + (column * Cell.Width) + margins.Left,
                top + (row * Cell.Height) + margins.Top
            );
            var plot = new PrintPlot(subplot, Horizontal(subplot), Vertical(subplot, area.Height));
            plot.Draw(canvas, new(corner, area), margins, figure.Marks, namesMarks: cell == 0);
            string heading = PrintFont.Cut(subplot.Heading ?? "", PrintAxis.TitleSize, area.Width);
            canvas.Text(new(corner.X, corner.Y - 3), heading, PrintAxis.TitleSize);
        }

        DrawTitles(canvas, top);
        legend.Draw(canvas, top + HeightWithoutLegend);
    }

    /// <summary>Each title stands once, in the middle of its side of the whole grid.</summary>
    private void DrawTitles(Canvas canvas, double top)
    {
        const double Size = PrintAxis.TitleSize;
        double across = (figure.Columns * Cell.Width) - margins.Left - margins.Right;
        string below = Fitting(first.X, across);
        double left = indent + margins.Left + ((across - PrintFont.Width(below, Size)) / 2);
        canvas.Text(new(left, top + GridHeight + Size), below, Size);

        double down = GridHeight - margins.Top - margins.Bottom;
        string beside = Fitting(first.Y, down);
        double bottom = top + margins.Top + ((down + PrintFont.Width(beside, Size)) / 2);
        canvas.Text(new(Size, bottom), beside, Size, rotation: -90);

        if (first.Layers.OfType<HeatLayer>().FirstOrDefault() is { } heat)
        {
            string scale = Fitting(first.Y with { Title = heat.Name }, GridHeight);
            double end = top + ((GridHeight + PrintFont.Width(scale, Size)) / 2);
            canvas.Text(new(indent + Cell.Width - 3, end), scale, Size, rotation: -90);
        }
    }

    /// <summary>A title that is too long for its axis gives way to the unit.</summary>
    private static string Fitting(Axis axis, double length)
    {
        bool fits = PrintFont.Width(axis.Title, PrintAxis.TitleSize) <= length;
        return PrintFont.Cut(fits || axis.Unit.Length == 0 ? axis.Title : axis.Unit, PrintAxis.TitleSize, length);
    }
}
