using System.Runtime.InteropServices;
using Microsoft.DotNet.Interactive.Commands;

namespace Spillover.Notebooks;

/// <summary>
/// Jupyter's stop button sends SIGINT, on which the stock kernel exits and loses every variable. This stops the cell
/// instead.
/// </summary>
internal static class JupyterStop
{
    private static PosixSignalRegistration? registration;

    public static void AttachTo(Kernel root)
    {
        if (!OperatingSystem.IsWindows() && Environment.GetCommandLineArgs() is [_, "jupyter", ..])
        {
            registration ??= PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Stop(root));
        }
    }

    private static void Stop(Kernel root)
    {
        _ = root.SendAsync(new Cancel());

        // A signal's handlers run newest first, on a thread of their own.
        // Holding it keeps the kernel's handler from exiting.
        Thread.Sleep(Timeout.Infinite);
    }
}
