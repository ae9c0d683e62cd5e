using Spillover.Rendering;

namespace Spillover.Notebooks;

/// <summary>Settings of the running notebook.</summary>
public static class Notebook
{
    /// <summary>Starts the output that holds plotly.js, so that a page can link the library instead.</summary>
    internal const string LibraryMarker = "<script data-spillover-charts>";

    /// <summary>What the first cell opens, in every host.</summary>
    internal static readonly string[] Namespaces =
    [
        "Spillover",
        "Spillover.Methods",
        "Spillover.Data",
        "Spillover.Rendering",
        "Spillover.Notebooks",
    ];

    /// <summary>What it imports in C#. The alias settles a name that Deedle and Plotly.NET both have.</summary>
    internal static readonly string[] Imports = [.. Namespaces, "Frame = Deedle.Frame"];

    /// <summary>The libraries that a cell can call, in every host.</summary>
    internal static readonly string[] Libraries =
    [
        "Spillover",
        "Spillover.Methods",
        "Spillover.Data",
        "Spillover.Rendering",
        "MathNet.Numerics",
        "Deedle",
        "Plotly.NET",
        "Plotly.NET.CSharp",
        "DynamicObj",
    ];

    /// <summary>
    /// Gets or sets whether charts go to Plotly.NET.Interactive, which loads plotly.js from the internet.
    /// </summary>
    /// <remarks>
    /// That takes 3.6 MB off the saved notebook, and leaves its charts blank offline. A live page ignores it.
    /// </remarks>
    public static bool OnlineCharts
    {
        get;
        set
        {
            field = value;
            OnlineChartsChanged?.Invoke();
        }
    }

    /// <summary>Gets the analysis that the last #!spillover magic ran.</summary>
    public static Analysis? LastAnalysis { get; internal set; }

    internal static Action? OnlineChartsChanged { get; set; }

    internal static void Reset()
    {
        OnlineChartsChanged = null;
        OnlineCharts = false;
        LastAnalysis = null;
        Palette.Reset();
    }
}
