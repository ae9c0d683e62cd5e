using OxyPlot;
using OxyPlot.Axes;

namespace Spillover.Rendering;

/// <summary>An axis of a figure as OxyPlot draws it. OxyPlot finds the ticks for numbers, and we do for the rest.</summary>
internal sealed class PrintAxis : LinearAxis
{
    public const double LabelSize = 7;
    public const double TitleSize = 8;

    private const double LongestName = 95;

    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12_000];

    private readonly Dictionary<double, string>? labels;

    /// <param name="axis">The description.</param>
    /// <param name="range">Its two ends.</param>
    /// <param name="position">Its side of the plot.</param>
    /// <param name="length">About how long it is drawn, in points.</param>
    public PrintAxis(Axis axis, Extent range, AxisPosition position, double length)
    {
        Style(this, position, range);
        (StartPosition, EndPosition) = axis.IsReversed ? (1, 0) : (0, 1);
        MinimumMajorStep = axis.HasUnitTicks ? 1 : 0;
        MajorGridlineStyle = axis.IsRuled ? LineStyle.Solid : LineStyle.None;
        MajorGridlineColor = OxyColor.FromRgb(225, 225, 225);
        MajorGridlineThickness = 0.3;
        if (axis.Kind == AxisKind.Number)
        {
            return;
        }

        labels = axis.IsNamed ? NameTicks(axis, position, length) : DateTicks(range, length);

        // OxyPlot reads _{ and ^{ in a label as a formula, unless something stands between them.
        LabelFormatter = value => labels[value].Replace("{", $"{Canvas.Separator}{{", StringComparison.Ordinal);
        bool namesCrowd = axis.IsNamed && labels.Count * (WidestLabel + 3) > length;
        Angle = position == AxisPosition.Bottom && namesCrowd ? -90 : 0;
    }

    /// <summary>The width of the widest name or date; 0 for numbers.</summary>
    public double WidestLabel => labels?.Values.Max(label => (double?)PrintFont.Width(label, LabelSize)) ?? 0;

    /// <summary>The look that all axes share, that of a colour scale too.</summary>
    public static void Style(OxyPlot.Axes.Axis axis, AxisPosition position, Extent range)
    {
        axis.Position = position;
        axis.Minimum = range.Low;
        axis.Maximum = range.High;
        axis.FontSize = LabelSize;
        axis.AxisTickToLabelDistance = 1.5;
        axis.MajorTickSize = 2.5;
        axis.MinorTickSize = 0;
        axis.IntervalLength = position == AxisPosition.Bottom ? 30 : 16;
        axis.LabelFormatter = Number;
    }

    public static string Number(double value) => Invariant($"{value:G6}").Replace('-', '−');

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        base.GetTickValues(out majorLabelValues, out majorTickValues, out _);
        minorTickValues = [];
        if (labels is not null)
        {
            majorLabelValues = [.. labels.Keys];
            majorTickValues = majorLabelValues;
        }
    }

    private static Dictionary<double, string> NameTicks(Axis axis, AxisPosition position, double length)
    {
        bool thins = axis.Kind == AxisKind.Text || position == AxisPosition.Bottom;
        int stride = thins ? (int)Math.Ceiling(axis.Names.Count * LabelSize / length) : 1;
        var labelled = axis.Names.Index().Where(name => name.Index % stride == 0);
        return labelled.ToDictionary(
            name => (double)name.Index,
            name => PrintFont.Cut(name.Item, LabelSize, LongestName)
        );
    }

    /// <summary>The starts of years or months, as many as have room; in a short span, of days or hours.</summary>
    private static Dictionary<double, string> DateTicks(Extent range, double length)
    {
        const double DaysInMonth = 30.44;
        double DaysFor(string format) => range.Length * (PrintFont.Width(format, LabelSize) + 6) / length;
        Dictionary<double, string> Labelled(IEnumerable<double> days, string format) =>
            days.Where(day => day >= range.Low && day <= range.High)
                .ToDictionary(day => day, day => Axis.TimeAt(day).ToString(format, CultureInfo.InvariantCulture));

        if (range.Length < 3 * DaysInMonth)
        {
            string format = range.Length < 2 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd";
            double unit = range.Length < 2 ? 1.0 / 24 : 1;
            double step = unit * Math.Ceiling(DaysFor(format) / unit);
            double first = unit * Math.Ceiling(range.Low / unit);
            return Labelled(
                Enumerable.Range(0, (int)(range.Length / step) + 1).Select(i => first + (i * step)),
                format
            );
        }

        static string FormatOf(int months) => months < 12 ? "yyyy-MM" : "yyyy";
        int months = MonthSteps.FirstOrDefault(step => step * DaysInMonth >= DaysFor(FormatOf(step)), MonthSteps[^1]);
        int firstYear = Axis.TimeAt(Math.Max(0, range.Low)).Year;
        var monthNumbers = Enumerable.Range(12 * firstYear, (int)(range.Length / DaysInMonth) + 14);
        var starts = monthNumbers
            .Where(month => month % months == 0 && month / 12 <= DateOnly.MaxValue.Year)
            .Select(month => (double)new DateOnly(month / 12, (month % 12) + 1, 1).DayNumber);
        return Labelled(starts, FormatOf(months));
    }
}
