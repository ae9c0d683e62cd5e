using System.Text.Json;
using System.Text.Json.Nodes;

namespace Spillover.Rendering;

/// <summary>Numbers or dates in the form that assets/packing.js reads.</summary>
/// <param name="Text">Whole numbers, as <see cref="Packing"/> writes them.</param>
/// <param name="Decimals">How many of their digits lie after the point; null if they are days since 1970.</param>
internal sealed record PackedSeries(string Text, int? Decimals)
{
    private const int Shortest = 100;
    private const int MostDecimals = 15;

    private static readonly DateOnly Epoch = new(1970, 1, 1);

    /// <summary>Rounds the values to some decimals. NaN is a gap.</summary>
    public static PackedSeries Of(double[] values, int decimals)
    {
        double scale = Math.Pow(10, decimals);
        long? Whole(double value) => double.IsFinite(value) ? (long)Math.Round(scale * value) : null;
        return new(Packing.Pack(Array.ConvertAll(values, Whole)), decimals);
    }

    /// <summary>Null for an array of another kind, one too short to gain, or one that would lose digits.</summary>
    public static PackedSeries? Of(Array array) =>
        array switch
        {
            { Length: < Shortest } => null,
            DateOnly[] dates => new(Packing.Pack(Array.ConvertAll(dates, DaysSinceEpoch)), Decimals: null),
            double?[] numbers => Exactly(Array.ConvertAll(numbers, number => number ?? double.NaN)),
            _ => null,
        };

    /// <summary>The values of a series that <see cref="WriteTo"/> wrote.</summary>
    public static JsonArray Read(JsonNode series)
    {
        var numbers = Packing.Unpack((string)series["text"]!);
        if (series["decimals"] is not { } decimals)
        {
            return new([.. numbers.Select(days => JsonValue.Create(Epoch.AddDays((int)days!).Iso()))]);
        }

        double scale = Math.Pow(10, (int)decimals);
        return new([.. numbers.Select(number => JsonValue.Create(number / scale))]);
    }

    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("text", Text);
        if (Decimals is int decimals)
        {
            json.WriteNumber("decimals", decimals);
        }

        json.WriteEndObject();
    }

    private static long? DaysSinceEpoch(DateOnly date) => date.DayNumber - Epoch.DayNumber;

    private static PackedSeries? Exactly(double[] values)
    {
        for (int decimals = 0; decimals <= MostDecimals; decimals++)
        {
            if (AreWholeWhenScaled(values, Math.Pow(10, decimals)))
            {
                return Of(values, decimals);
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
