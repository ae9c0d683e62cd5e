using System.IO.Compression;
using ExcelDataReader;

namespace Spillover.Data;

/// <summary>One sheet of an Excel workbook.</summary>
internal static class Workbook
{
    public static Sheet Open(string path, string? sheetName, bool zipped, List<string> notes)
    {
        if (zipped)
        {
            using var archive = Explained(path, () => new ZipArchive(Sheet.OpenShared(path)));
            Sheet.RequireSmallEnough(
                path,
                Explained(path, () => archive.Entries.Sum(entry => (double)entry.Length)),
                "unpacks to"
            );
        }

        List<string> names = [];
        using (var reader = Reader(path))
        {
            do
            {
                names.Add(reader.Name ?? "");
            } while (Explained(path, reader.NextResult));
        }

        int chosen =
            sheetName is not null ? new Labels(names).IndexOf(sheetName)
            : names.Count == 1 ? 0
            : Math.Max(
                0,
                Enumerable
                    .Range(0, names.Count)
                    .FirstOrDefault(
                        index => Rows(path, index).Take(100).Count(row => row.Cells.Any(NumberText.IsNumber)) > 4,
                        -1
                    )
            );
        if (sheetName is null && names.Count > 1)
        {
            notes.Add(
                $"{Path.GetFileName(path)}: the sheet '{names[chosen]}' was read, out of {Wording.List(names)}. Choose another with --sheet (ReadOptions.Sheet)."
            );
        }

        return new(path, Rows(path, chosen));
    }

    private static IEnumerable<SheetRow> Rows(string path, int sheet)
    {
        using var reader = Reader(path);
        for (int skipped = 0; skipped < sheet; skipped++)
        {
            Explained(path, reader.NextResult);
        }

        for (int line = 1; Explained(path, reader.Read); line++)
        {
            var row = new SheetRow(
                line,
                [
                    .. Enumerable
                        .Range(0, reader.FieldCount)
                        .Select(column =>
                            reader.GetValue(column) switch
                            {
                                (double or DateTime) and var value => value,
                                int whole => (double)whole,
                                var other => ShownTable.Exact(other).Trim(),
                            }
                        ),
                ]
            );
            if (row.Width > 0)
            {
                yield return row;
            }
        }
    }

    private static IExcelDataReader Reader(string path)
    {
        var stream = Sheet.OpenShared(path);
        try
        {
            return Explained(path, () => ExcelReaderFactory.CreateReader(stream));
        }
        catch (SpilloverException)
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>A damaged workbook can fail in the zip, the XML or the reader, each with exceptions of its own.</summary>
    private static T Explained<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new SpilloverException(
                $"{path} cannot be read as an Excel workbook: it is damaged, protected by a password, or another kind of archive. Save it again as .xlsx or CSV.",
                error
            );
        }
    }
}
