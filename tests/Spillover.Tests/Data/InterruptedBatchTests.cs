namespace Spillover.Tests;

/// <summary>A killed process disposes of nothing, and only loses its lock on the journal.</summary>
public sealed class InterruptedBatchTests : IDisposable
{
    private static readonly string[] Names = ["a.csv", "fresh.csv", "sub/b.csv"];
    private static readonly string[] AllOld = ["a.csv: old", "b.csv: old"];

    private readonly Scratch scratch = new();

    public InterruptedBatchTests()
    {
        scratch.Write("a.csv", "old");
        scratch.Write("sub/b.csv", "old");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_next_batch_puts_the_old_files_back_and_leaves_no_hidden_one(int swapped)
    {
        Swap(swapped).Dispose();

        var next = new FileBatch();
        next.Add(scratch["next.csv"], stream => stream.Write("next"u8));
        next.Write();

        Assert.Equal([.. AllOld, "next.csv: next"], Contents());
    }

    [Fact]
    public void A_batch_that_had_swapped_every_file_stays()
    {
        using (var journal = Swap(Names.Length))
        {
            journal.MarkSettled();
        }

        Assert.True(BatchJournal.Recover(scratch.Root));
        Assert.Equal(["a.csv: new", "b.csv: new", "fresh.csv: new"], Contents());
    }

    [Fact]
    public void A_file_that_was_edited_after_the_kill_stays()
    {
        Swap(2).Dispose();
        File.SetLastWriteTimeUtc(scratch.Write("a.csv", "mine"), DateTime.UtcNow.AddMinutes(1));

        BatchJournal.Recover(scratch.Root);

        Assert.Equal(["a.csv: mine", "b.csv: old"], Contents());
    }

    [Fact]
    public void A_batch_that_is_still_running_is_left_alone()
    {
        using var running = Swap(1);

        Assert.False(BatchJournal.Recover(scratch.Root));
        Assert.Equal("new", File.ReadAllText(scratch["a.csv"]));
    }

    [Fact]
    public void A_journal_reaches_no_file_outside_its_folder()
    {
        scratch.Write("sub/.x.spillover-batch", """[{"Name":"../a.csv","Existed":false}]""" + "\nswapping\n");

        BatchJournal.Recover(scratch["sub"]);

        Assert.Equal(AllOld, Contents());
    }

    private BatchJournal Swap(int count)
    {
        string[] paths = [.. Names.Select(name => scratch[name])];
        var journal = BatchJournal.Begin(scratch.Root, paths);
        var staged = paths.Select((path, i) => StagedFile.Write(path, file => file.Write("new"u8), journal.StemOf(i)));
        var toSwap = staged.ToList()[..count];
        journal.MarkSwapping();
        toSwap.ForEach(file => file.SwapIn());
        return journal;
    }

    private IEnumerable<string> Contents() =>
        Directory
            .GetFiles(scratch.Root, "*", SearchOption.AllDirectories)
            .Select(file => $"{Path.GetFileName(file)}: {File.ReadAllText(file)}")
            .Order(StringComparer.Ordinal);
}
