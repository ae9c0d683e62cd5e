namespace Spillover.Data;

internal sealed class GroupsFinding(Analysis analysis, ConnectednessTable groups, ConnectednessSeries? rolling)
    : Finding
{
    private readonly ConnectednessSeries? rollingGroups = rolling?.Grouped(analysis.GroupsInUse);

    public override string Heading => "Groups";

    public override string Introduction => "The same table, added up by group.";

    public override IEnumerable<IResult> Shown => [groups, groups.NetNetwork()];

    public override IEnumerable<IResult> Printed => [groups];

    public override IEnumerable<(string Name, ResultTable Table)> Files
    {
        get
        {
            yield return File("groups", groups);
            if (rollingGroups is not null)
            {
                yield return File("rolling-groups", rollingGroups);
            }
        }
    }

    public override void AddTo(JsonFields json)
    {
        var fields = new JsonFields
        {
            ["names"] = groups.Assets,
            ["external_tci"] = analysis.Table.ExternalTci(analysis.GroupsInUse),
            ["rolling"] = rollingGroups is null ? null : new JsonFields().WithSeries(rollingGroups),
        };
        json["groups"] = fields.WithTable(groups, groups.Roles(analysis.Scenario.Kernel));
    }
}
