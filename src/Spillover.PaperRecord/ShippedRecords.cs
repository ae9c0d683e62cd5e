namespace Spillover.Data;

/// <summary>The files data/*.record, as this library carries them.</summary>
internal static class ShippedRecords
{
    public static Stream Open(string file) => typeof(ShippedRecords).Assembly.GetManifestResourceStream(file)!;
}
