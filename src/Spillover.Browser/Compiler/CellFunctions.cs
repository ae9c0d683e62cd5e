using System.Diagnostics.CodeAnalysis;

namespace Spillover.Browser;

/// <summary>The calls that .NET Interactive gives every cell, under the same names.</summary>
[SuppressMessage("Naming", "CA1708", Justification = "Both spellings are .NET Interactive's.")]
public static class CellFunctions
{
    /// <summary>Shows a value under the cell.</summary>
    public static DisplayedValue Display(this object? value)
    {
        var place = new DisplayedValue();
        place.Update(value);
        return place;
    }

    /// <summary>Shows a value under the cell.</summary>
    public static DisplayedValue display(object? value) => value.Display();

    /// <summary>HTML that is shown as it is.</summary>
    public static View HTML(string content) => new(content, content);
}

/// <summary>A place under a cell that shows a value.</summary>
public sealed class DisplayedValue
{
    private readonly string id = Markup.NewId();

    /// <summary>Shows another value in this place.</summary>
    public void Update(object? value) => CellOutput.Show(value, id);
}
