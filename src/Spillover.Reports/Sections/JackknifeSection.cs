namespace Spillover.Reports;

internal sealed class JackknifeSection(Analysis analysis) : ReportSection
{
    public static readonly OptionalSection Option = new(
        new("--jackknife", null, "Add bias-corrected measures with their 95% intervals.")
        {
            Label = "Correct for bias, with intervals",
        },
        new SectionRequest(analysis => new JackknifeSection(analysis), _ => "analysis.Jackknife().Display();")
    );

    private readonly JackknifeResult full = analysis.Jackknife();
    private readonly RollingJackknife? rolling = analysis.HasRolling ? analysis.JackknifeRolling() : null;

    public override string Heading => "Corrected for bias";

    public override string Introduction => "Jackknife estimates, with standard errors and 95% intervals.";

    public override IEnumerable<MethodSentence> Method =>
        [
            new(
                "We correct TCI, TO, FROM and NET for bias, and find their standard errors, by the jackknife, "
                    + "leaving out one equation at a time",
                References.Jackknife
            ),
        ];

    public override IEnumerable<IResult> Shown => rolling is null ? [full] : [full, rolling];

    public override IEnumerable<IResult> Printed => rolling is null ? [full] : [full, rolling.MeansTable()];

    public override IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            yield return File("jackknife-tci", full);
            foreach (var measure in DirectLayout.Measures)
            {
                yield return File($"jackknife-{measure.Key()}", full.Intervals(measure));
            }

            yield return File("jackknife-edges", full.Edges());
            if (rolling is not null)
            {
                yield return File("jackknife-rolling-tci", rolling.Tci);
                yield return File("jackknife-rolling", rolling.ByDate());
            }
        }
    }

    public override IEnumerable<string> Warnings => [.. full.Warnings, .. rolling?.Warnings ?? []];

    public override void AddTo(JsonFields json)
    {
        var fields = FieldsOf(full.Corrected);
        fields["se"] = FieldsOf(full.StandardError);
        fields["lower"] = FieldsOf(full.Lower);
        fields["upper"] = FieldsOf(full.Upper);
        fields["edges_z"] = JsonFields.Rows(full.EdgeZ);
        fields["rolling"] = rolling is null ? null : FieldsOf(rolling);
        json["jackknife"] = fields;
    }

    private static JsonFields FieldsOf(RollingJackknife windows)
    {
        var fields = FieldsOf(windows.Corrected);
        fields["se"] = FieldsOf(windows.StandardError);
        fields["lower"] = FieldsOf(windows.Lower);
        fields["upper"] = FieldsOf(windows.Upper);
        return fields.WithDates(windows.Corrected.Tci);
    }

    private static JsonFields FieldsOf(DirectMeasures measures) =>
        new JsonFields { ["pairwise"] = JsonFields.Rows(measures.Pairwise) }.WithDirect(measures);

    private static JsonFields FieldsOf(DirectSeries series) =>
        new()
        {
            ["tci"] = series.Tci.Values,
            ["to"] = JsonFields.Rows(series.To),
            ["from"] = JsonFields.Rows(series.From),
            ["net"] = JsonFields.Rows(series.Net),
        };
}
