namespace Spillover.Reports;

/// <summary>What the analyst's page asks.</summary>
/// <param name="Files">The files to read.</param>
/// <param name="Flags">The values of each flag of `analyze` that is given; an empty one for a switch.</param>
/// <param name="Baseline">The flags of the result that the user has kept, if any.</param>
internal sealed record PageQuestion(
    IReadOnlyList<string> Files,
    IReadOnlyDictionary<string, string[]> Flags,
    IReadOnlyDictionary<string, string[]>? Baseline = null
)
{
    public bool IsOfThePaper => Flags.ContainsKey(AnalysisInput.PaperFlag.Name);

    public IEnumerable<string> ValuesOf(string flag) => Flags.GetValueOrDefault(flag, []);
}

/// <summary>What the page shows. After an error, the parts that were reached are still filled in.</summary>
internal sealed record PageAnswer
{
    /// <summary>The choices of the paper or of a record, which the page's own change.</summary>
    public Dictionary<string, string[]> Start { get; init; } = [];

    public IReadOnlyList<string> Series { get; init; } = [];

    /// <summary>What the reader decided on its own. Its warnings are among those of the report.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string ReadingHtml { get; init; } = "";

    public bool ReadingFailed { get; init; }

    public string ReportHtml { get; init; } = "";

    /// <summary>True for the result of one analysis, as opposed to a comparison or an error.</summary>
    public bool CanBeBaseline { get; init; }

    public string Command { get; init; } = "";

    public string Cell { get; init; } = "";

    public string? Error { get; init; }
}
