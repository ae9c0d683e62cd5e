using ExcelDataReader;

namespace Spillover.Data;

/// <summary>The sheets of an Excel workbook, as cells.</summary>
internal sealed class Workbook
{
    private readonly string path;
    private readonly CancellationToken cancellation;
    private readonly WorkbookParts? parts;
    private readonly List<string> names = [];
    private readonly List<string> visible = [];

    private Workbook(string path, bool isZipped, CancellationToken cancellation)
    {
        this.path = path;
        this.cancellation = cancellation;
        parts = isZipped ? new WorkbookParts(path) : null;
        using var stream = InputFiles.Open(path);
        using var reader = ExcelReaderFactory.CreateReader(stream);
        do
        {
            names.Add(reader.Name ?? "");
            if (reader.VisibleState is null or "visible")
            {
                visible.Add(names[^1]);
            }
        } while (reader.NextResult());
    }

    /// <summary>The sheets of a workbook, or null for a file of another format.</summary>
    public static SheetSet? Open(string path, byte[] start, CancellationToken cancellation)
    {
        bool isZipped = start is [0x50, 0x4B, 3, 4, ..];
        bool isBinary = start is [0xD0, 0xCF, 0x11, 0xE0, ..];
        if (!isZipped && !isBinary)
        {
            return null;
        }

        var book = Explained(path, () => new Workbook(path, isZipped, cancellation));
        return new("sheet", book.names, book.visible.Count > 0 ? book.visible : book.names, book.Read);
    }

    /// <summary>The error for a formula without a value, after its place and text.</summary>
    public static SpilloverException Uncalculated(string quote) =>
        new($"{quote} is a formula without a saved value. Open the workbook in Excel or LibreOffice, and save it.");

    /// <summary>A damaged workbook can fail in the zip, the XML or the reader, each in its own way.</summary>
    private static T Explained<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error is not (OutOfMemoryException or OperationCanceledException or SpilloverException))
        {
            throw new SpilloverException(
                $"{path} cannot be read as an Excel workbook: it is damaged, protected by a password, "
                    + "or another kind of archive. Save it again as .xlsx or CSV.",
                error
            );
        }
    }

    private static void Put(Sheet sheet, int column, object? value)
    {
        if (value is double number)
        {
            sheet.Put(column, number);
            return;
        }

        // Excel keeps a time without a date on its day zero.
        string text = value switch
        {
            DateTime { Year: < 1900 } time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
            DateTime time => ShownTable
                .Exact(time.AddMilliseconds(1))
                .Replace(" 00:00:00", "", StringComparison.Ordinal),
            _ => ShownTable.Exact(value),
        };
        sheet.Put(column, text, isExact: value is int or DateTime);
    }

    private Sheet Read(string name)
    {
        var sheet = Explained(path, () => Cells(name));
        return TextFile.Unpacked(sheet, cancellation);
    }

    private Sheet Cells(string name)
    {
        using var stream = InputFiles.Open(path);
        using var reader = ExcelReaderFactory.CreateReader(stream);
        for (int skipped = 0; skipped < names.IndexOf(name); skipped++)
        {
            reader.NextResult();
        }

        var origin = new Origin(path, names.Count > 1 ? name : null);
        var sheet = new Sheet(origin, cancellation) { CountsFrom1904 = parts?.CountsFrom1904 ?? false };
        var unsaved = new Lazy<Dictionary<(int, int), string>>(() => parts?.UnsavedFormulas(name, cancellation) ?? []);

        // Cells merged downwards hold their value in the first row alone. Those merged across are left to the headings.
        var mergesFrom = (reader.MergeCells ?? []).ToLookup(range => (range.FromRow, range.FromColumn));
        var merged = new (object? Value, int LastRow)[reader.FieldCount];
        for (int row = 0; reader.Read(); row++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int column = 0; column < reader.FieldCount; column++)
            {
                object? value = reader.GetValue(column);
                if (mergesFrom[(row, column)].FirstOrDefault() is { } range)
                {
                    merged[column] = (value, range.ToRow);
                }
                else if (row > 0 && row <= merged[column].LastRow)
                {
                    value = merged[column].Value;
                }

                if (value is null or "" && unsaved.Value.TryGetValue((row, column), out string? formula))
                {
                    sheet.Put(column, $"={formula}", isExact: true);
                }
                else
                {
                    Put(sheet, column, value);
                }
            }

            sheet.EndRow(row + 1, reader.FieldCount);
            if ((row + 1) % Sheet.RowsBetweenReports == 0)
            {
                Sheet.ReportRead((row + 1.0) / reader.RowCount);
            }
        }

        Sheet.ReportRead(1);
        return sheet;
    }
}
