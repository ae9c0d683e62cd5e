namespace Spillover.Data;

/// <summary>Runs a file operation, and turns the system's refusal into a message with a remedy.</summary>
internal static class FileErrors
{
    public static T Explained<T>(string path, string verb, Func<T> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception error) when (IsRefusal(error))
        {
            throw new SpilloverException(
                $"Cannot {verb} '{path}': {error.Message.TrimEnd('.')}. "
                    + "Check the path and its permissions, and close any program that has it open.",
                error
            );
        }
    }

    public static void Explained(string path, string verb, Action operation)
    {
        bool Run()
        {
            operation();
            return true;
        }

        Explained(path, verb, Run);
    }

    public static string ReadText(string path) => Explained(path, "read", () => File.ReadAllText(path));

    public static string? ReadTextIfPresent(string path) => File.Exists(path) ? ReadText(path) : null;

    private static bool IsRefusal(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;
}
