using System.Text;

namespace Spillover.Data;

/// <summary>One ticker's Date,Close file. Adjusted closes change with each split and dividend, so a download joins it only where shared dates agree.</summary>
internal sealed class CloseFile(string path)
{
    private const string Heading = "Date,Close";

    /// <summary>Empty if there is no file, or if it holds anything but dates and closes.</summary>
    private readonly Dictionary<DateOnly, double> saved = File.Exists(path) ? Read(path) : [];

    /// <summary>The period, widened if need be to the nearest saved date.</summary>
    public (DateOnly From, DateOnly To) Overlapping(DateOnly from, DateOnly to)
    {
        var nearest = saved
            .Keys.DefaultIfEmpty(from)
            .MinBy(date => Math.Max(from.DayNumber - date.DayNumber, date.DayNumber - to.DayNumber));
        return (nearest < from ? nearest : from, nearest > to ? nearest : to);
    }

    /// <summary>Keeps the saved dates that the download lacks, or else the whole old file aside. Returns a remark on which.</summary>
    public string Save(SortedDictionary<DateOnly, double> closes)
    {
        string remark = "";
        var merged = new SortedDictionary<DateOnly, double>(closes);
        DateOnly[] shared = [.. saved.Keys.Where(closes.ContainsKey)];
        if (
            shared.Length > 0
            && shared.All(date => Math.Abs(closes[date] - saved[date]) <= 1e-6 * Math.Abs(saved[date]))
        )
        {
            int kept = saved.Count(day => merged.TryAdd(day.Key, day.Value));
            remark = kept > 0 ? $", beside {kept} saved before" : "";
        }
        else if (File.Exists(path))
        {
            string aside = Enumerable
                .Range(1, int.MaxValue - 1)
                .Select(number => Invariant($"{path}.old{number}"))
                .First(name => !File.Exists(name));
            AtomicFile.Replace(aside, stream => stream.Write(File.ReadAllBytes(path)));
            remark = $"; the earlier file differed, and is kept as {Path.GetFileName(aside)}";
        }

        AtomicFile.Replace(path, stream =>
            stream.Write(
                Encoding.UTF8.GetBytes(
                    $"{Heading}\n" + string.Concat(merged.Select(day => Invariant($"{day.Key.Iso()},{day.Value}\n")))
                )
            )
        );
        return remark;
    }

    private static Dictionary<DateOnly, double> Read(string path)
    {
        try
        {
            return
                FileErrors.Explained(path, "read", () => File.ReadLines(path).FirstOrDefault()) == Heading
                && PriceFiles.Read(path).Close.Align() is var panel
                ? panel.Dates.Zip(panel.Values).ToDictionary()
                : [];
        }
        catch (SpilloverException)
        {
            return [];
        }
    }
}
