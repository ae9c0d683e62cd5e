namespace Spillover;

// From a table to the roles of its assets.
public sealed partial class ConnectednessTable
{
    /// <summary>Computes the direct and the source-tracing measures of every asset.</summary>
    /// <param name="options">The choices behind the kernel; the paper's unless given.</param>
    /// <returns>
    /// TO, FROM and NET in percent; F_out, PR_out and π as probabilities; and VC as a count of assets.
    /// </returns>
    public AssetRoles Roles(KernelOptions? options = null) => new(this, MarkovKernel.Of(this, options ?? new()));
}
