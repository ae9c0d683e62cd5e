namespace Spillover.Data;

internal sealed class GroupsSection(Analysis analysis, ConnectednessTable groups) : ReportSection
{
    private readonly ConnectednessSeries? rollingGroups = analysis.RollingGroups;

    public override string Heading => "Groups";

    public override string Introduction => "The same table, added up by group.";

    public override IEnumerable<IResult> Shown => [groups, groups.NetNetwork(), Within];

    public override IEnumerable<IResult> Printed => [groups, Within];

    public override IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            yield return File("groups", groups);
            yield return File("within-groups", Within);
            yield return File("groups-summed-net", SummedNet);
            if (rollingGroups is not null)
            {
                yield return File("rolling-groups", rollingGroups);
                yield return File("rolling-groups-summed-net", RollingSummedNet());
            }
        }
    }

    private AssetValues Within => analysis.Table.WithinGroups(analysis.GroupsInUse);

    private AssetValues SummedNet => analysis.Table.SummedNet(analysis.GroupsInUse);

    public override void AddTo(JsonFields json)
    {
        var fields = new JsonFields
        {
            ["names"] = groups.Assets,
            ["external_tci"] = analysis.Table.ExternalTci(analysis.GroupsInUse),
            ["internal_tci"] = analysis.Table.InternalTci(analysis.GroupsInUse),
            ["within"] = Within,
            ["summed_net"] = SummedNet,
            ["rolling"] = rollingGroups is null ? null : FieldsOf(rollingGroups),
        };
        json["groups"] = fields.WithTable(groups, groups.Roles(analysis.Scenario.Kernel));
    }

    private JsonFields FieldsOf(ConnectednessSeries series) =>
        new JsonFields { ["summed_net"] = JsonFields.Rows(RollingSummedNet()) }.WithSeries(series);

    private Panel RollingSummedNet() => analysis.Rolling.SummedNet(analysis.GroupsInUse);
}
