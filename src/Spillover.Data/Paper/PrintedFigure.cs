namespace Spillover.Data;

/// <summary>A number as the paper prints it. Its text also says to how many decimals.</summary>
internal sealed record PrintedFigure(string Where, string AssetSet, string Measure, string Row, string Text)
{
    public static IReadOnlyList<PrintedFigure> All { get; } =
    [.. Embedded.Rows("printed-figures.csv").Skip(1).Select(Parse)];

    public double Value => double.Parse(Text, CultureInfo.InvariantCulture);

    public int Decimals => Text.Length - Text.IndexOf('.') - 1;

    /// <summary>True when a value rounds to the printed digits.</summary>
    public bool Matches(double computed) => Math.Round(computed, Decimals, MidpointRounding.AwayFromZero) == Value;

    private static PrintedFigure Parse(string[] cells) => new(cells[0], cells[1], cells[2], cells[3], cells[4]);
}
