namespace Spillover;

/// <summary>Checks of arguments, and the limits past which work is refused before memory is taken.</summary>
internal static class Require
{
    public const int MaxSeries = 500;
    public const int MaxRows = 2_000_000;
    public const int MaxHorizon = 10_000;
    public const int MaxLags = 250;
    public const double MaxBytes = 4e9;

    public static int InRange(int value, int lowest, int highest, string what)
    {
        if (value < lowest || value > highest)
        {
            throw new SpilloverException(
                Invariant($"{what} is {value}. Choose a whole number from {lowest} to {highest:N0}.")
            );
        }

        return value;
    }

    public static T Defined<T>(T value, string what)
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            throw new SpilloverException($"{what} is {value}. Choose from: {Wording.List(Enum.GetNames<T>())}.");
        }

        return value;
    }

    public static int Horizon(int horizon) => InRange(horizon, 1, MaxHorizon, "The horizon");

    public static int Lags(int lags) => InRange(lags, 1, MaxLags, "The number of lags");

    /// <summary>A number between 0 and 1. The two flags allow the ends themselves.</summary>
    public static double Fraction(double value, string what, bool zero = false, bool one = false)
    {
        bool highEnough = zero ? value >= 0 : value > 0;
        bool lowEnough = one ? value <= 1 : value < 1;
        if (!highEnough || !lowEnough)
        {
            string lower = zero ? "from 0" : "above 0";
            string upper = one ? "up to 1" : "below 1";
            throw new SpilloverException(Invariant($"{what} is {value}. Choose a number {lower} and {upper}."));
        }

        return value;
    }

    public static void Memory(double numbers, string what, string remedy)
    {
        double bytes = numbers * sizeof(double);
        if (bytes > MaxBytes)
        {
            throw new SpilloverException(
                Invariant($"{what} would need about {bytes / 1e9:N1} GB of memory, ")
                    + Invariant($"and the limit is {MaxBytes / 1e9:N0} GB. {remedy}")
            );
        }
    }

    /// <summary>A row-major copy of a matrix that has a row and a column for each name, and only numbers.</summary>
    public static double[] Square(Labels labels, double[,] values, string what)
    {
        int rows = values.GetLength(0);
        int columns = values.GetLength(1);
        if (rows != labels.Count || columns != labels.Count)
        {
            throw new SpilloverException(
                $"{what} has {rows} rows and {columns} columns for {labels.Count} names. "
                    + "Give one row and one column for each name."
            );
        }

        double[] cells = Dense.Flatten(values);
        int bad = Array.FindIndex(cells, value => !double.IsFinite(value));
        if (bad >= 0)
        {
            throw new SpilloverException($"{what} has no number in {labels.Cell(bad)}. Fill that cell in.");
        }

        return cells;
    }
}
