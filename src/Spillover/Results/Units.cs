namespace Spillover;

internal static class Units
{
    public const string Percent = "percent";
    public const string Points = "percentage points";
    public const string Probability = "probability";
    public const string Assets = "assets reached";
    public const string Rank = "1 is highest";
    public const string Indicator = "1 where it holds";

    public static int? Decimals(string unit) =>
        unit switch
        {
            Percent or Points => 2,
            Probability or Assets => 3,
            Rank or Indicator => 0,
            _ => null,
        };
}
