using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Data;

/// <summary>The values in a record's manifest, each with its way in and its way out.</summary>
/// <remarks>They are read without the serializer, whose first use takes a browser most of a second.</remarks>
internal static class RecordJson
{
    public static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];

    public static JsonArray Texts(IEnumerable<string> texts) => ArrayOf(texts, text => text);

    public static string[] Texts(this JsonElement array) => [.. array.EnumerateArray().Select(Text)];

    public static string[] Texts(this JsonElement parent, string key) => parent.GetProperty(key).Texts();

    public static string Text(this JsonElement parent, string key) => Text(parent.GetProperty(key));

    public static int Whole(this JsonElement parent, string key, int lowest, int highest) =>
        Require.InRange(parent.GetProperty(key).GetInt32(), lowest, highest, $"Its \"{key}\"");

    public static JsonElement[] Items(this JsonElement parent, string key) =>
        [.. parent.GetProperty(key).EnumerateArray()];

    /// <summary>Dates as text; for data without dates, the numbers of the rows.</summary>
    public static JsonArray Dates(Timeline timeline) =>
        ArrayOf(timeline.Dates, date => timeline.IsDated ? date.Iso() : date.DayNumber);

    public static Timeline Dates(this JsonElement parent)
    {
        var items = parent.Items("dates");
        Require.InRange(items.Length, 1, Require.MaxRows, "The number of dates");
        bool isDated = items[0].ValueKind == JsonValueKind.String;
        DateOnly Date(JsonElement item) =>
            isDated ? DateOnly.FromDateTime(item.GetDateTime()) : DateOnly.FromDayNumber(item.GetInt32());

        var dates = Array.ConvertAll(items, Date);
        for (int row = 1; row < dates.Length; row++)
        {
            if (dates[row] <= dates[row - 1])
            {
                throw new SpilloverException("Its dates do not ascend.");
            }
        }

        return new(dates, isDated);
    }

    /// <summary>Those settings of a saved scenario that differ from their defaults.</summary>
    public static JsonObject UnusualSettings(Scenario scenario)
    {
        var settings = JsonNode.Parse(scenario.ToJson())!.AsObject();
        foreach (var (key, usual) in JsonNode.Parse(new Scenario().ToJson())!.AsObject())
        {
            if (JsonNode.DeepEquals(usual, settings[key]))
            {
                settings.Remove(key);
            }
        }

        return settings;
    }

    public static Scenario AsScenario(this JsonElement saved)
    {
        var settings = JsonObject.Create(saved) ?? throw new FormatException();
        settings.Remove("version");
        return settings.Count == 0 ? new() : settings.Deserialize<Scenario>(ScenarioJson.Format([]))!;
    }

    public static JsonObject Result(string name, ResultTable table)
    {
        var columns = Enumerable.Range(0, table.Columns.Count);
        JsonArray Row(int row) => ArrayOf(columns, column => Cell(table[row, column]));

        return new()
        {
            ["name"] = name,
            ["title"] = table.Source.Unmarked(table.Title),
            ["columns"] = Texts(table.Columns),
            ["decimals"] = ArrayOf(columns, column => table.Decimals(column)),
            ["rows"] = ArrayOf(Enumerable.Range(0, table.RowCount), Row),
            ["notes"] = Texts(table.Notes),
        };
    }

    /// <param name="saved">The result.</param>
    /// <param name="source">What the record was made from.</param>
    public static ResultTable AsResult(this JsonElement saved, DataSource source)
    {
        string title = source.Caption(DataSource.Recorded.Caption(saved.Text("title")));
        var rows = saved.Items("rows").Select(row => row.EnumerateArray().Select(Cell));
        var table = ResultTable.FromRows(title, saved.Texts("columns"), rows);
        int?[] decimals = Array.ConvertAll(saved.Items("decimals"), Decimals);
        return new(title, table.Columns, table.RowCount, (row, column) => table[row, column])
        {
            Decimals = decimals.ElementAtOrDefault,
            Notes = saved.Texts("notes"),
        };
    }

    private static string Text(JsonElement text) => text.GetString() ?? throw new FormatException();

    private static int? Decimals(JsonElement saved) =>
        saved.ValueKind == JsonValueKind.Null ? null : Require.InRange(saved.GetInt32(), 0, 17, "A column's decimals");

    /// <summary>A count is told from a measurement, which keeps its decimals, by having no exponent.</summary>
    private static JsonNode? Cell(object? value) =>
        value switch
        {
            null => null,
            int count => count,
            double number => double.IsFinite(number) ? JsonNode.Parse(Invariant($"{number:E16}")) : null,
            _ => ShownTable.Exact(value),
        };

    private static object? Cell(JsonElement saved) =>
        saved.ValueKind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.Number when saved.TryGetInt32(out int count) => count,
            JsonValueKind.Number => saved.GetDouble(),
            _ => saved.GetString(),
        };
}
