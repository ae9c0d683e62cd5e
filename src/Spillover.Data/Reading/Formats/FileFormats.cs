namespace Spillover.Data;

/// <summary>Tells a file's format by its first bytes, whatever its name, and opens it as cells.</summary>
internal static class FileFormats
{
    private const int BytesJudged = 256;

    /// <summary>The sheets of a format that can hold several; null for any other.</summary>
    public static SheetSet? OpenSet(string path, ReadContext reading)
    {
        byte[] start = InputFiles.Start(path, BytesJudged);
        ForeignFormats.Refuse(path, start);
        return Compression.IsUsed(start) || RParser.Recognises(start)
            ? RFile.Open(path, reading)
            : Workbook.Open(path, start, reading.Cancellation);
    }

    /// <summary>The cells of a format that holds one table.</summary>
    public static Sheet OpenSingle(string path, ReadContext reading) =>
        StataHeader.Recognises(InputFiles.Start(path, BytesJudged))
            ? StataFile.Read(path, reading)
            : TextFile.Read(path, reading);
}
