using System.Text;

namespace Spillover.Data;

/// <summary>A row that is not blank. A cell is trimmed text, or from a workbook a double or a DateTime.</summary>
internal readonly record struct SheetRow(int Line, object[] Cells)
{
    /// <summary>The number of cells up to the last that holds something.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell is not "") + 1;

    public object this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    public string Text(int column) => ShownTable.Exact(this[column]);
}

/// <summary>The cells of a file, whatever its format. The rows stream, and can be read more than once.</summary>
internal sealed record Sheet(string Path, IEnumerable<SheetRow> Rows, bool SemicolonSeparated = false)
{
    public const long MaxBytes = 1 << 30;

    static Sheet() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public string FileName => System.IO.Path.GetFileName(Path);

    public static Sheet Open(string path, ReadOptions options, List<string> notes)
    {
        Span<byte> start = stackalloc byte[4];
        using (var stream = OpenShared(path))
        {
            if (!stream.CanSeek)
            {
                throw new SpilloverException(
                    $"{path} is a pipe or a device, and can be read only once. Save it to a file first."
                );
            }

            RequireSmallEnough(path, stream.Length, "holds");
            stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        }

        return start is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0]
            ? Workbook.Open(path, options.Sheet, zipped: start[0] == 0x50, notes)
            : TextFile.Open(path, options.Encoding, notes);
    }

    /// <summary>Opens a file even while Excel has it open.</summary>
    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);

    public static void RequireSmallEnough(string path, double bytes, string verb)
    {
        if (bytes > MaxBytes)
        {
            throw new SpilloverException(
                Invariant(
                    $"{path} {verb} {bytes / MaxBytes:N1} GB, and the limit is 1 GB. Keep only the columns and dates that you need."
                )
            );
        }
    }

    public static SpilloverException TooManyRows(string path) =>
        new(
            Invariant(
                $"{path} has more than {Require.MaxRows:N0} rows, which is the limit. Keep only the dates and series that you need."
            )
        );

    public string Place(int line, int column, string heading) =>
        $"{Path}, line {line}, column {column + 1}{(heading.Length > 0 ? $" ('{heading}')" : "")}: ";
}
