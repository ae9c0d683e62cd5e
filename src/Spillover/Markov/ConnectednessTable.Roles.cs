namespace Spillover;

// From a table to the roles of its assets.
public sealed partial class ConnectednessTable
{
    /// <summary>The direct and the source-tracing measures side by side.</summary>
    /// <param name="options">The choices behind the kernel; the paper's unless given.</param>
    public AssetRoles Roles(KernelOptions? options = null) => new(this, MarkovKernel.Of(this, options ?? new()));
}
