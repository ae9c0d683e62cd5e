namespace Spillover.Rendering;

/// <summary>Colours that read on light and dark backgrounds. A name keeps the colour that it first got.</summary>
internal static class Palette
{
    public const string Transmitter = "#e4703a";
    public const string Receiver = "#3a9d6b";
    public const string Neutral = "#4c7fc4";

    /// <summary>A scale for signed values: green for receivers, pale at zero, orange for transmitters.</summary>
    public static readonly object[][] Diverging =
    [
        [0.0, "#01564e"],
        [0.25, "#4fae9f"],
        [0.5, "#f2f0eb"],
        [0.75, "#ec935a"],
        [1.0, "#96300a"],
    ];

    // The first seven belong to the paper's series, in its order.
    private static readonly string[] Colours =
    [
        "#d6455d",
        "#8a63d2",
        "#2f7ed8",
        "#1fa187",
        "#d4a017",
        "#e8701a",
        "#7d8794",
        "#3b8ed0",
        "#e07b39",
        "#43a55b",
        "#d1539b",
        "#8f72dc",
        "#b39a1c",
        "#22a7b8",
        "#c9514c",
        "#a1765a",
        "#7fa832",
    ];

    private static readonly Dictionary<string, int> Assigned = [];

    static Palette() => Reset();

    /// <summary>Forgets all but the paper's series, so that no notebook's colours depend on an earlier one.</summary>
    public static void Reset()
    {
        lock (Assigned)
        {
            Assigned.Clear();
            foreach (var asset in Paper.Assets)
            {
                Assigned.Add(asset.Name, Assigned.Count);
            }
        }
    }

    public static string Of(string name)
    {
        lock (Assigned)
        {
            Assigned.TryAdd(name, Assigned.Count);
            return At(Assigned[name]);
        }
    }

    /// <summary>For what is not an asset: a measure, a scenario or a band.</summary>
    public static string Nth(int position) => At(Paper.Assets.Count + position);

    private static string At(int index) =>
        index < Colours.Length ? Colours[index] : Invariant($"hsl({index * 137 % 360},55%,52%)");
}
