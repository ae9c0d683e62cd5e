using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Spillover.Rendering;

/// <summary>A slider with a play button, and the script that redraws a picture as it moves.</summary>
/// <param name="Picture">The name of a script among the assets, and of its function that draws.</param>
/// <param name="Data">What that function reads.</param>
/// <param name="Count">The number of positions.</param>
/// <param name="PositionName">What a position is.</param>
/// <param name="FirstLabel">The label of the first position, which stays where no script runs.</param>
internal sealed record Player(string Picture, object Data, int Count, string PositionName, string FirstLabel)
{
    // The resolver is named because a file-based app switches the default one off.
    private static readonly JsonSerializerOptions Format = new()
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
    };

    /// <summary>The slider between two pieces of HTML.</summary>
    public string Between(string above, string below)
    {
        string id = NewId();
        string controls =
            "<div class=\"sp-controls\"><button type=\"button\">Play</button>"
            + $"<input type=\"range\" min=\"0\" max=\"{Count - 1}\" value=\"0\" aria-label=\"{PositionName}\">"
            + $"<output>{Escape(FirstLabel)}</output></div>";
        string start =
            $"const root = document.getElementById(\"{id}\");\n"
            + $"startPlayer(root, {Picture}(root, {JsonSerializer.Serialize(Data, Format)}));";
        return $"<div id=\"{id}\" class=\"sp-player\">{above}{controls}{below}</div>"
            + Script(["packing.js", "player.js", $"{Picture}.js"], start);
    }
}
