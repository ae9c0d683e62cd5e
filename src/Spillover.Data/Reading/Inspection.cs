namespace Spillover.Data;

/// <summary>What the reader made of some files, row by row and column by column, as far as it got.</summary>
public sealed class Inspection : IResult
{
    internal Inspection(IEnumerable<string> paths, ReadOptions options)
    {
        var reading = new ReadContext(options, RunControl.Default.Cancellation);
        List<SheetTable> tables = [];
        try
        {
            Data = RecordInput.Among([.. paths], options) is { } record
                ? record
                : LoadedSeries.Combine(new FileReader(reading, tables.Add).Read(paths), reading, other =>
                    PriceFiles.Read(paths, other)
                );
        }
        catch (SpilloverException fault)
        {
            Error = fault.Message;
        }

        Notes = reading.Notes;
        Sheets = [.. tables.Select(InspectedSheet.Of)];
    }

    /// <summary>Gets the series that were read; null if reading failed.</summary>
    public MarketData? Data { get; }

    /// <summary>Gets why reading failed; null if it did not.</summary>
    public string? Error { get; }

    /// <summary>The sheets that were opened, the faulty one last.</summary>
    internal IReadOnlyList<InspectedSheet> Sheets { get; }

    /// <summary>What the reader decided on its own, as far as it got.</summary>
    internal IReadOnlyList<string> Notes { get; }

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        var outcome = Data is IResult loaded ? loaded.ToTables() : [Failure()];
        return [.. Sheets.SelectMany(sheet => sheet.ToTables()), .. outcome];
    }

    /// <summary>Formats the rows and what was made of them as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    private ResultTable Failure() =>
        new("", ["Reading stopped"], []) { Notes = [.. Notes, .. Error!.Split('\n').Select(Wording.Warning)] };
}
