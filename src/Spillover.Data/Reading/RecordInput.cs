namespace Spillover.Data;

/// <summary>Opens a record that is given in place of price files.</summary>
internal static class RecordInput
{
    /// <summary>The record among some paths; null if none is one.</summary>
    public static AnalysisRecord? Among(IReadOnlyList<string> paths, ReadOptions options)
    {
        if (paths.FirstOrDefault(RecordFile.IsRecord) is not string path)
        {
            return null;
        }

        if (paths.Count > 1)
        {
            throw new SpilloverException(
                $"{path} is a record, which has no rows to join with others. Give it by itself."
            );
        }

        if (options.Given() is [var (option, _), ..])
        {
            throw new SpilloverException(
                $"{path} is a record, whose prices were read when it was written. "
                    + $"Leave {Setting.Of<ReadOptions>(option)} out."
            );
        }

        return RecordFile.Load(path);
    }
}
