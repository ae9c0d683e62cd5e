namespace Spillover.Cli;

/// <summary>Which data an executed notebook shows in place of the paper's series.</summary>
internal sealed class PageData
{
    public PageData(NotebookFile notebook)
    {
        CellOutput[] outputs = [.. notebook.Cells.SelectMany(cell => cell.Outputs?.All ?? [])];
        bool Shows(DataSource source) => outputs.Any(output => output.Data.Values.Any(form => source.IsMarkedIn(form)));

        bool showsRecord = Shows(DataSource.Record) || Shows(DataSource.Recorded);

        // With the record in force, a notebook that asks for rows alone has had the simulated sample throughout.
        bool passedRecordBy = Paper.SourceInForce == DataSource.Record && !showsRecord;
        Source = passedRecordBy ? DataSource.Simulated : Paper.SourceInForce;
        IsSimulated = Source == DataSource.Simulated && outputs.Any(IsNotice);
        IsPartlySimulated = Source == DataSource.Record && Shows(DataSource.Simulated);
    }

    public DataSource Source { get; }

    public bool IsSimulated { get; }

    public bool IsPartlySimulated { get; }

    public static bool IsNotice(CellOutput output) =>
        output.Data.TryGetValue("text/html", out string? html)
        && html.Contains(DataNotice.Marker, StringComparison.Ordinal);
}
