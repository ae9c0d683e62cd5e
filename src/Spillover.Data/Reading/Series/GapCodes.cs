using MathNet.Numerics.Statistics;

namespace Spillover.Data;

/// <summary>
/// Finds the numbers that stand for a gap in a series, such as −99.99 or 9999, by how far outside it they lie.
/// </summary>
/// <remarks>
/// Distance alone would take a crash for a gap. A code also repeats exactly, or is one digit over and over.
/// </remarks>
internal static class GapCodes
{
    private const int MostCodesOnEachSide = 3;
    private const double ManyMoves = 15;

    /// <summary>The codes, and the values that may be codes but lie too near to tell.</summary>
    public static (List<double> Codes, List<double> Doubtful) In(double[] values)
    {
        List<Suspect> low = Suspects(values, sign: -1);
        List<Suspect> high = Suspects(values, sign: 1);
        (List<double> Codes, List<double> Doubtful) found = ([], []);
        if (low.Count + high.Count == 0)
        {
            return found;
        }

        double[] suspects = [.. low.Concat(high).Select(suspect => suspect.Value)];
        List<double> rest = [.. values.Where(value => !double.IsNaN(value) && !suspects.Contains(value))];
        var usualMove = new Lazy<double?>(() => UsualLowMove(rest));
        var (lowest, highest) = rest.Count == 0 ? (0, 0) : (rest.Min(), rest.Max());

        // From the inside out, so that a suspect that is a true value widens the range for the next.
        foreach (var suspect in low.AsEnumerable().Reverse().Concat(high.AsEnumerable().Reverse()))
        {
            double distance = Math.Max(lowest - suspect.Value, suspect.Value - highest);
            double ranges = distance / (highest - lowest);

            // A yield may pass zero. A price is many of its usual moves away from that.
            bool isBelowPrices = suspect.Value < 0 && lowest > 0 && distance > ManyMoves * usualMove.Value;
            if (suspect.IsCustomary(lowest) || (suspect.IsCode(ranges, isBelowPrices) && usualMove.Value is not null))
            {
                found.Codes.Add(suspect.Value);
                continue;
            }

            if (suspect is { IsOneDigit: true, Count: > 2 } && ranges > 0.5 && usualMove.Value is not null)
            {
                found.Doubtful.Add(suspect.Value);
            }

            (lowest, highest) = (Math.Min(lowest, suspect.Value), Math.Max(highest, suspect.Value));
        }

        return found;
    }

    /// <summary>The median move in the lowest quarter of a series.</summary>
    /// <returns>Null for a policy rate or a peg, whose own values repeat and may lie far from each other.</returns>
    private static double? UsualLowMove(List<double> values)
    {
        var steps = values.Zip(values.Skip(1), (before, after) => (Level: before, Size: Math.Abs(after - before)));
        var moves = steps.Where(step => step.Size > 0).ToList();
        if (values.Count <= MajorityVote.EnoughRows || 2 * moves.Count < values.Count)
        {
            return null;
        }

        var lowest = moves.OrderBy(move => move.Level).Take(Math.Max(MajorityVote.EnoughRows, moves.Count / 4));
        return lowest.Select(move => move.Size).Median();
    }

    /// <summary>The values at one end that look like codes, the outermost first. A zero is left to the user.</summary>
    private static List<Suspect> Suspects(double[] values, int sign)
    {
        List<Suspect> suspects = [];
        double bound = double.PositiveInfinity;
        while (suspects.Count < MostCodesOnEachSide)
        {
            double extreme = double.NegativeInfinity;
            foreach (double value in values)
            {
                extreme = sign * value > extreme && sign * value < bound ? sign * value : extreme;
            }

            var suspect = Suspect.Of(sign * extreme, values);
            if (suspect.Count == 0 || suspect.Value == 0 || (suspect.Count == 1 && !suspect.IsUnmistakable))
            {
                break;
            }

            suspects.Add(suspect);
            bound = extreme;
        }

        return suspects;
    }

    /// <param name="Value">The number.</param>
    /// <param name="Count">How often it comes.</param>
    /// <param name="Runs">In how many separate stretches.</param>
    private sealed record Suspect(double Value, int Count, int Runs)
    {
        private readonly string digits = string.Concat(Invariant($"{Value}").Where(char.IsAsciiDigit));

        public bool IsOneDigit => digits.Length > 1 && digits.All(digit => digit == digits[0]);

        /// <summary>Nines, four equal digits, or the largest number that some program had.</summary>
        public bool IsUnmistakable =>
            (IsOneDigit && (digits[0] == '9' || digits.Length > 3)) || Math.Abs(Value) >= int.MaxValue;

        public static Suspect Of(double value, double[] values)
        {
            int count = 0;
            int runs = 0;
            for (int row = 0; row < values.Length; row++)
            {
                count += values[row] == value ? 1 : 0;
                runs += values[row] == value && (row == 0 || values[row - 1] != value) ? 1 : 0;
            }

            return new(value, count, runs);
        }

        /// <summary>
        /// Nines from −99 down are codes in any series that keeps clear of them. −99.99 is seldom true even near.
        /// </summary>
        public bool IsCustomary(double lowest) =>
            Value <= -99 && IsOneDigit && digits[0] == '9' && lowest > Value * (double.IsInteger(Value) ? 0.5 : 0.9);

        /// <param name="ranges">Its distance from the other values, in units of their range.</param>
        /// <param name="isBelowPrices">True where it is negative, and they are prices.</param>
        public bool IsCode(double ranges, bool isBelowPrices)
        {
            // A currency that is devalued and then pegged also ends on one far value.
            bool mayBePeg = Value > 0 && Runs == 1 && !IsOneDigit && !IsUnmistakable && Math.Log10(Value) % 1 != 0;
            bool isFar = ranges > (IsOneDigit && Count > 2 ? 1 : 5);
            return isBelowPrices || (isFar && !mayBePeg);
        }
    }
}
