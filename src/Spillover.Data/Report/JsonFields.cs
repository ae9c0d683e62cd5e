using System.Text.Json;
using System.Text.Json.Serialization;

namespace Spillover.Data;

/// <summary>A JSON object under construction, with the shapes that several results share.</summary>
internal sealed class JsonFields : Dictionary<string, object?>
{
    private static readonly JsonSerializerOptions Format = new() { Converters = { new NullForMissing() } };

    public static IEnumerable<double[]> Rows(Panel panel) => panel.Values.Chunk(panel.Width);

    public static IEnumerable<double[]> Rows(LabelledMatrix matrix) => matrix.Values.Chunk(matrix.Columns.Count);

    public static IEnumerable<double[]> Rows(ConnectednessTable table) => table.Percent.Chunk(table.Size);

    /// <summary>The object that an earlier section put under a key.</summary>
    public JsonFields Inner(string key) => (JsonFields)this[key]!;

    public JsonFields WithMeasures(Func<Measure, object?> value)
    {
        foreach (var measure in Measures.All)
        {
            this[measure.Key()] = value(measure);
        }

        return this;
    }

    public JsonFields WithRoles(AssetRoles roles)
    {
        this["tci"] = roles.Tci;
        return WithMeasures(measure => roles[measure]);
    }

    public JsonFields WithDirect(DirectMeasures measures)
    {
        this["tci"] = measures.Tci;
        this["to"] = measures.To;
        this["from"] = measures.From;
        this["net"] = measures.Net;
        return this;
    }

    public JsonFields WithTable(ConnectednessTable table, AssetRoles roles)
    {
        this["table"] = Rows(table);
        this["ctci"] = table.CorrectedTci;
        return WithRoles(roles);
    }

    public JsonFields WithSeries(ConnectednessSeries series)
    {
        this["tci"] = series.Tci.Values;
        return WithMeasures(measure => Rows(series[measure]));
    }

    /// <summary>Data without dates have null for each date, and the row numbers beside.</summary>
    public JsonFields WithDates(Panel panel)
    {
        if (panel.Timeline.IsDated)
        {
            this["dates"] = panel.Dates.Select(Wording.Iso);
        }
        else
        {
            this["dates"] = new string?[panel.RowCount];
            this["rows"] = panel.Timeline.Dates.Select(row => row.DayNumber);
        }

        return this;
    }

    public void WriteTo(Stream output)
    {
        JsonSerializer.Serialize(output, this, Format);
        output.WriteByte((byte)'\n');
    }

    private sealed class NullForMissing : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value))
            {
                writer.WriteNumberValue(value);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}
