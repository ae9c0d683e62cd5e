using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Spillover.Rendering;

/// <summary>One subplot as a model of OxyPlot's.</summary>
internal sealed class PrintPlot
{
    public const double MarkerSize = 1.8;

    private const double PointRadius = 2.2;
    private const int MostHeatColumns = 400;

    private readonly Subplot subplot;
    private readonly PrintAxis x;
    private readonly PrintAxis y;
    private readonly PlotModel model = new()
    {
        Padding = new(0),
        PlotAreaBorderThickness = new(0.5),
        Culture = CultureInfo.InvariantCulture,
    };

    public PrintPlot(Subplot subplot, PrintAxis x, PrintAxis y)
    {
        this.subplot = subplot;
        this.x = x;
        this.y = y;
        model.Axes.Add(x);
        model.Axes.Add(y);
        MarkZero(subplot.X, x, LineAnnotationType.Vertical);
        MarkZero(subplot.Y, y, LineAnnotationType.Horizontal);

        // The leading line is drawn last, on top.
        foreach (var (layer, ink) in Ink.For(subplot).Reverse())
        {
            Add(layer, ink);
        }
    }

    /// <param name="canvas">What to draw on.</param>
    /// <param name="area">The plot area, outside which the axes have their labels.</param>
    /// <param name="margins">The room around it for those labels.</param>
    /// <param name="marks">The events and periods.</param>
    /// <param name="namesMarks">True to write their names too.</param>
    public void Draw(Canvas canvas, OxyRect area, OxyThickness margins, IReadOnlyList<DateMark> marks, bool namesMarks)
    {
        model.PlotMargins = margins;
        IPlotModel plot = model;
        plot.Update(updateData: true);
        plot.Render(canvas, area.Inflate(margins));
        if (model.GetLastPlotException() is { } error)
        {
            throw new SpilloverException($"The chart could not be drawn for print: {error.Message}", error);
        }

        foreach (var mark in marks)
        {
            DrawMark(canvas, area, mark, namesMarks);
        }

        foreach (var points in subplot.Layers.OfType<PointLayer>())
        {
            DrawLabels(canvas, area, points);
        }
    }

    private static IEnumerable<DataPoint> Points(double[] across, double[] up) =>
        across.Zip(up, (a, b) => new DataPoint(a, double.IsFinite(b) ? b : double.NaN));

    private static AreaSeries Area(double[] across, double[] lower, double[] upper, Ink ink)
    {
        // Both edges must break at the same places.
        double[] Where(double[] edge) =>
            Dense.Fill(edge.Length, i => double.IsFinite(lower[i] + upper[i]) ? edge[i] : double.NaN);

        var area = new AreaSeries
        {
            Fill = ink.Shade,
            StrokeThickness = 0,
            MinimumSegmentLength = 0.2,
        };
        area.Points.AddRange(Points(across, Where(upper)));
        area.Points2.AddRange(Points(across, Where(lower)));
        return area;
    }

    private static ScatterSeries Dots(IEnumerable<(double X, double Y)> places)
    {
        var dots = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerFill = OxyColors.Black,
            MarkerSize = PointRadius,
        };
        dots.Points.AddRange(places.Select(place => new ScatterPoint(place.X, place.Y)));
        return dots;
    }

    /// <summary>Separate straight strokes, each from its first point to its second.</summary>
    private static LineSeries Strokes(IEnumerable<(DataPoint From, DataPoint To)> strokes, double width)
    {
        var series = new LineSeries
        {
            Color = OxyColors.Black,
            StrokeThickness = width,
            MinimumSegmentLength = 0,
        };
        series.Points.AddRange(strokes.SelectMany(stroke => new[] { stroke.From, stroke.To, DataPoint.Undefined }));
        return series;
    }

    private void MarkZero(Axis axis, PrintAxis drawn, LineAnnotationType direction)
    {
        if (axis.Kind == AxisKind.Number && drawn.Minimum < 0 && drawn.Maximum > 0)
        {
            var line = new LineAnnotation
            {
                Type = direction,
                Color = OxyColors.Gray,
                LineStyle = LineStyle.Solid,
                StrokeThickness = 0.35,
                Layer = AnnotationLayer.BelowSeries,
            };
            model.Annotations.Add(line);
        }
    }

    private void Add(Layer layer, Ink ink)
    {
        switch (layer)
        {
            case LineLayer line:
                AddLine(line, ink);
                break;
            case BarLayer bars:
                AddBars(bars, ink);
                break;
            case PointLayer points:
                model.Series.Add(Dots(points.Points.Select(point => (point.X, point.Y))));
                break;
            case IntervalLayer { Row: var row, Interval: var ends } interval:
                model.Series.Add(Strokes([(new(ends.Low, row), new(ends.High, row))], width: 1));
                model.Series.Add(Dots([(interval.Estimate, row)]));
                break;
            case RugLayer rug:
                var ticks = rug.X.Zip(rug.Rows, (at, row) =>
                    (new DataPoint(at, row - 0.35), new DataPoint(at, row + 0.35))
                );
                model.Series.Add(Strokes(ticks, width: 0.4));
                break;
            case HeatLayer heat:
                AddHeat(heat);
                break;
            default:
                throw new NotSupportedException($"{layer.GetType().Name} has no drawing for print.");
        }
    }

    private void AddLine(LineLayer line, Ink ink)
    {
        if (line.Band is { } band)
        {
            model.Series.Add(Area(line.X, band.Lower, band.Upper, ink));
        }

        if (line.FillsToZero)
        {
            model.Series.Add(Area(line.X, new double[line.X.Length], line.Y, ink));
        }

        var series = new LineSeries
        {
            Color = ink.Colour,
            Dashes = ink.Dashes,
            StrokeThickness = line.HasMarkers ? 0.9 : 0.55,
            MinimumSegmentLength = 0.2,
            MarkerType = line.HasMarkers ? ink.Marker : MarkerType.None,
            MarkerSize = MarkerSize,
            MarkerFill = ink.Colour,
        };
        series.Points.AddRange(Points(line.X, line.Y));
        model.Series.Add(series);
    }

    private void AddBars(BarLayer bars, Ink ink)
    {
        const double GroupWidth = 0.76;
        double width = GroupWidth / subplot.Layers.Count;
        int rank = subplot.Layers.TakeWhile(layer => !ReferenceEquals(layer, bars)).Count();
        var series = new RectangleBarSeries
        {
            FillColor = ink.Fill,
            StrokeColor = Ink.Outline.Colour,
            StrokeThickness = Ink.Outline.Width,
        };
        foreach (var (category, height) in bars.Heights.Index().Where(bar => double.IsFinite(bar.Item)))
        {
            double left = category - (GroupWidth / 2) + (rank * width);
            series.Items.Add(new(left, 0, left + width, height));
        }

        model.Series.Add(series);
    }

    /// <summary>
    /// The colours run from dark to light, even for signed values: two hues that part at zero look alike in grey.
    /// Columns too thin to see are averaged.
    /// </summary>
    private void AddHeat(HeatLayer heat)
    {
        var scale = new LinearColorAxis { Palette = OxyPalettes.Viridis(64), AxisDistance = 4 };
        PrintAxis.Style(scale, AxisPosition.Right, heat.Scale.Padded(0));

        // OxyPlot takes the width of the bar from this.
        scale.MajorTickSize = 10;
        model.Axes.Add(scale);

        int stride = (int)Math.Ceiling((double)heat.X.Length / MostHeatColumns);
        var cells = new RectangleSeries();
        for (int first = 0; first < heat.X.Length; first += stride)
        {
            int next = Math.Min(first + stride, heat.X.Length);
            double left = first == 0 ? x.Minimum : (heat.X[first - 1] + heat.X[first]) / 2;
            double right = next == heat.X.Length ? x.Maximum : (heat.X[next - 1] + heat.X[next]) / 2;

            // Each cell reaches a little under the next, or viewers show white seams between them.
            double overlap = next == heat.X.Length ? 0 : (x.Maximum - x.Minimum) / (2 * MostHeatColumns);
            foreach (var (row, values) in heat.Rows.Index())
            {
                double[] present = Array.FindAll(values[first..next], double.IsFinite);
                if (present.Length > 0)
                {
                    cells.Items.Add(new(left, right + overlap, row - 0.5, row + 0.5, present.Average()));
                }
            }
        }

        model.Series.Add(cells);
    }

    private void DrawMark(Canvas canvas, OxyRect area, DateMark mark, bool isNamed)
    {
        double left = x.Transform(mark.From.DayNumber);
        if (mark.To is { } to)
        {
            var shade = new OxyRect(left, area.Top, x.Transform(to.DayNumber) - left, area.Height);
            canvas.Box(shade, OxyColor.FromAColor(36, OxyColors.Black));
        }
        else
        {
            canvas.Line([new(left, area.Top), new(left, area.Bottom)], new(OxyColors.Gray, 0.5, [1, 1.5]));
        }

        if (isNamed)
        {
            string name = PrintFont.Cut(mark.Name, PrintAxis.LabelSize, area.Height - 4);
            double bottom = area.Top + 2 + PrintFont.Width(name, PrintAxis.LabelSize);
            bool hasRoomOnLeft = left - area.Left > PrintAxis.LabelSize + 2;
            canvas.Text(
                new(hasRoomOnLeft ? left - 2 : left + PrintAxis.LabelSize, bottom),
                name,
                PrintAxis.LabelSize,
                -90
            );
        }
    }

    private void DrawLabels(Canvas canvas, OxyRect area, PointLayer layer)
    {
        const float Size = (float)PrintAxis.LabelSize;
        var labels = new ScatterLabels(
            new((float)area.Width, (float)area.Height),
            name => new((float)PrintFont.Width(name, Size), Size),
            (float)PointRadius
        );
        var sides = labels.Place(layer.Points, new(x.Minimum, x.Maximum), new(y.Minimum, y.Maximum));
        foreach (var (point, place) in layer.Points.Zip(sides))
        {
            if (place is { } side)
            {
                double width = PrintFont.Width(point.Name, Size);
                double middle = x.Transform(point.X) + (side.Right * (labels.Gap + (width / 2)));
                double baseline = y.Transform(point.Y) - (side.Up * (labels.Gap + (Size / 2))) + (0.35 * Size);
                double left = Math.Max(area.Left + 1, Math.Min(middle - (width / 2), area.Right - width - 1));
                canvas.Text(new(left, baseline), point.Name, Size);
            }
        }
    }
}
