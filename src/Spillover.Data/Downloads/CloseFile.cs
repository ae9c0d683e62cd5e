using System.Text;

namespace Spillover.Data;

/// <summary>One series' Date,Close file, which a refresh extends or renews and never shortens.</summary>
/// <remarks>Adjusted closes change with each dividend, so a download joins it only if shared dates agree.</remarks>
internal sealed class CloseFile
{
    private const string Heading = "Date,Close";
    private const double Agreement = 1e-6;

    private readonly string path;
    private readonly string[] lines = [];
    private readonly Dictionary<DateOnly, double> saved = [];

    /// <summary>Why the file gave no prices, though it is there.</summary>
    private readonly string? fault;

    public CloseFile(string path)
    {
        this.path = path;
        if (!File.Exists(path))
        {
            return;
        }

        lines = FileErrors.Explained(path, "read", () => File.ReadAllLines(path));
        try
        {
            saved = ReadOneSeries(path);
        }
        catch (SpilloverException error)
        {
            fault = error.Message;
        }
    }

    /// <summary>The period, widened to hold every saved date.</summary>
    public DateSpan Covering(DateSpan period) => saved.Keys.Aggregate(period, (span, date) => span.Including(date));

    /// <summary>Fetches the period, or the whole saved span if need be, and saves it.</summary>
    /// <returns>What was fetched, and clauses on what became of the old file.</returns>
    public async Task<(Closes Fetched, List<string> Remarks)> RefreshAsync(
        DateSpan period,
        Func<DateSpan, Task<Closes>> fetch
    )
    {
        var remarks = new List<string>();
        var asked = Touching(period);
        var fetched = await fetch(asked);
        if (!Agrees(fetched) && Covering(period) != asked)
        {
            remarks.Add("the saved prices differed, so their whole span was fetched again");
            fetched = await fetch(Covering(period));
        }

        ForgetZerosMissingFrom(fetched);
        if (!Agrees(fetched))
        {
            RequireNoLoss(fetched);
        }

        var merged = new SortedDictionary<DateOnly, double>(fetched.ByDate);
        foreach (var (date, price) in saved)
        {
            merged.TryAdd(date, price);
        }

        if (merged.Count > fetched.ByDate.Count)
        {
            remarks.Add(Invariant($"kept {merged.Count - fetched.ByDate.Count:N0} saved before"));
        }

        if (HoldsMoreThan(merged))
        {
            remarks.Add($"the earlier file is kept as {Path.GetFileName(CopyAside())}");
        }

        Write(merged);
        return (fetched, remarks);
    }

    private static Dictionary<DateOnly, double> ReadOneSeries(string path)
    {
        var closes = PriceFiles.Read(path).Close;
        if (closes.Width > 1 || !closes.Timeline.IsDated)
        {
            throw new SpilloverException($"'{path}' does not hold one series with dates.");
        }

        var present = closes.Align();
        return present.Dates.Zip(present.Values).ToDictionary();
    }

    /// <summary>The period, widened to the nearest saved date, so that the two can be compared.</summary>
    private DateSpan Touching(DateSpan period)
    {
        int Distance(DateOnly date) =>
            Math.Max(period.From.DayNumber - date.DayNumber, date.DayNumber - period.To.DayNumber);

        return saved.Count == 0 ? period : period.Including(saved.Keys.MinBy(Distance));
    }

    private bool Agrees(Closes fetched) => saved.Keys.Any(fetched.ByDate.ContainsKey) && !Changed(fetched.ByDate).Any();

    private IEnumerable<DateOnly> Changed(SortedDictionary<DateOnly, double> closes) =>
        from day in saved
        where closes.ContainsKey(day.Key) && Math.Abs(closes[day.Key] - day.Value) > Agreement * Math.Abs(day.Value)
        select day.Key;

    /// <summary>Release 1.0.0 saved Yahoo's rows of zeros as prices.</summary>
    private void ForgetZerosMissingFrom(Closes fetched)
    {
        var span = new DateSpan(fetched.ByDate.Keys.First(), fetched.ByDate.Keys.Last());
        var zeros = saved.Keys.Where(date => saved[date] == 0 && span.Contains(date));
        foreach (var date in zeros.Except(fetched.ByDate.Keys).ToArray())
        {
            saved.Remove(date);
        }
    }

    private void RequireNoLoss(Closes fetched)
    {
        const string Remedy = "move it away or download to another folder.";
        if (fault is not null && lines.Length > fetched.ByDate.Count + 1)
        {
            throw new SpilloverException(
                $"The saved file is longer than the download and cannot be read, so it is kept as it was. {fault} "
                    + $"Correct it, or {Remedy}"
            );
        }

        string[] lost = [.. saved.Keys.Except(fetched.ByDate.Keys).Order().Select(date => date.Iso())];
        if (lost.Length > 0)
        {
            throw new SpilloverException(
                $"The service now lacks {Wording.Count(lost.Length, "saved date")} ({Wording.List(lost, 3)}), "
                    + $"and its prices do not join the saved ones, so the old file '{path}' is kept as it was. "
                    + $"To take what the service has, {Remedy}"
            );
        }
    }

    /// <summary>True when overwriting would lose other columns or past prices.</summary>
    private bool HoldsMoreThan(SortedDictionary<DateOnly, double> closes)
    {
        if (lines.Length == 0)
        {
            return false;
        }

        if (fault is not null || lines[0] != Heading)
        {
            return true;
        }

        // A last row that alone has changed was saved while its market was open, and is not worth a copy.
        DateOnly[] changed = [.. Changed(closes)];
        bool onlyLastRow = saved.Count > 1 && changed.Length == 1 && changed[0] == saved.Keys.Max();
        return changed.Length > 0 && !onlyLastRow;
    }

    private string CopyAside()
    {
        var names = Enumerable.Range(1, int.MaxValue - 1).Select(number => Invariant($"{path}.old{number}"));
        string free = names.First(name => !File.Exists(name));
        return AtomicFile.Replace(free, stream => stream.Write(File.ReadAllBytes(path)));
    }

    private void Write(SortedDictionary<DateOnly, double> closes)
    {
        string rows = string.Concat(closes.Select(day => Invariant($"{day.Key.Iso()},{day.Value}\n")));
        AtomicFile.Replace(path, stream => stream.Write(Encoding.UTF8.GetBytes($"{Heading}\n{rows}")));
    }
}
