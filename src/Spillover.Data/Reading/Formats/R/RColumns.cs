namespace Spillover.Data;

/// <summary>What the elements of an R vector mean, by its class: dates, times, levels, numbers or text.</summary>
internal sealed class RColumns(Origin origin, ReadContext reading)
{
    private const string Universal = "UTC";

    private static readonly DateTime Epoch = DateTime.UnixEpoch;

    /// <summary>Some consecutive elements of a vector or a matrix.</summary>
    public TypedColumn Of(RObject vector, int start, int rows)
    {
        if (vector.Text is { } text)
        {
            return TypedColumn.OfText(row => text(start + row));
        }

        if (vector.Number is not { } number)
        {
            return vector.Is("POSIXlt") ? OfClockParts(vector) : TypedColumn.OfText(_ => "(list)");
        }

        double Value(int row) => number(start + row);

        var levels = vector.Attribute("levels");
        return vector switch
        {
            _ when vector.Is("factor") => TypedColumn.OfText(row => levels.TextAt((int)Value(row) - 1)),
            _ when vector.Is("Date", "dates", "yearmonth", "yearquarter", "yearweek") => TypedColumn.OfDays(
                Value,
                Epoch
            ),
            _ when vector.Is("yearmon", "yearqtr") => TypedColumn.OfMonths(row => 12 * Value(row)),
            _ when vector.Is("POSIXct") => OfInstants(Value, rows, vector.Attribute("tzone").TextAt(0)),
            _ when vector.Is("hms", "ITime") => TypedColumn.OfTimesOfDay(Value),
            _ when vector.Is("integer64") => TypedColumn.OfNumbers(row => Integer64(Value(row))),
            { Type: RType.Logical } => TypedColumn.OfText(row => Truth(Value(row))),
            _ => TypedColumn.OfNumbers(Value),
        };
    }

    /// <summary>It counts seconds whatever its class. Before 2020 the series held its class and zone.</summary>
    public TypedColumn OfXtsIndex(RObject index, RObject series)
    {
        string? zone = index.Attribute("tzone").TextAt(0) ?? series.Attribute(".indexTZ").TextAt(0);
        RObject[] classes = [index.Attribute("tclass"), series.Attribute(".indexCLASS")];
        if (!classes.Any(names => names.HasText("Date", "yearmon", "yearqtr")))
        {
            return OfInstants(index.NumberAt, index.Length, zone);
        }

        // Early releases put a date at the writer's midnight, which is up to 13 hours before that of UTC.
        const int Lead = 13 * 3600;
        return TypedColumn.OfDays(row => (index.NumberAt(row) + Lead) / TimeSpan.SecondsPerDay, Epoch);
    }

    private static string? Truth(double value) => double.IsNaN(value) ? null : (value == 0 ? "FALSE" : "TRUE");

    /// <summary>The package bit64 keeps its integers in the bits of doubles.</summary>
    private static double Integer64(double bits) =>
        BitConverter.DoubleToInt64Bits(bits) is not long.MinValue and long value ? value : double.NaN;

    /// <summary>POSIXlt is a list of seconds, minutes, hours, days, months from 0, and years from 1900.</summary>
    private static TypedColumn OfClockParts(RObject parts)
    {
        string? Stamp(int row)
        {
            double Part(int index) => parts.Item(index).NumberAt(parts.Item(index).Length == 1 ? 0 : row);

            string date = Invariant($"{Part(5) + 1900:0000}-{Part(4) + 1:00}-{Part(3):00}");
            return double.IsNaN(Part(5)) ? null : Invariant($"{date} {Part(2):00}:{Part(1):00}:{Part(0):00.###}");
        }

        return TypedColumn.OfText(Stamp);
    }

    /// <summary>Seconds since 1970, as the clocks of their zone show them.</summary>
    private TypedColumn OfInstants(Func<int, double> seconds, int rows, string? zoneName)
    {
        var zone = Zone.Find(zoneName ?? "") ?? AssumedZone(seconds, rows);
        string Stamp(DateTime instant)
        {
            var shown = zone.WallClock(instant.Ticks);
            var offset = shown - instant;
            return Invariant($"{shown:yyyy-MM-dd HH:mm:ss.FFF}{(offset.Ticks < 0 ? '-' : '+')}{offset:hh\\:mm}");
        }

        return TypedColumn.OfTimes(seconds, Epoch, Stamp);
    }

    /// <summary>Times without a zone were on the clock of whoever saved them, which the file does not name.</summary>
    private Zone AssumedZone(Func<int, double> seconds, int rows)
    {
        if (reading.Options.FileZone is string given)
        {
            reading.Used(nameof(ReadOptions.FileZone));
            return Zone.Named(given);
        }

        bool hasTimes = Enumerable.Range(0, rows).Any(row => Math.Abs(seconds(row) % TimeSpan.SecondsPerDay) > 0);
        if (hasTimes && reading.Options.Zone is null)
        {
            reading.Warn(
                $"{origin.Short} does not say in which zone its times were taken, so they were read in UTC, and dates "
                    + "may be a day off. Name the zone with --file-zone (ReadOptions.FileZone)."
            );
        }

        return Zone.Named(Universal);
    }
}
