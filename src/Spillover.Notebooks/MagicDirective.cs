using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;

namespace Spillover.Notebooks;

/// <summary>Registers the shared magic with the kernel.</summary>
internal static class MagicDirective
{
    public static void AddTo(Kernel root)
    {
        // The parameters give completions. The values are read from the line itself, by the command line's readers.
        var directive = new KernelActionDirective(Magic.Name) { Description = Magic.Purpose };
        foreach (var flag in Magic.Flags)
        {
            directive.Parameters.Add(
                new(flag.Name, flag.Help) { Flag = flag.Value is null, MaxOccurrences = flag.Repeats ? 100 : 1 }
            );
        }

        root.AddDirective(directive, Run);
    }

    private static Task Run(KernelCommand command, KernelInvocationContext context)
    {
        try
        {
            Magic.Run(command.ToString()!, result => context.Display(result, Formatters.MimeTypes));
        }
        catch (SpilloverException error)
        {
            context.Fail(command, message: $"{Magic.Name}: {error.Message}");
        }

        return Task.CompletedTask;
    }
}
