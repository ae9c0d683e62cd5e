using System.IO.Compression;

namespace Spillover.Support;

/// <summary>Invented H.10 releases, as responses for <see cref="FakeYahoo"/> to send.</summary>
internal static class FakeH10
{
    public static string[] PaperSeries { get; } = ["RXI_N.B.JA", "RXI$US_N.B.UK", "RXI$US_N.B.EU", "RXI_N.B.CH"];

    /// <summary>One series. The value -9999 is marked as a holiday, as in the release.</summary>
    public static string Series(string name, IEnumerable<(string Day, string Value)> days, int frequency = 9)
    {
        static string Observation((string Day, string Value) day)
        {
            string status = day.Value == "-9999" ? "ND" : "A";
            return $"""<frb:Obs OBS_STATUS="{status}" OBS_VALUE="{day.Value}" TIME_PERIOD="{day.Day}"/>""";
        }

        string observations = string.Concat(days.Select(Observation));
        return $"""<kf:Series FREQ="{frequency}" SERIES_NAME="{name}">{observations}</kf:Series>""";
    }

    public static string Release(params string[] series)
    {
        string xml = $"""<Message xmlns:frb="urn:frb" xmlns:kf="urn:kf">{string.Concat(series)}</Message>""";
        return FakeYahoo.Response(200, Zip("H10_data.xml", writer => writer.Write(xml)));
    }

    public static byte[] Zip(string member, Action<TextWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var writer = new StreamWriter(archive.CreateEntry(member, CompressionLevel.Fastest).Open());
            write(writer);
        }

        return bytes.ToArray();
    }
}
