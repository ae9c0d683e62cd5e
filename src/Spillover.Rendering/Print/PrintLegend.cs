using OxyPlot;

namespace Spillover.Rendering;

/// <summary>A key under a figure, in as many rows as it needs. OxyPlot's cannot tell its height beforehand.</summary>
internal sealed class PrintLegend
{
    private const double RowHeight = 10;
    private const double SampleWidth = 20;
    private const double Gap = 3;
    private const double Indent = 4;

    private readonly List<(Layer Layer, Ink Ink, string Name, double Left, int Row)> entries = [];

    public PrintLegend(Figure figure, double width)
    {
        double left = Indent;
        int row = 0;
        foreach (var (layer, ink) in figure.HasLegend ? Ink.For(figure.Subplots[0]) : [])
        {
            string name = PrintFont.Cut(layer.Name, PrintAxis.LabelSize, width - Indent - SampleWidth - Gap);
            double needed = SampleWidth + Gap + PrintFont.Width(name, PrintAxis.LabelSize);
            if (left > Indent && left + needed > width)
            {
                left = Indent;
                row++;
            }

            entries.Add((layer, ink, name, left, row));
            left += needed + (3 * Gap);
        }

        Height = entries.Count == 0 ? 0 : ((row + 1) * RowHeight) + Gap;
    }

    public double Height { get; }

    public void Draw(Canvas canvas, double top)
    {
        foreach (var (layer, ink, name, left, row) in entries)
        {
            var sample = new OxyRect(left, top + Gap + (row * RowHeight), SampleWidth, RowHeight - Gap);
            DrawSample(canvas, sample, layer, ink);
            canvas.Text(new(sample.Right + Gap, sample.Bottom - 1), name, PrintAxis.LabelSize);
        }
    }

    private static void DrawSample(Canvas canvas, OxyRect box, Layer layer, Ink ink)
    {
        if (layer is not LineLayer line)
        {
            canvas.Box(box, ink.Fill, Ink.Outline);
            return;
        }

        if (line.Band is not null)
        {
            canvas.Box(box, ink.Shade);
        }

        canvas.Line([new(box.Left, box.Center.Y), new(box.Right, box.Center.Y)], new(ink.Colour, 0.9, ink.Dashes));
        if (line.HasMarkers)
        {
            const EdgeRenderingMode Smooth = EdgeRenderingMode.Automatic;
            canvas.DrawMarker(box.Center, ink.Marker, null, PrintPlot.MarkerSize, ink.Colour, ink.Colour, 0, Smooth);
        }
    }
}
