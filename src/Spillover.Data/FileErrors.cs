namespace Spillover.Data;

internal static class FileErrors
{
    /// <summary>Runs a file operation, and turns the system's refusal into a message with a remedy.</summary>
    public static T Explained<T>(string path, string verb, Func<T> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new SpilloverException(
                $"Cannot {verb} '{path}': {error.Message} Check the path and its permissions, and close any program that has it open.",
                error
            );
        }
    }
}
