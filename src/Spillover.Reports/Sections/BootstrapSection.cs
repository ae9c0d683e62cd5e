namespace Spillover.Reports;

internal sealed class BootstrapSection(Analysis analysis, BootstrapOptions options) : ReportSection
{
    // A band is a panel of the estimate and the two ends of its interval.
    private const int LowerColumn = 1;
    private const int UpperColumn = 2;

    private static readonly PropertyFlags<BootstrapOptions> Property = new(new()) { Needs = new("--bootstrap") };

    private static readonly Flag<BootstrapOptions>[] Flags =
    [
        Property.For("--bootstrap", nameof(BootstrapOptions.Draws), "DRAWS", "Add 95% bootstrap intervals.") with
        {
            Default = null,
            Needs = null,
        },
        Property.For("--block", nameof(BootstrapOptions.BlockLength), "ROWS", "Draw in moving blocks of this length."),
        Property.For(
            "--whole-equations",
            nameof(BootstrapOptions.WholeEquations),
            null,
            "Draw whole equations, which covers better in short samples."
        ),
    ];

    public static readonly OptionalSection Option = new(Flags, Request);

    private readonly BootstrapResult bootstrap = analysis.Bootstrap(options);
    private readonly RollingBands? bands = analysis.HasRolling ? analysis.BootstrapRolling(options) : null;

    public override string Heading => "Bootstrap";

    public override IEnumerable<MethodSentence> Method =>
        [
            new(
                $"We give {options.Description.TrimEnd('.')}",
                options.BlockLength > 1 ? References.BlockBootstrap : References.Bootstrap
            ),
        ];

    public override IEnumerable<IResult> Shown => bands is null ? [bootstrap] : [bootstrap, bands];

    public override IEnumerable<IResult> Printed => [bootstrap];

    public override IEnumerable<string> Warnings => [.. bootstrap.Warnings, .. bands?.Warnings ?? []];

    public override IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            yield return File("bootstrap-tci", bootstrap);
            foreach (var measure in Measures.All)
            {
                yield return File($"bootstrap-{measure.Key()}", bootstrap.Intervals(measure));
            }

            yield return File("bootstrap-edges", bootstrap.Edges());
            if (bands is not null)
            {
                yield return File("bootstrap-rolling-tci", bands);
                yield return File("bootstrap-rolling", bands.ByDate());
            }
        }
    }

    public override void AddTo(JsonFields json) =>
        json["bootstrap"] = new JsonFields
        {
            ["draws"] = options.Draws,
            ["seed"] = options.Seed,
            ["block"] = options.BlockLength,
            ["whole_equations"] = options.WholeEquations,
            ["level"] = options.Level,
            ["lower"] = new JsonFields().WithRoles(bootstrap.Lower),
            ["upper"] = new JsonFields().WithRoles(bootstrap.Upper),
            ["first"] = new JsonFields().WithMeasures(bootstrap.ProbabilityFirst),
            ["edges"] = JsonFields.Rows(bootstrap.EdgeProbability()),
            ["rolling"] = bands is null ? null : FieldsOf(bands),
        };

    private static SectionRequest Request(FlagValues valuesOf, int seed)
    {
        var options = Flags.Apply(new() { Seed = seed }, valuesOf);
        string code = $"analysis.Bootstrap({CSharpText.Of(options)}).Display();";
        return new(analysis => new BootstrapSection(analysis, options), _ => code) { DrawsAtRandom = true };
    }

    private JsonFields FieldsOf(RollingBands bands)
    {
        var fields = new JsonFields { ["lower"] = End(bands, LowerColumn), ["upper"] = End(bands, UpperColumn) };
        return fields.WithDates(bands.Tci);
    }

    private JsonFields End(RollingBands bands, int column)
    {
        IEnumerable<double[]> RowsByDate(Measure measure)
        {
            Panel[] byAsset = [.. analysis.Table.Assets.Select(asset => bands.Of(measure, asset))];
            var dates = Enumerable.Range(0, bands.Tci.RowCount);
            return dates.Select(date => Array.ConvertAll(byAsset, band => band[date, column]));
        }

        return new JsonFields { ["tci"] = bands.Tci.Column(column) }.WithMeasures(RowsByDate);
    }
}
