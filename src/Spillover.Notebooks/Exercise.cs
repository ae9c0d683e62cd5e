namespace Spillover.Notebooks;

/// <summary>Checks a student's answer in the notebook. It never throws, so an unfinished notebook still runs to its end.</summary>
public static class Exercise
{
    /// <summary>Says whether an answer is right and, if it is a known mistake, what went wrong.</summary>
    /// <param name="answer">The student's number; NaN until it is filled in.</param>
    /// <param name="expected">The right number.</param>
    /// <param name="hint">What to say to any other wrong answer.</param>
    /// <param name="mistakes">The numbers that common mistakes give, each with its own hint. A wrong unit or sign needs no entry.</param>
    public static View Check(double answer, double expected, string hint, params (double Value, string Hint)[] mistakes)
    {
        // An answer may be rounded to three digits, but a count that is off by one is wrong.
        bool Near(double value) =>
            Math.Abs(answer - value)
            <= 1e-9 + Math.Min(0.5, 0.5 * Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 2));
        (double Value, string Hint)[] known =
        [
            .. mistakes,
            (expected / 100, "That is a share, and the question asks for percent."),
            (expected * 100, "That is in percent, and the question asks for a share."),
            (-expected, "The size is right and the sign is not: check what is subtracted from what."),
        ];
        bool rounded = !double.IsInteger(expected) && Math.Abs(answer - expected) <= 0.02 * Math.Abs(expected);
        var (kind, text) =
            double.IsNaN(answer)
                ? ("open", "Not answered yet. Replace double.NaN with your answer, and run the cell again.")
            : Near(expected) ? ("right", Invariant($"Correct: {answer:0.####}."))
            : (
                "wrong",
                Invariant(
                    $"Not yet: {answer:0.####}. {known.Where(mistake => Near(mistake.Value)).Select(mistake => mistake.Hint).FirstOrDefault(rounded ? $"That is close. Give three digits; if you did: {hint}" : hint)}"
                )
            );
        return new(Markup.Callout(kind, text), text);
    }
}
