namespace Spillover.Rendering;

/// <summary>All that a request found, in each form that a host hands on. Its own text is what a terminal prints.</summary>
internal interface IReport : IResult
{
    IReadOnlyList<string> Warnings { get; }

    /// <summary>The command line that repeats it; null where code asked for it.</summary>
    string? Command { get; set; }

    /// <summary>Its CSV files and sheets, under names that are promised.</summary>
    IEnumerable<(string Name, ResultTable Table)> Files { get; }

    JsonFields ToJson();

    /// <summary>The short form, for a notebook.</summary>
    string Brief(ResultHtml html);

    /// <summary>The full form, without a page around it and without the chart library.</summary>
    string Content();

    /// <summary>The full form as a page that works offline.</summary>
    string ToPage();
}
