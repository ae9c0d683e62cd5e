namespace Spillover.Reports;

/// <summary>What one variant gave: its report, or why it has none.</summary>
internal sealed record VariantResult(string Name, AnalysisReport? Report, string? Error = null)
{
    /// <summary>From the second period on, the name of the first.</summary>
    public string? FirstPeriod { get; init; }

    public JackknifeDifference? Difference { get; init; }

    /// <summary>Why a later period has no <see cref="Difference"/>.</summary>
    public string? DifferenceError { get; init; }

    /// <summary>Runs each variant. One that cannot be estimated does not stop the others.</summary>
    /// <param name="variants">What to run.</param>
    /// <param name="run">Runs a request's scenario on the host's data.</param>
    public static List<VariantResult> Of(IReadOnlyList<Variant> variants, Func<AnalysisRequest, Analysis> run)
    {
        List<VariantResult> results = [];
        foreach (var variant in RunControl.Default.Watch("Comparison", variants))
        {
            var result = Of(variant.Name, () => variant.Request.Report(run(variant.Request)));
            var first = results.Find(earlier => earlier.Name == variant.FirstPeriod?.Name);
            results.Add(first is null ? result : result.Against(first));
        }

        return results;
    }

    public static VariantResult Of(string name, Func<AnalysisReport> compute)
    {
        try
        {
            return new(name, compute());
        }
        catch (SpilloverException error)
        {
            return new(name, Report: null, error.Message);
        }
    }

    public JsonFields ToJson()
    {
        var json = new JsonFields { ["name"] = Name, ["error"] = Error };
        foreach (var (key, value) in Report?.ToJson() ?? [])
        {
            json[key] = value;
        }

        if (FirstPeriod is not null)
        {
            json["difference"] = Difference is null ? null : FieldsOf(Difference);
        }

        return json;
    }

    private static JsonFields FieldsOf(JackknifeDifference difference)
    {
        var fields = new JsonFields().WithDirect(difference.Value);
        fields["se"] = new JsonFields().WithDirect(difference.StandardError);
        fields["p"] = new JsonFields().WithDirect(difference.PValue);
        fields["warnings"] = difference.Warnings;
        return fields;
    }

    private VariantResult Against(VariantResult first)
    {
        var later = this with { FirstPeriod = first.Name };
        if (Report is null || first.Report is null)
        {
            return later;
        }

        try
        {
            return later with { Difference = Report.Analysis.DifferenceFrom(first.Report.Analysis) };
        }
        catch (SpilloverException error)
        {
            return later with { DifferenceError = error.Message };
        }
    }
}
