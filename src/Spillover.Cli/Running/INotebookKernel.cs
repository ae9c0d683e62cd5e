namespace Spillover.Cli;

/// <summary>Receives a display event: its type's name, its forms by MIME type, and the name of the display.</summary>
internal delegate void DisplayHandler(string eventType, IReadOnlyDictionary<string, string> data, string? id);

/// <summary>A fresh kernel for one notebook. Disposing it leaves nothing running that can be stopped.</summary>
internal interface INotebookKernel : IDisposable
{
    /// <summary>Runs a cell, and returns its error, or null.</summary>
    Task<string?> RunAsync(Cell cell);
}
