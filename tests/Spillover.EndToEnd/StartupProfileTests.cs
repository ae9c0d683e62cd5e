namespace Spillover.EndToEnd;

/// <summary>The list of methods that a command leaves for its next run.</summary>
public sealed class StartupProfileTests : IDisposable
{
    private static readonly string Profile = Path.Combine(Path.GetDirectoryName(Shell.Tool)!, "startup", "inspect");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_damaged_profile_changes_no_output_and_is_replaced()
    {
        Assert.SkipWhen(Environment.ProcessorCount < 2, "With one core the runtime keeps no profile.");
        var shell = new Shell(scratch.Root);
        string[] inspect = ["inspect", Places.Input("files/clean.csv")];
        string expected = shell.Spillover(inspect).Succeeded().Output;
        byte[] cutShort = File.ReadAllBytes(Profile)[..1001];
        File.WriteAllBytes(Profile, cutShort);

        string output = shell.Spillover(inspect).Succeeded().Output;

        Assert.Equal(expected, output);
        Assert.True(new FileInfo(Profile).Length > cutShort.Length);
    }
}
