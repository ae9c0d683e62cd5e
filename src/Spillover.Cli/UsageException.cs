namespace Spillover.Cli;

/// <summary>The command line is wrong, as opposed to the data: exit code 2.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>Reads arguments. The library's complaints about them are wrong usage.</summary>
    public static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (SpilloverException error)
        {
            throw new UsageException(error.Message);
        }
    }
}
