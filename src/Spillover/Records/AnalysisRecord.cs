namespace Spillover;

/// <summary>What lets an analysis be rerun without its prices: moments, rolling tables and a few plain results.</summary>
/// <remarks>
/// Run a scenario on it as on prices, as in <c>record.Scenario.Run(record)</c>. It gives the answer that the prices
/// would, or throws a <see cref="SpilloverException"/> that says which choice needs them.
/// </remarks>
public sealed class AnalysisRecord : IResult
{
    private readonly Lazy<Scenario> scenario;

    internal AnalysisRecord(
        Lazy<Scenario> scenario,
        Labels series,
        Timeline dates,
        IReadOnlyList<RecordedSample> samples
    )
    {
        this.scenario = scenario;
        Series = series;
        Dates = dates;
        Samples = samples;
    }

    /// <summary>Gets the scenario that its author ran.</summary>
    public Scenario Scenario => scenario.Value;

    internal Labels Series { get; }

    /// <summary>The dates of the aligned prices.</summary>
    internal Timeline Dates { get; }

    /// <summary>One for each way in which the prices were made into returns.</summary>
    internal IReadOnlyList<RecordedSample> Samples { get; }

    /// <summary>The series that the author's data had beside these, which a scenario may still name.</summary>
    internal IReadOnlyList<string> LeftOut { get; init; } = [];

    internal Provenance Provenance { get; init; } = Provenance.Unknown;

    /// <summary>The prices, with their rows withheld.</summary>
    internal Panel Prices => new(Series, Dates, [], "Prices") { Withheld = new RecordedRows(this, sample: null) };

    /// <summary>Lets a record stand wherever market data are expected.</summary>
    /// <param name="record">The record.</param>
    /// <returns>Data that have the record's names and dates, and no values.</returns>
    public static implicit operator MarketData(AnalysisRecord record) =>
        new(record.Prices) { LeftOut = record.LeftOut };

    IReadOnlyList<ResultTable> IResult.ToTables() => [RecordContents.Table(this)];

    /// <summary>Lists what the record holds, and where it came from.</summary>
    /// <returns>A table as plain text.</returns>
    public override string ToString() => PlainText.Of(this);
}

/// <summary>Where a record came from.</summary>
/// <param name="Release">The version that wrote it.</param>
/// <param name="Inputs">The name of each file that was read, with its SHA-256.</param>
/// <param name="Reading">The options for reading those files that were given, each with its value.</param>
internal sealed record Provenance(
    string Release,
    IReadOnlyList<(string File, string Sha256)> Inputs,
    IReadOnlyList<(string Option, string Value)> Reading
)
{
    public static Provenance Unknown { get; } = new("", [], []);
}
