namespace Spillover.Data;

/// <summary>One kind of result of an analysis. Text, JSON, files and HTML all ask it what to hold.</summary>
internal abstract class ReportSection
{
    /// <summary>The heading of its section in the report.</summary>
    public abstract string Heading { get; }

    /// <summary>Plain text under the heading.</summary>
    public virtual string Introduction => "";

    /// <summary>What its section shows.</summary>
    public abstract IEnumerable<IResult> Shown { get; }

    /// <summary>What a terminal prints.</summary>
    public virtual IEnumerable<IResult> Printed => Shown;

    /// <summary>Its CSV files and sheets, under names that are promised.</summary>
    public virtual IEnumerable<(string Name, ResultTable Table)> Files => [];

    /// <summary>True for a section that a flag asked for, beyond those that follow from the scenario.</summary>
    public bool IsAsked { get; set; }

    /// <summary>The tables that a manuscript takes, if they fit a page, each under a name for its file and label.</summary>
    public virtual IEnumerable<(string Name, ResultTable Table)> ForPrint => Files;

    /// <summary>What a manuscript says of how it was made, beyond the scenario.</summary>
    public virtual IEnumerable<MethodSentence> Method => [];

    public virtual IEnumerable<string> Warnings => [];

    /// <summary>Adds its keys, which are promised: add, never rename.</summary>
    public virtual void AddTo(JsonFields json) { }

    protected static (string Name, ResultTable Table) File(string name, IResult result) => (name, MainTable(result));

    protected static ResultTable MainTable(IResult result) => result.ToTables()[0];

    /// <summary>A side table must not cost the report, so a refusal shows in its place, under a title.</summary>
    protected static IResult UnlessRefused(string title, Func<IResult> make)
    {
        try
        {
            return make();
        }
        catch (SpilloverException error)
        {
            object?[] cause = [error.Message];
            return new ResultTable(title, ["Cause"], [cause]);
        }
    }

    /// <summary>A file for each table of a result, named after its title.</summary>
    protected static IEnumerable<(string Name, ResultTable Table)> FilesByTitle(string prefix, IResult result)
    {
        const int LongestName = 60;
        var tables = result.ToTables();
        var slugs = tables.Select(table => $"{prefix}-{FileNames.Slug(table.Title)}");
        return FileNames.Distinct(slugs, LongestName).Zip(tables);
    }
}
