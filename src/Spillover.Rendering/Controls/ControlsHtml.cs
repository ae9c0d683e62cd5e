using System.Text.Json.Nodes;

namespace Spillover.Rendering;

/// <summary>Where a page gets its states.</summary>
/// <param name="Stored">As gzipped JSON in Base64: all of them, or the start alone if a property below is set.</param>
internal sealed record StateSource(string Stored)
{
    /// <summary>The name by which the host computes the others on demand.</summary>
    public string? Name { get; init; }

    /// <summary>Why there are no others.</summary>
    public string? Refusal { get; init; }
}

/// <summary>Controls as native inputs. They are disabled until the script has their states.</summary>
internal static class ControlsHtml
{
    private const string BackButton = "<button type=\"button\" disabled>Back to start</button>";

    /// <param name="controls">The controls.</param>
    /// <param name="still">The start, as it shows where no script runs.</param>
    /// <param name="source">The states.</param>
    /// <param name="hasCharts">True if any state has a chart.</param>
    public static string Of(Control[] controls, ControlState still, StateSource source, bool hasCharts)
    {
        string id = NewId();
        string remark = source.Refusal is { } refusal
            ? Callout("warning", refusal)
            : Notes([$"{StartText(controls)} Faint marks show the start, and small figures the change from it."]);

        // A page loads the chart library only if it sees a chart.
        string askForLibrary = hasCharts && still.Charts.Count == 0 ? $"<div {ChartHtml.Marker} hidden></div>" : "";
        var data = new JsonObject
        {
            ["controls"] = new JsonArray([.. controls.Select(Json)]),
            ["name"] = source.Name,
            ["isFrozen"] = source.Refusal is not null,
        };
        return $"<div id=\"{id}\" class=\"sp-interact\">"
            + $"<div class=\"sp-inputs\">{string.Concat(controls.Select(Field))}{BackButton}</div>{remark}"
            + $"<div class=\"sp-state\">{still.Html}</div>{askForLibrary}</div>"
            + Script(
                ["changes.js", "interact.js"],
                $"startControls(\"{id}\", {data.ToJsonString()}, \"{source.Stored}\");"
            );
    }

    public static string StartText(Control[] controls)
    {
        var settings = controls.Select(control => $"{control.Name} = {control.Labels[control.Start]}");
        return $"Start: {string.Join(", ", settings)}.";
    }

    private static JsonObject Json(Control control) =>
        new()
        {
            ["labels"] = new JsonArray([.. control.Labels.Select(label => (JsonNode)label)]),
            ["start"] = control.Start,
        };

    private static string Field(Control control)
    {
        string name = $"<span>{Escape(control.Name)}</span>";
        string field = control.Kind switch
        {
            ControlKind.Slider => $"<label>{name}{Slider(control)}</label>{Readout(control)}",
            ControlKind.Choice => $"<label>{name}{List(control)}</label>",
            _ => $"<label><input type=\"checkbox\" disabled{(control.Start == 1 ? " checked" : "")}>{name}</label>",
        };
        return $"<div class=\"sp-input\">{field}</div>";
    }

    /// <summary>Evenly spaced numbers are the input's own values. Any others are counted from 0.</summary>
    private static string Slider(Control control)
    {
        string ValueAt(int position) => control.Step is null ? Invariant($"{position}") : control.Labels[position];
        return $"<input type=\"range\" disabled min=\"{ValueAt(0)}\" max=\"{ValueAt(control.Labels.Count - 1)}\" "
            + Invariant($"step=\"{control.Step ?? 1}\" value=\"{ValueAt(control.Start)}\">");
    }

    /// <summary>As wide as the longest label, so that the slider keeps its place.</summary>
    private static string Readout(Control control)
    {
        int width = control.Labels.Max(PlainText.Width);
        return Invariant($"<output style=\"min-width:{width}ch\">{Escape(control.Labels[control.Start])}</output>");
    }

    private static string List(Control control)
    {
        var options = control.Labels.Select(
            (label, position) => $"<option{(position == control.Start ? " selected" : "")}>{Escape(label)}</option>"
        );
        return $"<select disabled aria-label=\"{Escape(control.Name)}\">{string.Concat(options)}</select>";
    }
}
