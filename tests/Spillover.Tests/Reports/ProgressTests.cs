using Spillover.Rendering;

namespace Spillover.Tests;

/// <summary>Steps that can take long say how far they are, and stop when asked.</summary>
public sealed class ProgressTests : IDisposable
{
    private static readonly Dictionary<string, Action<Scratch>> Steps = new()
    {
        ["Reading the rows"] = scratch => PriceFiles.Read(LongFile(scratch)),
        ["Reading the series"] = scratch => PriceFiles.Read(LongFile(scratch)),
        ["Reading the files"] = _ => PriceFiles.Read(Places.Input("files/investing-turkish")),
        ["Least squares"] = _ => VarModel.Fit(Samples.Noise(30, 2000), lags: 5),
        ["Comparison"] = _ => Compare("--transform none --lags 1 --vary horizon=1,2,3"),
        ["Drawing the report"] = _ => Analysis().ToHtml(),
        ["Writing the files"] = scratch => Batch(scratch, "new").Write(),
    };

    private readonly Scratch scratch = new();

    public static TheoryData<string> Stages => [.. Steps.Keys];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Stages))]
    public void A_long_step_reports_a_rising_share_that_ends_at_one(string stage)
    {
        List<(string Stage, double Share)> reports = [];
        using var scope = new RunControl { Progress = (name, share) => reports.Add((name, share)) }.AsDefault();

        Steps[stage](scratch);

        double[] shares = [.. reports.Where(report => report.Stage == stage).Select(report => report.Share)];
        Assert.InRange(shares[0], 0, 0.99);
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void An_export_that_is_stopped_leaves_the_old_files_and_nothing_else()
    {
        Batch(scratch, "old").Write();
        using var stop = new CancellationTokenSource();
        using var scope = new RunControl { Cancellation = stop.Token, Progress = (_, _) => stop.Cancel() }.AsDefault();

        Assert.Throws<OperationCanceledException>(() => Batch(scratch, "new").Write());

        Assert.Equal(["old", "old"], Directory.GetFiles(scratch.Root).Select(File.ReadAllText));
    }

    private static string LongFile(Scratch scratch) => Samples.Returns(8, 3000).SaveCsv(scratch["long.csv"])[0];

    private static Analysis Analysis() => new Scenario { Transform = Transform.None }.Run(Samples.Returns());

    private static void Compare(string flags)
    {
        var variants = Variant.Of([new()], FlagLine.Parse(flags));
        Variant.Report(variants, request => request.Scenario.Run(Samples.Returns()));
    }

    private static FileBatch Batch(Scratch scratch, string text)
    {
        var batch = new FileBatch();
        batch.Add(scratch["a.txt"], AtomicFile.Text(() => text));
        batch.Add(scratch["b.txt"], AtomicFile.Text(() => text));
        return batch;
    }
}
