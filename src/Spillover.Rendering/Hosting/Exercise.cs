using Spillover.Rendering;

namespace Spillover.Notebooks;

/// <summary>
/// Checks a student's answer in the notebook. It never throws, so an unfinished notebook still runs to its end.
/// </summary>
public static class Exercise
{
    private const double CloseShare = 0.02;

    /// <summary>Says whether an answer is right and, if it is a known mistake, what went wrong.</summary>
    /// <param name="answer">The student's number; NaN until it is filled in.</param>
    /// <param name="expected">The right number.</param>
    /// <param name="hint">What to say to any other wrong answer.</param>
    /// <param name="mistakes">
    /// The numbers that common mistakes give, each with its own hint. A wrong unit or sign needs no entry.
    /// </param>
    /// <returns>A view of the verdict, with a hint for a wrong answer.</returns>
    public static View Check(double answer, double expected, string hint, params (double Value, string Hint)[] mistakes)
    {
        if (double.IsNaN(answer))
        {
            const string Open = "Not answered yet. Replace double.NaN with your answer, and run the cell again.";
            return Verdict("open", Open, answer);
        }

        if (Agrees(answer, expected))
        {
            return Verdict("right", Invariant($"Correct: {answer:0.####}."), answer, expected);
        }

        return Verdict(
            "wrong",
            Invariant($"Not yet: {answer:0.####}. {Advice(answer, expected, hint, mistakes)}"),
            answer
        );
    }

    private static string Advice(double answer, double expected, string hint, (double Value, string Hint)[] mistakes)
    {
        (double Value, string Hint)[] known =
        [
            .. mistakes,
            (expected / 100, "That is a share, and the question asks for percent."),
            (expected * 100, "That is in percent, and the question asks for a share."),
            (-expected, "The size is right and the sign is not: check what is subtracted from what."),
        ];
        foreach (var mistake in known)
        {
            if (Agrees(answer, mistake.Value))
            {
                return mistake.Hint;
            }
        }

        bool isClose = !double.IsInteger(expected) && Math.Abs(answer - expected) <= CloseShare * Math.Abs(expected);
        return isClose ? $"That is close. Give three digits; if you did: {hint}" : hint;
    }

    /// <summary>An answer may be rounded to three digits, but a count that is off by one is wrong.</summary>
    internal static bool Agrees(double answer, double value)
    {
        double thirdDigit = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 2);
        double rounding = Math.Min(0.5, 0.5 * thirdDigit);
        return Math.Abs(answer - value) <= rounding + 1e-9;
    }

    /// <summary>Live pages read the kind, and marking reads the numbers, which keep every digit.</summary>
    private static View Verdict(string kind, string text, double answer, double? expected = null)
    {
        string given = Invariant($"data-verdict=\"{kind}\" data-answer=\"{answer}\"");
        string known = expected is null ? "" : Invariant($" data-expected=\"{expected}\"");
        return new($"<div {given}{known}>{Callout(kind, text)}</div>", text);
    }
}
