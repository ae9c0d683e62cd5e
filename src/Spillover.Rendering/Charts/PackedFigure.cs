using System.Text.Json.Nodes;
using Newtonsoft.Json;

namespace Spillover.Rendering;

/// <summary>A chart as JSON in which each long series is packed, and stands once however many traces share it.</summary>
/// <remarks>
/// The JSON has the keys <c>figure</c> and <c>series</c>. In the figure, <c>{"packed": 3}</c> stands for the fourth
/// series. A series has its <c>text</c> and its <c>decimals</c>; one without decimals holds days since 1970.
/// </remarks>
internal static class PackedFigure
{
    private static readonly DateOnly Epoch = new(1970, 1, 1);

    public static string Json(GenericChart chart)
    {
        var packer = new Packer();
        var settings = new JsonSerializerSettings
        {
            ReferenceLoopHandling = ReferenceLoopHandling.Serialize,
            Converters = { packer },
        };
        string figure = JsonConvert.SerializeObject(GenericChart.toFigure(chart), settings);
        return $"{{\"figure\":{figure},\"series\":[{string.Join(',', packer.Series)}]}}";
    }

    /// <summary>The figure as plotly.js takes it.</summary>
    public static JsonNode Unpacked(string json)
    {
        var packed = JsonNode.Parse(json)!;
        JsonNode? Revived(JsonNode? node) =>
            node switch
            {
                JsonObject place when place["packed"] is { } position => Read(packed["series"]![(int)position]!),
                JsonObject fields => new JsonObject(
                    fields.Select(field => KeyValuePair.Create(field.Key, Revived(field.Value)))
                ),
                JsonArray items => new JsonArray([.. items.Select(Revived)]),
                _ => node?.DeepClone(),
            };
        return Revived(packed["figure"])!;
    }

    private static JsonArray Read(JsonNode series)
    {
        var numbers = Packing.Unpack((string)series["text"]!);
        if (series["decimals"] is not { } decimals)
        {
            return new([.. numbers.Select(days => JsonValue.Create(Epoch.AddDays((int)days!).Iso()))]);
        }

        double scale = Math.Pow(10, (int)decimals);
        return new([.. numbers.Select(number => JsonValue.Create(number / scale))]);
    }

    private sealed class Packer : JsonConverter
    {
        private const int Shortest = 100;
        private const int MostDecimals = 15;

        private readonly Dictionary<object, int> positions = [];

        public List<string> Series { get; } = [];

        public override bool CanRead => false;

        public override bool CanConvert(Type objectType) =>
            objectType == typeof(double?[]) || objectType == typeof(DateOnly[]);

        public override object ReadJson(
            JsonReader reader,
            Type objectType,
            object? existing,
            JsonSerializer serializer
        ) => throw new NotSupportedException();

        public override void WriteJson(JsonWriter writer, object? value, JsonSerializer serializer)
        {
            var array = (Array)value!;
            if (!positions.ContainsKey(array) && Packed(array) is string packed)
            {
                positions[array] = Series.Count;
                Series.Add(packed);
            }

            if (positions.TryGetValue(array, out int position))
            {
                writer.WriteRawValue(Invariant($"{{\"packed\":{position}}}"));
            }
            else
            {
                writer.WriteRawValue(JsonConvert.SerializeObject(array));
            }
        }

        /// <summary>Null for an array that is too short to gain, or whose numbers would lose digits.</summary>
        private static string? Packed(Array array)
        {
            if (array.Length < Shortest)
            {
                return null;
            }

            if (array is DateOnly[] dates)
            {
                return $"{{\"text\":\"{Packing.Pack(dates.Select(date => (long?)date.DayNumber - Epoch.DayNumber))}\"}}";
            }

            double[] values = Array.ConvertAll((double?[])array, value => value ?? double.NaN);
            for (int decimals = 0; decimals <= MostDecimals; decimals++)
            {
                if (AreWholeWhenScaled(values, Math.Pow(10, decimals)))
                {
                    return Invariant($"{{\"text\":\"{Packing.Pack(values, decimals)}\",\"decimals\":{decimals}}}");
                }
            }

            return null;
        }

        private static bool AreWholeWhenScaled(double[] values, double scale) => Array.TrueForAll(values, value =>
            {
                double whole = Math.Round(scale * value);
                return double.IsNaN(value) || (whole / scale == value && Math.Abs(whole) < Packing.Largest);
            });
    }
}
