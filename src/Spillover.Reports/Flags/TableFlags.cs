namespace Spillover.Reports;

/// <summary>The flags for what is made of the table: bands, groups and the source-tracing kernel.</summary>
internal static class TableFlags
{
    public static readonly IReadOnlyList<ScenarioFlag> All =
    [
        new(
            "--bands",
            "5,20",
            "Also split the table into frequency bands that meet at these lengths in rows.",
            WithBands
        ),
        ScenarioFlag.Choice<BandConvention>(
            "--band-convention",
            "Whether d rows is the frequency π/d, as in the literature (the default), or 2π/d.",
            WithConvention
        ),
        new("--group", "NAME=A,B", "Also add the table up by groups; repeat for each group.", WithGroup)
        {
            Repeats = true,
        },
        OfKernel(
            new(
                "--closure",
                FlagText.Choices<Closure>(),
                "Where the walk goes from a pure source; uniform by default."
            ),
            (kernel, text) => kernel with { Closure = FlagText.Choice<Closure>(text) }
        ),
        OfKernel(
            new("--orientation", FlagText.Choices<Orientation>(), "Which way the walk goes; reverse by default."),
            (kernel, text) => kernel with { Orientation = FlagText.Choice<Orientation>(text) }
        ),
        OfKernel(new("--keep-magnitude", null, "Scale every row of the kernel by the largest strength."), (kernel, _) =>
            kernel with
            {
                KeepMagnitude = true,
            }
        ),
        OfKernel(new("--damping", "D", "PageRank's damping; 0.85 by default."), (kernel, text) =>
            kernel with
            {
                Damping = FlagText.Number(text),
            }
        ),
        OfKernel(
            new("--solver", FlagText.Choices<StationarySolver>(), "How the long run is found; exact by default."),
            (kernel, text) => kernel with { Solver = FlagText.Choice<StationarySolver>(text) }
        ),
        new(
            "--significant-edges",
            null,
            "Build the kernel from the edges that differ from zero at 95%.",
            (scenario, _) => scenario with { SignificantEdges = true }
        ),
    ];

    private static ScenarioFlag OfKernel(Flag flag, Func<KernelOptions, string, KernelOptions> change) =>
        new(flag.Name, flag.Value, flag.Help, (scenario, text) =>
            scenario with
            {
                Kernel = change(scenario.Kernel, text),
            }
        );

    private static Scenario WithBands(Scenario scenario, string text)
    {
        double[] cuts = Array.ConvertAll(FlagText.List(text), FlagText.Number);

        // New cuts keep the convention of a saved scenario.
        var convention = scenario.Bands?.Convention ?? BandConvention.Literature;
        return scenario with { Bands = new(cuts) { Convention = convention } };
    }

    private static Scenario WithConvention(Scenario scenario, BandConvention convention)
    {
        if (scenario.Bands is null)
        {
            throw new SpilloverException("It needs --bands.");
        }

        return scenario with
        {
            Bands = scenario.Bands with { Convention = convention },
        };
    }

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
