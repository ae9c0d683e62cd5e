using System.CommandLine;
using System.CommandLine.Parsing;

namespace Spillover.Cli;

/// <summary>
/// Options are taken as text and read by the library's own readers, so that the shell and the magic complain alike.
/// </summary>
internal static class Flags
{
    public static Option<string> Text(string name, string value, string help) =>
        new(name) { HelpName = value, Description = help };

    public static Option<bool> Switch(string name, string help) =>
        new(name) { Description = help, Arity = ArgumentArity.Zero };

    public static Option Of(Flag flag)
    {
        if (flag.Value is null)
        {
            return Switch(flag.Name, flag.Help);
        }

        return flag.Repeats
            ? new Option<string[]>(flag.Name) { HelpName = flag.Value, Description = flag.Help }
            : Text(flag.Name, flag.Value, flag.Help);
    }

    /// <summary>The values given for a flag: none if it is absent, and an empty one for a switch.</summary>
    public static IEnumerable<string> ValuesOf(this ParseResult parsed, string flag) =>
        parsed.GetResult(flag) is OptionResult { Implicit: false } given
            ? given.Tokens.Select(token => token.Value).DefaultIfEmpty("")
            : [];

    public static T? Read<T>(this ParseResult parsed, Option<string> option, Func<string, T> read)
        where T : struct =>
        parsed.GetValue(option) is string text
            ? UsageException.Guard(() => FlagText.Of(option.Name, () => read(text)))
            : null;

    /// <summary>The parser hands an unknown option to a list of arguments, where it would pass for a file.</summary>
    public static string[] Words(this ParseResult parsed, Argument<string[]> argument)
    {
        string[] words = parsed.GetValue(argument) ?? [];
        string? unknown = Array.Find(words, word => word.Length == 0 || (word.StartsWith('-') && !Path.Exists(word)));
        if (unknown is not null)
        {
            throw new UsageException($"'{unknown}' is not an option of this command.");
        }

        return words;
    }
}
