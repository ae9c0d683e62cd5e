namespace Spillover.Data;

internal sealed class BandsSection(Analysis analysis) : ReportSection
{
    private readonly IReadOnlyList<ConnectednessSeries> rolling =
        analysis.HasRolling && analysis.Returns.HasRows ? analysis.RollingBands : [];

    public override string Heading => "Frequency bands";

    public override string Introduction =>
        "The table split by the length of the swings that carry it. The bands add up to the whole.";

    public override IEnumerable<IResult> Shown =>
        rolling.Count > 0 ? [.. Printed, TciByBand(), .. analysis.BandNames.Zip(rolling, StrongestPairs)] : Printed;

    // The tables of an estimator that varies in time already are the means.
    public override IEnumerable<IResult> Printed =>
        analysis.Scenario.Estimator.VariesInTime ? analysis.Bands : [.. analysis.Bands, .. MeanTables];

    public override IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            // Programs open these files by name, so the names do not follow the data's step.
            string[] slugs = [.. analysis.Scenario.Bands!.Names.Select(FileNames.Slug)];
            var fullSample = slugs.Zip(analysis.Bands, (slug, band) => File($"band-{slug}", band));
            var byDate = slugs.Zip(rolling, (slug, band) => File($"rolling-{slug}", band));
            var means = slugs.Zip(MeanTables, (slug, mean) => File($"mean-table-{slug}", mean));
            var tci =
                rolling.Count > 0 ? [File("rolling-tci-by-band", TciByBand())] : Array.Empty<(string, ResultTable)>();
            return [.. fullSample, .. byDate, .. means, .. tci];
        }
    }

    // The bands' own tables come first among the files.
    public override IEnumerable<(string Name, ResultTable Table)> ForPrint =>
        analysis.Scenario.Estimator.VariesInTime ? Files.Take(analysis.Bands.Count) : Files;

    private IReadOnlyList<ConnectednessTable> MeanTables => field ??= rolling.Count > 0 ? analysis.MeanBands() : [];

    private string Explanation => analysis.Scenario.Bands!.Explanation(analysis.Returns.Step);

    public override void AddTo(JsonFields json) => json["bands"] = analysis.Bands.Select(FieldsOf).ToArray();

    private static Panel StrongestPairs(string name, ConnectednessSeries band)
    {
        var pairs = band.NetPairwise(band.StrongestPairs());
        return pairs.Titled($"{pairs.Title}, {name}");
    }

    private JsonFields FieldsOf(ConnectednessTable band, int position)
    {
        var fields = new JsonFields
        {
            ["name"] = analysis.BandNames[position],
            ["note"] = Explanation,
            ["within_tci"] = band.WithinTci,
            ["rolling"] = null,
        };
        if (rolling.Count > 0)
        {
            fields["rolling"] = new JsonFields().WithDates(rolling[position].Tci).WithSeries(rolling[position]);
            fields["mean_table"] = JsonFields.Rows(MeanTables[position]);
        }

        return fields.WithTable(band, band.Roles(analysis.Scenario.Kernel));
    }

    private Panel TciByBand()
    {
        var parts = analysis.BandNames.Zip(rolling, (name, band) => (name, band.Tci));
        return Panel.Join([.. parts]).Titled("TCI by band").AsMeasure().As(SeriesKind.Variants).WithNotes(Explanation);
    }
}
