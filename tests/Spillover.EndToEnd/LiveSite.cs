namespace Spillover.EndToEnd;

/// <summary>A live site of the first lesson on a plain host, built once, when a test first asks for it.</summary>
public sealed class LiveSite : IDisposable
{
    public const string Lesson = "1-a-shock-travels";
    public const string Blank = "own-notebook";

    private readonly Scratch scratch = new();
    private readonly Lazy<StaticHost> host;

    public LiveSite() => host = new(Build);

    public string Folder
    {
        get
        {
            _ = host.Value;
            return scratch["out"];
        }
    }

    internal StaticHost Host => host.Value;

    public string Address(string page) => Host.PageAddress(page);

    /// <summary>Adds a page of the paper, unless an earlier test has.</summary>
    public void Include(string page)
    {
        if (!File.Exists(Path.Combine(Folder, $"{page}.html")))
        {
            new Shell(scratch.Root).Spillover("run", $"notebooks/paper/{page}.dib", "--live").Succeeded();
        }
    }

    public void Dispose()
    {
        if (host.IsValueCreated)
        {
            Host.Dispose();
        }

        scratch.Dispose();
    }

    private StaticHost Build()
    {
        Shell.RequireFullRun();
        new Shell(scratch.Root).Spillover("run", $"notebooks/lessons/{Lesson}.dib", "--live", "--student").Succeeded();
        return new(scratch["out"]);
    }
}
