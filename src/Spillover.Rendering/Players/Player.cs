using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Spillover.Rendering;

/// <summary>A slider with a play button, and the script that redraws a picture as it moves.</summary>
internal static class Player
{
    // The resolver is named because a file-based app switches the default one off.
    private static readonly JsonSerializerOptions Format = new()
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    /// <param name="script">An asset that defines <c>show(position)</c>, which redraws and returns the position's label.</param>
    /// <param name="data">What that script reads as <c>data</c>.</param>
    /// <param name="count">The number of positions.</param>
    /// <param name="name">What a position is.</param>
    /// <param name="above">HTML above the slider.</param>
    /// <param name="below">HTML below it.</param>
    public static string Html(string script, object data, int count, string name, string above, string below)
    {
        string id = NewId();
        return $"<div id=\"{id}\" class=\"sp-player\">{above}<div class=\"sp-controls\"><button type=\"button\">Play</button>"
            + $"<input type=\"range\" min=\"0\" max=\"{count - 1}\" value=\"0\" aria-label=\"{name}\"><output></output></div>{below}</div>"
            + $"<script>(function (root, data) {{\n{Asset(script)}{Asset("player.js")}}})(document.getElementById(\"{id}\"), {JsonSerializer.Serialize(data, Format)});</script>";
    }
}
