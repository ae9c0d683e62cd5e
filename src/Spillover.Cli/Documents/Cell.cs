using System.Text.Json.Nodes;

namespace Spillover.Cli;

/// <summary>A cell, with its outputs once it has run.</summary>
internal sealed record Cell(string Language, string Source)
{
    public const string Markdown = "markdown";
    public const string CSharp = "csharp";

    public bool IsProse => Language == Markdown;

    public CellOutputs? Outputs { get; set; }

    /// <summary>The cell as it stood in an .ipynb file, whose tags and attachments an executed copy keeps.</summary>
    public JsonObject? Original { get; init; }
}
