namespace Spillover.Data;

/// <summary>A number as the paper prints it. Its text also says to how many decimals.</summary>
internal sealed record PrintedFigure(string Where, string AssetSet, string Measure, string Row, string Text)
{
    public static IReadOnlyList<PrintedFigure> All { get; } =
    [.. Embedded.Rows("printed-figures.csv").Skip(1).Select(Parse)];

    public double Value => double.Parse(Text, CultureInfo.InvariantCulture);

    /// <summary>True for a figure that follows neither from moments nor from rolling tables.</summary>
    public bool NeedsRows => Where == "Table 2";

    /// <summary>True when a value rounds to the digits of a printed number.</summary>
    public static bool RoundsTo(double value, string printed)
    {
        int decimals = decimal.Parse(printed, CultureInfo.InvariantCulture).Scale;
        double rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero);
        return rounded == double.Parse(printed, CultureInfo.InvariantCulture);
    }

    public bool Matches(double computed) => RoundsTo(computed, Text);

    private static PrintedFigure Parse(string[] cells) => new(cells[0], cells[1], cells[2], cells[3], cells[4]);
}
