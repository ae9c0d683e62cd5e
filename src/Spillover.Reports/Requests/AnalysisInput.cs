namespace Spillover.Reports;

/// <summary>What an analysis is of, beyond price files: the paper's data, or a record.</summary>
internal static class AnalysisInput
{
    public static readonly Flag PaperFlag = new(
        "--paper",
        null,
        "Take the paper's data and baseline in place of files: its prices if at hand, else its record."
    );

    /// <summary>The scenario that flags change, unless a saved one is given.</summary>
    public static Scenario Start(IReadOnlyList<string> paths, bool isPaper) =>
        isPaper ? Paper.Baseline : RecordInput.Among(paths, new())?.Scenario ?? new();

    /// <summary>Refuses flags for reading files where none is read.</summary>
    public static Panel WithoutReading(Func<Panel> paperData, ReadOptions options)
    {
        if (options.Given() is [var (option, _), ..])
        {
            throw new SpilloverException(
                $"{Setting.Of<ReadOptions>(option)} is for reading your own files. Name those, or leave it out."
            );
        }

        return paperData();
    }
}
