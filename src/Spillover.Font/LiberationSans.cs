namespace Spillover.Rendering;

internal static class LiberationSans
{
    /// <summary>The TrueType file of the regular weight.</summary>
    public static byte[] Read()
    {
        using var font = typeof(LiberationSans).Assembly.GetManifestResourceStream("LiberationSans-Regular.ttf")!;
        var bytes = new byte[font.Length];
        font.ReadExactly(bytes);
        return bytes;
    }
}
