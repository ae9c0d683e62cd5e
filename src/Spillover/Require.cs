namespace Spillover;

/// <summary>Checks of arguments, and the limits past which work is refused before memory is taken.</summary>
internal static class Require
{
    public const int MaxSeries = 500;
    public const int MaxRows = 2_000_000;
    public const int MaxHorizon = 10_000;
    public const int MaxLags = 250;
    public const double MaxBytes = 4e9;

    public static int InRange(int value, int lowest, int highest, string what) =>
        value >= lowest && value <= highest
            ? value
            : throw new SpilloverException(
                Invariant($"{what} is {value}. Choose a whole number from {lowest} to {highest:N0}.")
            );

    public static int Horizon(int horizon) => InRange(horizon, 1, MaxHorizon, "The horizon");

    public static int Lags(int lags) => InRange(lags, 1, MaxLags, "The number of lags");

    public static double Fraction(double value, string what, bool zero = false, bool one = false) =>
        (value > 0 || (zero && value == 0)) && (value < 1 || (one && value == 1))
            ? value
            : throw new SpilloverException(
                Invariant(
                    $"{what} is {value}. Choose a number {(zero ? "from" : "above")} 0 and {(one ? "up to" : "below")} 1."
                )
            );

    public static void Memory(double numbers, string what, string remedy)
    {
        double bytes = numbers * sizeof(double);
        if (bytes > MaxBytes)
        {
            throw new SpilloverException(
                Invariant(
                    $"{what} would need about {bytes / 1e9:N1} GB of memory, and the limit is {MaxBytes / 1e9:N0} GB. {remedy}"
                )
            );
        }
    }

    public static double[] Square(Labels labels, double[,] values, string what)
    {
        if (values.GetLength(0) != labels.Count || values.GetLength(1) != labels.Count)
        {
            throw new SpilloverException(
                $"{what} has {values.GetLength(0)} rows and {values.GetLength(1)} columns for {labels.Count} names. Give one row and one column for each name."
            );
        }

        double[] flat = Dense.Flatten(values);
        int bad = Array.FindIndex(flat, value => !double.IsFinite(value));
        return bad < 0
            ? flat
            : throw new SpilloverException($"{what} has no number in {labels.Cell(bad)}. Fill that cell in.");
    }
}
