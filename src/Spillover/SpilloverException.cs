namespace Spillover;

/// <summary>Input that cannot be analysed. The message names the cause, the place and the remedy.</summary>
public sealed class SpilloverException : Exception
{
    /// <summary>Creates an error that shows as its message alone.</summary>
    /// <param name="message">The cause, the place and the remedy.</param>
    /// <param name="cause">The error underneath, if any.</param>
    public SpilloverException(string message, Exception? cause = null)
        : base(message, cause) { }

    /// <summary>
    /// Formats the error without a stack trace, which would not help, since the fault is in the input.
    /// </summary>
    /// <returns>The message.</returns>
    public override string ToString() => Message;

    /// <summary>Does some work, and puts a prefix that says where before any complaint.</summary>
    internal static T Prefixed<T>(string prefix, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SpilloverException error)
        {
            throw new SpilloverException(prefix + error.Message);
        }
    }
}
