using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;

namespace Spillover.Cli;

/// <summary>A C# kernel in this process. Later notebooks find the compiler warm, which saves seconds on each.</summary>
internal sealed class HostedKernel : INotebookKernel
{
    private readonly CompositeKernel kernel = new() { new CSharpKernel().UseKernelHelpers() };
    private readonly string previousFolder = Environment.CurrentDirectory;
    private bool busy;

    public HostedKernel(string folder, DisplayHandler display)
    {
        Environment.CurrentDirectory = folder;
        kernel.DefaultKernelName = "csharp";
        kernel.UseImportMagicCommand();

        // A command's own result loses what #!import displayed; the kernel's events have it all.
        kernel.KernelEvents.Subscribe(happened =>
        {
            if (happened is DisplayEvent shown)
            {
                var values = shown.FormattedValues.DistinctBy(value => value.MimeType);
                var forms = values.ToDictionary(value => value.MimeType, value => value.Value);
                display(shown.GetType().Name, forms, shown.ValueId);
            }
        });
    }

    public Task<string?> RunAsync(Cell cell) =>
        Task.Run(async () =>
        {
            busy = true;
            var result = await kernel.SendAsync(new SubmitCode(cell.Source, cell.Language));
            busy = false;
            return result.Events.OfType<CommandFailed>().FirstOrDefault()?.Message;
        });

    /// <summary>A cell that is still running cannot be stopped, and ends with the process.</summary>
    public void Dispose()
    {
        Environment.CurrentDirectory = previousFolder;
        if (!busy)
        {
            kernel.Dispose();
        }
    }
}
