using System.Runtime.InteropServices.JavaScript;

namespace Spillover.Browser;

/// <summary>Computes the states of controls that have too many to compute ahead.</summary>
internal static partial class OnDemandStates
{
    /// <summary>Each holds its cell's variables, and a cell may be run any number of times.</summary>
    private const int MostKept = 100;

    private static readonly OrderedDictionary<string, Interaction> Kept = [];

    /// <summary>Keeps an interaction, and returns the name to ask for it by.</summary>
    public static string Keep(Interaction interaction)
    {
        if (Kept.Count == MostKept)
        {
            Kept.RemoveAt(0);
        }

        string name = Markup.NewId();
        Kept.Add(name, interaction);
        return name;
    }

    /// <summary>One state as JSON; null if the interaction is no longer kept, as after a stop.</summary>
    [JSExport]
    public static string? Compute(string name, int[] setting) => Kept.GetValueOrDefault(name)?.StateJson(setting);
}
