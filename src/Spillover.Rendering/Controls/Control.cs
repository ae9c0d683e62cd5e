using System.Diagnostics.CodeAnalysis;

namespace Spillover.Rendering;

/// <summary>A slider, a choice or a toggle, for <c>Show.Interact</c>.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads differ in the type of an argument.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads differ in the type of an argument.")]
public abstract class Control
{
    private const int MostPositions = 10_000;

    private protected Control(string name, string[] labels, int start, ControlKind kind)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new SpilloverException("A control has no name. Give it the words that should stand beside it.");
        }

        Name = name;
        Labels = labels;
        Start = start;
        Kind = kind;
    }

    internal string Name { get; }

    /// <summary>What the reader sees of each position.</summary>
    internal IReadOnlyList<string> Labels { get; }

    /// <summary>The position at which it starts.</summary>
    internal int Start { get; }

    internal ControlKind Kind { get; }

    /// <summary>For a slider of evenly spaced numbers, the step between them; its labels are those numbers.</summary>
    internal decimal? Step { get; init; }

    /// <summary>Makes a slider over whole numbers.</summary>
    /// <param name="name">The words beside it.</param>
    /// <param name="from">The least value.</param>
    /// <param name="to">The greatest value, which is reached only if it lies on a step.</param>
    /// <param name="start">The value at which it starts; by default the least.</param>
    /// <param name="step">The distance between two values.</param>
    /// <returns>A control whose value is the number chosen.</returns>
    /// <exception cref="SpilloverException">The range holds no step, or the start lies on none.</exception>
    public static Control<int> Slider(string name, int from, int to, int? start = null, int step = 1) =>
        EvenSlider(name, from, to, start ?? from, step, value => (int)value);

    /// <summary>Makes a slider over decimal numbers.</summary>
    /// <param name="name">The words beside it.</param>
    /// <param name="from">The least value.</param>
    /// <param name="to">The greatest value, which is reached only if it lies on a step.</param>
    /// <param name="start">The value at which it starts; by default the least.</param>
    /// <param name="step">
    /// The distance between two values. By default it is the power of ten that gives from 10 to 99 steps.
    /// </param>
    /// <returns>A control whose value is the number chosen, free of the errors that adding up steps would give.</returns>
    /// <exception cref="SpilloverException">The range holds no step, or the start lies on none.</exception>
    public static Control<double> Slider(string name, double from, double to, double? start = null, double? step = null)
    {
        decimal Exact(double number) =>
            Math.Abs(number) < 1e15
                ? (decimal)number
                : throw new SpilloverException(
                    Invariant($"The slider '{name}' cannot hold {number}. Give a finite number below 1e15.")
                );

        decimal low = Exact(from);
        decimal high = Exact(to);
        double usualStep = high > low ? Math.Pow(10, Math.Floor(Math.Log10((double)(high - low))) - 1) : 1;
        return EvenSlider(name, low, high, Exact(start ?? from), Exact(step ?? usualStep), value => (double)value);
    }

    /// <summary>Makes a slider over values that need not be evenly spaced, such as windows of 50, 100 and 250.</summary>
    /// <typeparam name="T">The type of the values.</typeparam>
    /// <param name="name">The words beside it.</param>
    /// <param name="values">The values, from left to right.</param>
    /// <param name="start">The one at which it starts.</param>
    /// <returns>A control whose value is the one chosen.</returns>
    /// <exception cref="SpilloverException">There are fewer than two values, or the start is not among them.</exception>
    public static Control<T> Slider<T>(string name, IEnumerable<T> values, T start) =>
        Listed(name, Labelled(values), LabelOf(start), ControlKind.Slider);

    /// <summary>Makes a list to choose from, which starts at its first option.</summary>
    /// <typeparam name="T">The type of the options.</typeparam>
    /// <param name="name">The words beside it.</param>
    /// <param name="options">Names, numbers, dates or the members of an enum.</param>
    /// <returns>A control whose value is the option chosen.</returns>
    /// <exception cref="SpilloverException">There are fewer than two options, or two read alike.</exception>
    public static Control<T> Choice<T>(string name, IEnumerable<T> options) =>
        Listed(name, Labelled(options), start: null, ControlKind.Choice);

    /// <summary>Makes a list to choose from.</summary>
    /// <typeparam name="T">The type of the options.</typeparam>
    /// <param name="name">The words beside it.</param>
    /// <param name="options">Names, numbers, dates or the members of an enum.</param>
    /// <param name="start">The option at which it starts.</param>
    /// <returns>A control whose value is the option chosen.</returns>
    /// <exception cref="SpilloverException">
    /// There are fewer than two options, two read alike, or the start is not among them.
    /// </exception>
    public static Control<T> Choice<T>(string name, IEnumerable<T> options, T start) =>
        Listed(name, Labelled(options), LabelOf(start), ControlKind.Choice);

    /// <summary>Makes a list of labelled values, such as data sets or scenarios, which starts at its first.</summary>
    /// <typeparam name="T">The type of the values.</typeparam>
    /// <param name="name">The words beside it.</param>
    /// <param name="options">What the reader sees of each option, and the value that it stands for.</param>
    /// <returns>A control whose value is that of the option chosen.</returns>
    /// <exception cref="SpilloverException">There are fewer than two options, or two have one label.</exception>
    public static Control<T> Choice<T>(string name, IEnumerable<(string Label, T Value)> options) =>
        Listed(name, [.. options], start: null, ControlKind.Choice);

    /// <summary>Makes a list of labelled values, such as data sets or scenarios.</summary>
    /// <typeparam name="T">The type of the values.</typeparam>
    /// <param name="name">The words beside it.</param>
    /// <param name="options">What the reader sees of each option, and the value that it stands for.</param>
    /// <param name="start">The label of the option at which it starts.</param>
    /// <returns>A control whose value is that of the option chosen.</returns>
    /// <exception cref="SpilloverException">
    /// There are fewer than two options, two have one label, or the start is not among them.
    /// </exception>
    public static Control<T> Choice<T>(string name, IEnumerable<(string Label, T Value)> options, string start) =>
        Listed(name, [.. options], start, ControlKind.Choice);

    /// <summary>Makes a box to tick.</summary>
    /// <param name="name">The words beside it.</param>
    /// <param name="start">True to start ticked.</param>
    /// <returns>A control whose value is true while the box is ticked.</returns>
    /// <exception cref="SpilloverException">The name is blank.</exception>
    public static Control<bool> Toggle(string name, bool start = false) =>
        Listed(name, Labelled([false, true]), LabelOf(start), ControlKind.Toggle);

    private static string LabelOf<T>(T value) => ShownTable.Exact(value);

    private static (string Label, T Value)[] Labelled<T>(IEnumerable<T> values) =>
        [.. values.Take(MostPositions + 1).Select(value => (LabelOf(value), value))];

    /// <summary>It counts in decimals, where 0.1 + 0.2 is 0.3.</summary>
    private static Control<T> EvenSlider<T>(
        string name,
        decimal from,
        decimal to,
        decimal start,
        decimal step,
        Func<decimal, T> convert
    )
    {
        string range = Invariant($"The slider '{name}' runs from {from} to {to} in steps of {step}");
        if (step <= 0 || to - from < step)
        {
            throw new SpilloverException($"{range}. Put the lesser end first, and give a positive step that fits.");
        }

        if (to - from >= step * MostPositions)
        {
            throw new SpilloverException(Invariant($"{range}: over {MostPositions:N0} values. Give a larger step."));
        }

        if (start < from || start > to || (start - from) % step != 0)
        {
            throw new SpilloverException(
                Invariant($"{range}, and so never has {start}. Change the start or the step.")
            );
        }

        int count = (int)((to - from) / step) + 1;
        decimal[] values = [.. Enumerable.Range(0, count).Select(position => from + (position * step))];
        int startPosition = Array.IndexOf(values, start);
        return new(
            name,
            Array.ConvertAll(values, LabelOf),
            startPosition,
            ControlKind.Slider,
            [.. values.Select(convert)]
        )
        {
            Step = step,
        };
    }

    private static Control<T> Listed<T>(string name, (string Label, T Value)[] options, string? start, ControlKind kind)
    {
        Require.InRange(options.Length, 2, MostPositions, $"The number of options of '{name}'");
        string[] labels = Array.ConvertAll(options, option => option.Label);
        if (labels.Distinct().Count() < labels.Length)
        {
            throw new SpilloverException(
                $"Two options of '{name}' read alike. Give each a label of its own, as in [(\"First\", a), (\"Second\", b)]."
            );
        }

        int position = start is null ? 0 : Array.IndexOf(labels, start);
        if (position < 0)
        {
            throw new SpilloverException($"'{name}' cannot start at '{start}'. Choose from: {Wording.List(labels)}.");
        }

        return new(name, labels, position, kind, Array.ConvertAll(options, option => option.Value));
    }
}

/// <summary>A control whose positions stand for values of one type.</summary>
/// <typeparam name="T">The type of the value that it hands to the function of <c>Show.Interact</c>.</typeparam>
public sealed class Control<T> : Control
{
    internal Control(string name, string[] labels, int start, ControlKind kind, T[] values)
        : base(name, labels, start, kind) => Values = values;

    internal IReadOnlyList<T> Values { get; }
}

internal enum ControlKind
{
    Slider,
    Choice,
    Toggle,
}
