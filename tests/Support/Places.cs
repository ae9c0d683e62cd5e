namespace Spillover.Support;

internal static class Places
{
    public static string Repository { get; } = Above(AppContext.BaseDirectory);

    /// <summary>A path in tests/Inputs, such as <c>layouts/clean.csv</c>.</summary>
    public static string Input(string path) => Path.GetFullPath(Path.Combine(Repository, "tests", "Inputs", path));

    /// <summary>
    /// A path in the reference folder, which is not part of the project. Skips the test if there is none.
    /// </summary>
    public static string Reference(string path)
    {
        string? folder = Environment.GetEnvironmentVariable("SPILLOVER_REFERENCE");
        Assert.SkipWhen(
            string.IsNullOrEmpty(folder),
            "Needs the real prices or other tools' results: set SPILLOVER_REFERENCE."
        );
        return Path.GetFullPath(Path.Combine(Repository, folder!, path));
    }

    private static string Above(string folder) =>
        File.Exists(Path.Combine(folder, "global.json")) ? folder : Above(Path.GetDirectoryName(folder)!);
}
