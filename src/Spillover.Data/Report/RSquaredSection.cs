using Spillover.Methods;

namespace Spillover.Data;

internal sealed class RSquaredSection(RSquaredDecomposition parts) : ReportSection
{
    public override string Heading => "The same row, and earlier rows";

    public override string Introduction => "What each series explains of the others at once, and with a lag.";

    public override IEnumerable<IResult> Shown => [MainTable(parts), parts.Contemporaneous, parts.Lagged];

    public override IEnumerable<(string Name, ResultTable Table)> Files =>
        [File("r2", parts), File("r2-contemporaneous", parts.Contemporaneous), File("r2-lagged", parts.Lagged)];

    public override void AddTo(JsonFields json)
    {
        json["r2"] = parts.Explained;
        json["contemporaneous"] = JsonFields.Rows(parts.Contemporaneous);
        json["lagged"] = JsonFields.Rows(parts.Lagged);
    }
}
