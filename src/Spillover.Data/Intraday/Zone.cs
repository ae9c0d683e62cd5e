using NodaTime;
using NodaTime.TimeZones;

namespace Spillover.Data;

/// <summary>An IANA time zone, which converts between wall-clock times and instants held as UTC ticks.</summary>
/// <remarks>The rules come with Noda Time, so they are the same on every system and in a browser.</remarks>
internal sealed class Zone
{
    private static readonly ZoneLocalMappingResolver LastInstantNotAfter = Resolvers.CreateMappingResolver(
        Resolvers.ReturnLater,
        Resolvers.ReturnEndOfIntervalBefore
    );

    private readonly DateTimeZone rules;

    private Zone(DateTimeZone rules) => this.rules = rules;

    public string Name => rules.Id;

    /// <summary>The zone of a name, or null.</summary>
    public static Zone? Find(string name)
    {
        var known = DateTimeZoneProviders.Tzdb;
        string wanted = name.Trim().Replace(' ', '_');
        string? id = known.Ids.FirstOrDefault(id => id.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        return id is null ? null : new(known[id]);
    }

    public static Zone Named(string name)
    {
        if (Find(name) is { } zone)
        {
            return zone;
        }

        var known = DateTimeZoneProviders.Tzdb;
        string city = name[(name.LastIndexOf('/') + 1)..].Trim().Replace(' ', '_');
        string? likely = known.Ids.FirstOrDefault(id => id.EndsWith($"/{city}", StringComparison.OrdinalIgnoreCase));
        throw new SpilloverException(
            $"'{name}' is not a time zone. Give an IANA name, such as {likely ?? "America/New_York"} or UTC."
        );
    }

    /// <summary>What the zone's clocks show at an instant.</summary>
    public DateTime WallClock(long instant) => At(instant).InZone(rules).ToDateTimeUnspecified();

    /// <summary>The last instant at which the zone's clocks show this time or an earlier one.</summary>
    public long LastInstantAt(DateTime wallClock) =>
        Ticks(rules.ResolveLocal(LocalDateTime.FromDateTime(wallClock), LastInstantNotAfter).ToInstant());

    /// <summary>The instants of stamps that run forward in time. Those of kind UTC are instants already.</summary>
    /// <param name="stamps">The stamps, in the order in which they were recorded.</param>
    /// <param name="skipped">The stamps that the zone's clocks never showed, because they were put forward.</param>
    public long[] Instants(DateTime[] stamps, out List<DateTime> skipped)
    {
        skipped = [];
        var instants = new long[stamps.Length];
        var plain = default(PlainSpan);
        for (int row = 0; row < stamps.Length; row++)
        {
            var stamp = stamps[row];
            if (stamp.Kind == DateTimeKind.Utc)
            {
                instants[row] = stamp.Ticks;
            }
            else if (plain.Holds(stamp))
            {
                instants[row] = stamp.Ticks - plain.Offset;
            }
            else
            {
                var mapping = rules.MapLocal(LocalDateTime.FromDateTime(stamp));
                if (mapping.Count == 0)
                {
                    skipped.Add(stamp);
                }

                instants[row] = Resolve(stamp, mapping, previous: row > 0 ? instants[row - 1] : long.MinValue);
                plain = PlainSpan.Within(mapping.EarlyInterval);
            }
        }

        return instants;
    }

    /// <summary>In the hour that comes twice, a stamp that steps back belongs to the second pass.</summary>
    private static long Resolve(DateTime stamp, ZoneLocalMapping mapping, long previous)
    {
        long first = stamp.Ticks - mapping.EarlyInterval.WallOffset.Ticks;
        long second = stamp.Ticks - mapping.LateInterval.WallOffset.Ticks;
        return mapping.Count == 2 && first < previous ? second : first;
    }

    private static Instant At(long ticks) => Instant.FromDateTimeUtc(new(ticks, DateTimeKind.Utc));

    private static long Ticks(Instant instant) => instant.ToDateTimeUtc().Ticks;

    /// <summary>Wall-clock times far from any change of the clocks, which convert by one subtraction.</summary>
    private readonly record struct PlainSpan(long From, long To, long Offset)
    {
        private const long Margin = 2 * TimeSpan.TicksPerDay;

        public static PlainSpan Within(ZoneInterval interval) =>
            new(
                interval.HasStart ? Ticks(interval.Start) + Margin : long.MinValue,
                interval.HasEnd ? Ticks(interval.End) - Margin : long.MaxValue,
                interval.WallOffset.Ticks
            );

        public bool Holds(DateTime stamp) => stamp.Ticks >= From && stamp.Ticks < To;
    }
}
