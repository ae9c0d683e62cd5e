using Spillover.Methods;

namespace Spillover.Data;

internal sealed class RegimesSection(RegimeFit fit, KernelOptions kernel) : ReportSection
{
    public override string Heading => "Regimes";

    public override string Introduction => "A table and roles for each regime, and how likely each is at each date.";

    public override IEnumerable<IResult> Shown => [.. Printed, fit.Probabilities];

    public override IEnumerable<IResult> Printed =>
        [MainTable(fit), fit.Roles(kernel), .. fit.Regimes.Select(regime => regime.Table)];

    public override IEnumerable<(string Name, ResultTable Table)> Files =>
        [
            File("regimes", fit),
            File("regime-roles", fit.Roles(kernel)),
            .. fit.Regimes.Select(regime => File($"regime-{FileNames.Slug(regime.Name)}", regime.Table)),
            File("regime-probabilities", fit.Probabilities),
        ];

    public override void AddTo(JsonFields json)
    {
        json["loglik"] = fit.LogLikelihood;
        json["regimes"] = fit.Regimes.Select(FieldsOf).ToArray();
    }

    private JsonFields FieldsOf(Regime regime, int position)
    {
        var fields = new JsonFields
        {
            ["name"] = regime.Name,
            ["duration"] = regime.Duration,
            ["share"] = regime.Share,
            ["probability"] = fit.Probabilities.Column(position),
        };
        return fields.WithDates(fit.Probabilities).WithTable(regime.Table, regime.Table.Roles(kernel));
    }
}
