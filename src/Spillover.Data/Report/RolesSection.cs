namespace Spillover.Data;

internal sealed class RolesSection(Analysis analysis) : ReportSection
{
    public override string Heading => WalksForward ? "Following shocks forward" : "Tracing shocks to their source";

    public override string Introduction
    {
        get
        {
            string walk = WalksForward
                ? "A walk that steps from each asset to those that it drives spends its time downstream."
                : "A walk that steps from each asset to its net suppliers spends its time upstream.";
            return $"{walk} F_out is the chance of leaving an asset in the long run; "
                + "VC counts the assets that a cascade from it reaches.";
        }
    }

    public override IEnumerable<IResult> Shown => [analysis.Kernel, analysis.Roles];

    public override IEnumerable<IResult> Printed => [analysis.Roles];

    public override IEnumerable<(string Name, ResultTable Table)> Files => [File("roles", analysis.Roles)];

    private bool WalksForward => analysis.Scenario.Kernel.Orientation == Orientation.Forward;

    public override void AddTo(JsonFields json) => json.WithRoles(analysis.Roles);
}
