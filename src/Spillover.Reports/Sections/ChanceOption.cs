namespace Spillover.Reports;

/// <summary>The flag that asks for a <see cref="ChanceSection"/>.</summary>
internal static class ChanceOption
{
    private static readonly Flag<ChanceOptions>[] Flags =
    [
        new PropertyFlags<ChanceOptions>(new()).For(
            "--chance",
            nameof(ChanceOptions.Draws),
            "DRAWS",
            "Add the connectedness that chance alone gives, and the comparison with constant links."
        ) with
        {
            Default = null,
        },
    ];

    public static readonly OptionalSection Option = new(Flags, Request);

    private static SectionRequest Request(FlagValues valuesOf, int seed)
    {
        var options = Flags.Apply(new() { Seed = seed }, valuesOf);
        string code = $"analysis.ChanceFloor({CSharpText.Of(options)}).Display();";
        return new(analysis => new ChanceSection(analysis, options, withConstantLinks: analysis.HasRolling), _ => code)
        {
            DrawsAtRandom = true,
        };
    }
}
