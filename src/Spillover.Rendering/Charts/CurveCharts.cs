namespace Spillover.Rendering;

/// <summary>The ways to draw series along an axis.</summary>
internal static class CurveCharts
{
    private const string BandColour = "rgba(110,140,190,0.28)";
    private const int MostLines = 12;
    private const int MostPanels = 64;
    private const int LongestAxisTitle = 36;

    /// <summary>One chart while its lines can be told apart, then a grid, and for very many a heat map.</summary>
    public static Figure Fitting(Curves curves, bool sharedAxis = true)
    {
        if (curves.Count > MostPanels)
        {
            return HeatMap(curves, null);
        }

        bool fewPoints = curves.AreShort && curves.Count <= MostLines;
        bool comparable = sharedAxis && (fewPoints || curves.Kind == SeriesKind.Variants);
        bool fitsOne = curves.IsBand || curves.Count == 1 || comparable;
        return fitsOne ? Lines(curves, null) : Panels(curves, null, sharedAxis);
    }

    public static Figure Lines(Curves curves, string? title)
    {
        var lines = curves.IsBand ? [curves.BandedLine(BandColour)] : curves.Series.Select(curves.Line);
        return Holding([.. lines], curves, title);
    }

    /// <summary>Each scenario's rolling TCI on its own dates, so that a weekly line is whole beside a daily one.</summary>
    public static Figure RollingTci(Comparison comparison)
    {
        Curves[] each = [.. comparison.Analyses.Select(analysis => Curves.Of(analysis.Rolling.Tci))];
        LineLayer LineOf(Curves tci, int position) =>
            tci.Line(0) with
            {
                Name = comparison.Names[position],
                Colour = Palette.Nth(position),
            };
        return Holding([.. each.Select(LineOf)], each[0], "Rolling TCI");
    }

    /// <summary>Some layers between the axes that suit these series.</summary>
    public static Figure Holding(IReadOnlyList<Layer> layers, Curves curves, string? title)
    {
        var figure = Figure.Of(
            curves.Source.Caption(title ?? curves.Title),
            curves.Keys.Axis,
            ValueAxis(curves),
            layers
        );
        return figure with { HasLegend = layers.Count > 1 };
    }

    public static Figure Panels(Curves curves, string? title, bool sharedAxis)
    {
        Subplot CellOf(int series)
        {
            var line = curves.Line(series);
            line = line with
            {
                Colour = curves.Kind is SeriesKind.Assets or SeriesKind.Variants ? line.Colour : Palette.Neutral,
                FillsToZero = curves.Kind == SeriesKind.DirectedPairs,
            };
            return new(curves.Keys.Axis, ValueAxis(curves), [line]) { Heading = line.Name };
        }

        string caption = curves.Source.Caption(title ?? Wording.WithUnit(curves.Title, curves.Unit));
        return new(caption, [.. curves.Series.Select(CellOf)])
        {
            Columns = curves.Count switch
            {
                1 => 1,
                <= 10 => 2,
                <= 24 => 3,
                _ => 4,
            },
            RowHeight = curves.Count > 10 ? 125 : 165,
            SharesY = sharedAxis,
        };
    }

    public static Figure HeatMap(Curves curves, string? title)
    {
        double[][] rows = [.. curves.Series.Select(curves.Values)];
        var cells = new HeatLayer(Wording.WithUnit(curves.Title, curves.Unit), curves.Keys.Positions, rows);
        var names = Axis.Categories(curves.Names) with { Unit = curves.Unit };
        var figure = Figure.Of(curves.Source.Caption(title ?? curves.Title), curves.Keys.Axis, names, [cells]);
        return figure with { RowHeight = Math.Max(252, 12 + (16 * curves.Count)) };
    }

    /// <summary>For each asset, a row of marks for each indicator on the dates where it holds.</summary>
    public static Figure Timelines(string title, Panel[] indicators)
    {
        var first = indicators[0];
        var keys = KeyAxis.Of(first.Timeline);
        var dates = keys.Axis with { Range = first.RowCount > 1 ? Extent.Of(keys.Positions) : null };
        var rows = Axis.Categories(Array.ConvertAll(indicators, indicator => indicator.Title)) with
        {
            Range = new(-0.5, indicators.Length - 0.5),
            IsReversed = true,
            IsRuled = true,
        };
        var cells = first.Assets.Select(asset => new Subplot(dates, rows, [Rug(indicators, asset)])
        {
            Heading = asset,
        });
        return new(first.Labels.Caption(title), [.. cells]) { RowHeight = 52 + (15 * indicators.Length) };
    }

    private static Axis ValueAxis(Curves curves)
    {
        var axis = Axis.Measuring(curves.Title, curves.Unit);
        return axis.Title.Length <= LongestAxisTitle ? axis : axis with { Title = curves.Unit };
    }

    private static RugLayer Rug(Panel[] indicators, string asset)
    {
        List<double> days = [];
        List<int> rows = [];
        foreach (var (row, indicator) in indicators.Index())
        {
            foreach (var (position, _) in indicator[asset].Index().Where(value => value.Item == 1))
            {
                days.Add(indicator.Timeline.Dates[position].DayNumber);
                rows.Add(row);
            }
        }

        return new(asset, [.. days], [.. rows], Palette.Of(asset));
    }
}
