using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Spillover.Rendering;

namespace Spillover.Tests;

/// <summary>Holds every number of a report with all its sections to the value that NumPy gives.</summary>
/// <remarks>A number without such a value fails too: give it one in tests/Oracle/expected.py, and run that.</remarks>
public class OracleTests
{
    private const double Tolerance = 1e-7;

    private static readonly JsonNode Expected = JsonNode.Parse(
        File.ReadAllText(Path.Combine(Places.Repository, "tests", "Oracle", "expected.json"))
    )!;

    private static readonly AnalysisReport Report = Analyse();

    private static IEnumerable<ResultTable> ShownTables =>
        Report
            .Sections.SelectMany(section => section.Shown.Concat(section.Printed))
            .SelectMany(result => result.ToTables());

    [Fact]
    public void Every_number_of_the_JSON_has_its_independent_value()
    {
        using var stream = new MemoryStream();
        Report.ToJson().WriteTo(stream);

        AssertNone(Differences(Expected["json"], JsonNode.Parse(stream.ToArray()), "$"));
    }

    [Fact]
    public void Every_column_of_every_file_has_its_independent_values()
    {
        var wrong =
            from file in Report.Files
            from column in NumericColumns(file.Table)
            where !Agree(Expected["files"]![file.Name]?[column.Heading], column.Values)
            select $"{file.Name}: {column.Heading}";

        Assert.NotEmpty(Report.Files);
        AssertNone(wrong);
    }

    [Fact]
    public void Every_column_that_is_shown_has_the_independent_values_of_its_heading()
    {
        JsonNode?[] known =
        [
            .. Expected["files"]!.AsObject().Select(file => file.Value),
            .. Expected["shown"]!.AsArray(),
        ];

        var wrong =
            from table in ShownTables
            from column in NumericColumns(table)
            where !known.Any(columns => Agree(columns![column.Heading], column.Values))
            select $"{table.Title}: {column.Heading}";

        Assert.NotEmpty(ShownTables);
        AssertNone(wrong);
    }

    [Fact]
    public void Every_figure_in_a_note_is_an_independent_value_rounded()
    {
        double[] known = [.. Expected["quoted"]!.AsArray().Select(value => (double)value!)];
        bool IsKnown(Match figure)
        {
            double value = double.Parse(figure.Value, CultureInfo.InvariantCulture);
            double rounding = 0.5 * Math.Pow(10, -figure.Groups["decimals"].Length);
            return known.Any(exact => Math.Abs(exact - value) <= rounding + Tolerance);
        }

        var wrong =
            from table in ShownTables
            from note in table.Notes
            from figure in Regex.Matches(note, @"-?\d+\.(?<decimals>\d+)")
            where !IsKnown(figure)
            select $"{figure.Value} in '{note}'";

        AssertNone(wrong);
    }

    private static AnalysisReport Analyse()
    {
        var request = new AnalysisRequest(new(), FlagLine.Parse((string)Expected["flags"]!));
        return request.Report(request.Scenario.Run(PriceFiles.Read(Places.Input("unwarned/clean.csv"))));
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        string list = string.Join('\n', faults.Distinct().Take(40));
        Assert.True(list.Length == 0, $"Wrong, or without a value in tests/Oracle/expected.py:\n{list}");
    }

    /// <summary>Texts, such as dates and warnings, are compared only where a value is given for them.</summary>
    private static IEnumerable<string> Differences(JsonNode? expected, JsonNode? actual, string path)
    {
        switch (actual)
        {
            case JsonObject members:
                return members.SelectMany(member =>
                    Differences(expected?[member.Key], member.Value, $"{path}.{member.Key}")
                );
            case JsonArray items when expected is null || expected.AsArray().Count == items.Count:
                return items.SelectMany((item, position) => Differences(expected?[position], item, $"{path}[]"));
            case JsonValue value when value.TryGetValue(out double number):
                return expected is not null && Math.Abs((double)expected - number) <= Tolerance ? [] : [path];
            default:
                return expected is null || JsonNode.DeepEquals(expected, actual) ? [] : [path];
        }
    }

    private static IEnumerable<(string Heading, double[] Values)> NumericColumns(ResultTable table)
    {
        foreach (var (column, heading) in table.Columns.Index())
        {
            var cells = Enumerable.Range(0, table.RowCount).Select(row => table[row, column]);
            var numbers = cells.Where(cell => cell is double or int).Select(Convert.ToDouble);
            double[] values = [.. numbers.Where(value => !double.IsNaN(value))];
            if (values.Length > 0)
            {
                yield return (heading, values);
            }
        }
    }

    private static bool Agree(JsonNode? expected, double[] values) =>
        expected is JsonArray items
        && items.Count == values.Length
        && items.Zip(values).All(pair => Math.Abs((double)pair.First! - pair.Second) <= Tolerance);
}
