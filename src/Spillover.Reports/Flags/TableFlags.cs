namespace Spillover.Reports;

/// <summary>The flags for what is made of the table: bands, groups and the source-tracing kernel.</summary>
internal static class TableFlags
{
    private static readonly PropertyFlags<Scenario> Property = new(new());

    private static readonly PropertyFlags<Scenario, KernelOptions> Kernel = new(
        new(),
        scenario => scenario.Kernel,
        (scenario, kernel) => scenario with { Kernel = kernel }
    );

    private static readonly PropertyFlags<Scenario, FrequencyBands> Bands = new(
        new(5),
        scenario => scenario.Bands,
        (scenario, bands) => scenario with { Bands = bands }
    )
    {
        Needs = new("--bands"),
    };

    public static readonly IReadOnlyList<Flag<Scenario>> All =
    [
        new("--bands", "5,20", "Also split the table into frequency bands at these lengths in rows.", WithBands)
        {
            Sets = Setting.OfScenario(nameof(Scenario.Bands)),
            ValuesIn = scenario => FlagText.Write(scenario.Bands?.Cuts),
        },
        Bands.For(
            "--band-convention",
            nameof(FrequencyBands.Convention),
            null,
            "Whether d rows is the frequency π/d, as in the literature, or 2π/d."
        ),
        new("--group", "NAME=A,B", "Also add the table up by groups; repeat for each group.", WithGroup)
        {
            Repeats = true,
            Sets = Setting.OfScenario(nameof(Scenario.Groups)),
            ValuesIn = scenario => scenario.Groups.Select(TextOf),
        },
        Kernel.For("--closure", nameof(KernelOptions.Closure), null, "Where the walk goes from a pure source."),
        Kernel.For("--orientation", nameof(KernelOptions.Orientation), null, "Which way the walk goes."),
        Kernel.For(
            "--keep-magnitude",
            nameof(KernelOptions.KeepMagnitude),
            null,
            "Scale every row of the kernel by the largest strength."
        ),
        Kernel.For("--damping", nameof(KernelOptions.Damping), "D", "PageRank's damping."),
        Kernel.For("--solver", nameof(KernelOptions.Solver), null, "How the long run is found."),
        Property.For(
            "--significant-edges",
            nameof(Scenario.SignificantEdges),
            null,
            "Build the kernel from the edges that differ from zero at 95%."
        ),
    ];

    private static Scenario WithBands(Scenario scenario, string text)
    {
        double[] cuts = Array.ConvertAll(FlagText.List(text), FlagText.Number);

        // New cuts keep the convention of a saved scenario.
        var convention = scenario.Bands?.Convention ?? BandConvention.Literature;
        return scenario with { Bands = new(cuts) { Convention = convention } };
    }

    private static string TextOf(AssetGroup group) => $"{group.Name}={FlagText.Write(group.Assets).SingleOrDefault()}";

    private static Scenario WithGroup(Scenario scenario, string text)
    {
        if (text.Split('=', 2) is not [{ Length: > 0 } name, var members])
        {
            throw new SpilloverException($"'{text}' is not a group. Write it like FX=EUR,JPY.");
        }

        var group = new AssetGroup(name.Trim(), FlagText.List(members));
        return scenario with { Groups = [.. scenario.Groups, group] };
    }
}
