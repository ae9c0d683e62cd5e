using System.Text.RegularExpressions;

namespace Spillover.Cli;

/// <summary>The numbers in an output of <c>Exercise.Check</c>.</summary>
/// <param name="Answer">NaN for an exercise that was not answered.</param>
/// <param name="Expected">Known only where the answer was right, since it would give that away.</param>
internal sealed partial record Verdict(double Answer, double? Expected)
{
    public static IEnumerable<Verdict> In(string html) =>
        from match in Attributes().Matches(html)
        select new Verdict(Number(match.Groups["answer"]) ?? double.NaN, Number(match.Groups["expected"]));

    private static double? Number(Group text) =>
        double.TryParse(text.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;

    [GeneratedRegex("""data-answer="(?<answer>[^"]*)"( data-expected="(?<expected>[^"]*)")?""")]
    private static partial Regex Attributes();
}
