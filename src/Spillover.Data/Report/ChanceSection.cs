namespace Spillover.Data;

/// <summary>The chance floor, and whether the rolling index moves more than constant links would make it.</summary>
internal sealed class ChanceSection : ReportSection
{
    private const double SecondsWorthSpending = 1;

    private readonly ChanceFloor floor;
    private readonly ConstantLinks? constantLinks;
    private readonly List<string> warnings;

    public ChanceSection(Analysis analysis, ChanceOptions options, bool withConstantLinks)
    {
        floor = analysis.ChanceFloor(options);
        warnings = [.. floor.Warnings];
        if (!withConstantLinks)
        {
            return;
        }

        try
        {
            constantLinks = analysis.ConstantLinks(options);
            warnings.AddRange(constantLinks.Warnings);
        }
        catch (SpilloverException error)
        {
            warnings.Add($"No comparison with constant links. {error.Message}");
        }
    }

    public override string Heading => "What chance alone gives";

    public override string Introduction =>
        "The same analysis with every link between the series broken, by rotating each by its own number of rows.";

    public override IEnumerable<MethodSentence> Method =>
        constantLinks is null
            ? [FloorMethod]
            :
            [
                FloorMethod,
                new("We compare the movement of the rolling index with that of samples whose links are constant"),
            ];

    public override IEnumerable<IResult> Shown => constantLinks is null ? [floor] : [floor, constantLinks];

    public override IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            yield return File("chance-tci", floor.TciTable());
            yield return File("chance-net", floor.NetTable());
            if (constantLinks is not null)
            {
                yield return File("chance-constant-links", constantLinks);
            }
        }
    }

    public override IEnumerable<string> Warnings => warnings;

    private MethodSentence FloorMethod =>
        new(
            "To find the connectedness that chance alone gives, we rotate each series by its own random number of "
                + $"observations and repeat the analysis ({floor.Options.Description})"
        );

    /// <summary>The floor that a report gets unasked, if it is quick and can be had.</summary>
    public static ChanceSection? IfCheap(Analysis analysis, int seed)
    {
        var options = new ChanceOptions { Seed = seed };
        if (analysis.ChanceFloorSeconds(options) >= SecondsWorthSpending)
        {
            return null;
        }

        try
        {
            return new(analysis, options, withConstantLinks: false);
        }
        catch (SpilloverException)
        {
            // Nobody asked for it, so it must not cost the report.
            return null;
        }
    }

    public override void AddTo(JsonFields json) =>
        json["chance"] = new JsonFields
        {
            ["draws"] = floor.Options.Draws,
            ["seed"] = floor.Options.Seed,
            ["tci"] = floor.Tci,
            ["tci95"] = floor.Tci95,
            ["rolling_tci"] = floor.RollingTci,
            ["rolling_tci95"] = floor.RollingTci95,
            ["net_lower"] = floor.NetLower,
            ["net_upper"] = floor.NetUpper,
            ["constant_links"] = constantLinks is null ? null : FieldsOf(constantLinks),
        };

    private static JsonFields FieldsOf(ConstantLinks links) =>
        new()
        {
            ["sd"] = links.ObservedDeviation,
            ["null_sd"] = links.Deviation,
            ["null_sd95"] = links.Deviation95,
            ["range"] = links.ObservedRange,
            ["null_range"] = links.Range,
            ["null_range95"] = links.Range95,
            ["p"] = links.PValue,
        };
}
