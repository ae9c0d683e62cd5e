namespace Spillover.Data;

/// <summary>What the stages share while some files are read: the options, the notes, and the names met.</summary>
internal sealed class ReadContext(ReadOptions options, CancellationToken cancellation)
{
    private readonly List<string> notes = [];
    private readonly HashSet<string> noted = [];
    private readonly HashSet<string> usedOptions = [];

    public ReadOptions Options => options;

    public CancellationToken Cancellation => cancellation;

    public IReadOnlyList<string> Notes => notes;

    /// <summary>Every name that the user may choose or exclude, whether it was read or not.</summary>
    public List<string> Names { get; } = [];

    /// <summary>Further names that the files give to series, such as a country beside its code.</summary>
    public List<string> OtherNames { get; } = [];

    /// <summary>The full paths of the files that are read.</summary>
    public IReadOnlyList<string> Files { get; set; } = [];

    /// <summary>
    /// By the headings of a price bar, which of its columns the values of some table showed to be the close.
    /// </summary>
    public Dictionary<string, int> Closes { get; init; } = [];

    /// <summary>
    /// True once a table has failed for want of that, so that it is worth reading again after the others.
    /// </summary>
    public bool AwaitsClose { get; set; }

    /// <summary>The stub days that were left out of each series.</summary>
    public List<(string Series, DateOnly Date)> StubDays { get; } = [];

    /// <summary>True when the caller wants the intraday prices themselves, and not one a day.</summary>
    public bool KeepsEveryPrice { get; init; }

    public void Note(string note)
    {
        if (noted.Add(note))
        {
            notes.Add(note);
        }
    }

    public void Warn(string warning) => Note(Wording.Warning(warning));

    /// <summary>Records that an option, given by its name in <see cref="ReadOptions"/>, had something to do.</summary>
    public void Used(string option) => usedOptions.Add(option);

    public void WarnOfIdleOptions()
    {
        const string NoIntraday = "no series has several times on one day";
        (string Name, string Flag, bool IsGiven, string Why)[] all =
        [
            (nameof(options.Sheet), "--sheet", options.Sheet is not null, "no file is a workbook or a workspace"),
            (nameof(options.Encoding), "--encoding", options.Encoding is not null, "every file is Unicode"),
            (nameof(options.DateOrder), "--date-order", options.DateOrder is not null, "no date leaves it open"),
            (nameof(options.DayNumbers), "--day-numbers", options.DayNumbers is not null, "no date is a day number"),
            (nameof(options.Missing), "--missing", options.Missing.Count > 0, "no cell that was read holds them"),
            (nameof(options.ValueColumn), "--value-column", options.ValueColumn is not null, "no asset has a choice"),
            (nameof(options.At), "--at", options.At is not null, NoIntraday),
            (nameof(options.Zone), "--zone", options.Zone is not null, NoIntraday),
            (nameof(options.FileZone), "--file-zone", options.FileZone is not null, NoIntraday),
            (nameof(options.KeepStubDays), "--keep-stub-days", options.KeepStubDays, NoIntraday),
        ];
        foreach (var option in all.Where(option => option.IsGiven && !usedOptions.Contains(option.Name)))
        {
            Warn($"{option.Flag} (ReadOptions.{option.Name}) had no effect: {option.Why}.");
        }
    }
}
