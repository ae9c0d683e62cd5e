using System.Collections;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace Spillover.Rendering;

/// <summary>A chart as JSON, with each long series packed once however many traces share it.</summary>
/// <remarks>
/// The JSON has the keys <c>figure</c> and <c>series</c>. In the figure, <c>{"packed": 3}</c> stands for the fourth
/// series. Plotly.NET's own serialiser took a third of a report's time, so it gets only what our charts never hold.
/// </remarks>
internal sealed class PackedFigure(Utf8JsonWriter json)
{
    private readonly OrderedDictionary<PackedSeries, int> series = [];

    /// <summary>Spares packing again an array that several traces share.</summary>
    private readonly Dictionary<Array, int> positions = [];

    /// <summary>The JSON holds no angle bracket, so it can stand in a script element.</summary>
    public static string Json(GenericChart chart)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            var packed = new PackedFigure(json);
            json.WriteStartObject();
            json.WritePropertyName("figure");
            packed.WriteFigure(chart);
            packed.WriteSeries();
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    /// <summary>The figure as plotly.js takes it.</summary>
    public static JsonNode Unpacked(string json)
    {
        var packed = JsonNode.Parse(json)!;
        var series = packed["series"]!;
        JsonNode? Revived(JsonNode? node) =>
            node switch
            {
                JsonObject place when place["packed"] is { } position => PackedSeries.Read(series[(int)position]!),
                JsonObject fields => new JsonObject(
                    fields.Select(field => KeyValuePair.Create(field.Key, Revived(field.Value)))
                ),
                JsonArray items => new JsonArray([.. items.Select(Revived)]),
                _ => node?.DeepClone(),
            };
        return Revived(packed["figure"])!;
    }

    /// <summary>Writes a chart as a value, without its long series.</summary>
    public void WriteFigure(GenericChart chart)
    {
        json.WriteStartObject();
        WriteField("data", GenericChart.getTraces(chart).ToArray());
        WriteField("layout", GenericChart.getLayout(chart));
        json.WriteEndObject();
        positions.Clear();
    }

    /// <summary>Writes the field that holds the series of all charts written so far.</summary>
    public void WriteSeries()
    {
        json.WriteStartArray("series");
        foreach (var one in series.Keys)
        {
            one.WriteTo(json);
        }

        json.WriteEndArray();
    }

    private static string ByPlotlyNet(object value)
    {
        var settings = new Newtonsoft.Json.JsonSerializerSettings
        {
            ReferenceLoopHandling = Newtonsoft.Json.ReferenceLoopHandling.Serialize,
            StringEscapeHandling = Newtonsoft.Json.StringEscapeHandling.EscapeHtml,
        };
        return Newtonsoft.Json.JsonConvert.SerializeObject(value, settings);
    }

    private void WriteField(string name, object? value)
    {
        json.WritePropertyName(name);
        Write(value);
    }

    private void Write(object? value)
    {
        switch (value)
        {
            case null:
                json.WriteNullValue();
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case int whole:
                json.WriteNumberValue(whole);
                break;
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            case DateOnly date:
                json.WriteStringValue(date.Iso());
                break;
            case DynamicObj.DynamicObj attributes:
                WriteObject(attributes);
                break;
            case Array { Rank: 1 } array when PositionOf(array) is int position:
                json.WriteRawValue(Invariant($"{{\"packed\":{position}}}"));
                break;
            case Array { Rank: 1 } array:
                WriteItems(array);
                break;
            default:
                json.WriteRawValue(ByPlotlyNet(value));
                break;
        }
    }

    private void WriteObject(DynamicObj.DynamicObj attributes)
    {
        json.WriteStartObject();
        if (attributes is Trace trace)
        {
            WriteField("type", trace.type);
        }

        foreach (var (name, value) in attributes.Properties)
        {
            WriteField(name, value);
        }

        json.WriteEndObject();
    }

    private void WriteItems(IEnumerable items)
    {
        json.WriteStartArray();
        foreach (object? item in items)
        {
            Write(item);
        }

        json.WriteEndArray();
    }

    /// <summary>The array's place among the packed series, if it can be packed.</summary>
    private int? PositionOf(Array array)
    {
        if (!positions.ContainsKey(array) && PackedSeries.Of(array) is { } packed)
        {
            series.TryAdd(packed, series.Count);
            positions[array] = series[packed];
        }

        return positions.TryGetValue(array, out int position) ? position : null;
    }
}
