using System.Text;

namespace Spillover.Data;

/// <summary>Formats that are not read here, and how each one's own program exports a table that is.</summary>
internal static class ForeignFormats
{
    private const string FromMatlab =
        "In MATLAB, load it and run writetable(T, 'prices.csv') for a table, "
        + "writetimetable for a timetable, or writematrix for a matrix.";

    private static readonly Format[] All =
    [
        new("a Parquet file", [".parquet"], ["PAR1\u0015", "PAR1\0", "PARE\u0015"], FromArrow("parquet")),
        new("a Feather (Arrow) file", [".feather", ".arrow"], ["ARROW1\0", "FEA1\0"], FromArrow("feather")),
        new("a MATLAB file", [".mat"], ["MATLAB 5.0 MAT-file", "MATLAB 7.3 MAT-file"], FromMatlab),
        new(
            "an EViews workfile",
            [".wf1", ".wf2"],
            ["New MicroTSP Workfile", "EViews File V"],
            "In EViews, open it and run: wfsave(type=excelxml) prices.xlsx"
        ),
        new(
            "a SAS file",
            [".sas7bdat", ".xpt"],
            [new string('\0', 12) + "\u00C2\u00EA\u0081\u0060", "HEADER RECORD*******LIB"],
            "In SAS, run: proc export data=NAME outfile='prices.csv' dbms=csv; run;"
        ),
        new(
            "an SPSS file",
            [".sav", ".zsav", ".por"],
            ["$FL2", "$FL3", "SPSS PORT FILE"],
            "In SPSS, open it and choose File > Export > CSV Data, or File > Save As with the type Excel."
        ),
        new(
            "a Python pickle",
            [".pkl", ".pickle"],
            [],
            "In Python, run pandas.read_pickle(FILE).to_csv('prices.csv')."
        ),
    ];

    public static IEnumerable<string> Extensions => All.SelectMany(format => format.Extensions);

    /// <summary>Refuses a file that has such a format's signature, or its extension and binary data.</summary>
    public static void Refuse(string path, byte[] start)
    {
        string text = Encoding.Latin1.GetString(start);
        bool isBinary =
            text.Contains('\0', StringComparison.Ordinal) && !text.StartsWith("\u00FF\u00FE", StringComparison.Ordinal);
        bool IsSigned(Format format) => format.Signatures.Any(signature => HasSignature(text, signature));

        bool IsNamed(Format format) =>
            isBinary && format.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

        if ((All.FirstOrDefault(IsSigned) ?? All.FirstOrDefault(IsNamed)) is { } found)
        {
            throw new SpilloverException($"{path} is {found.Name}, which cannot be read here. {found.Export}");
        }
    }

    /// <summary>SPSS's portable format repeats its signature in several character sets.</summary>
    private static bool HasSignature(string start, string signature) =>
        signature.StartsWith("SPSS", StringComparison.Ordinal)
            ? start.Contains(signature, StringComparison.Ordinal)
            : start.StartsWith(signature, StringComparison.Ordinal);

    private static string FromArrow(string format) =>
        $"Export it as CSV. In Python: pandas.read_{format}(FILE).to_csv('prices.csv'). "
        + $"In R: write.csv(arrow::read_{format}(FILE), 'prices.csv').";

    private sealed record Format(string Name, string[] Extensions, string[] Signatures, string Export);
}
