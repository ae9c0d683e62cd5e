namespace Spillover.Rendering;

// What-if by hand.
public static partial class Show
{
    /// <summary>Shows what a function returns, under a control that changes its argument.</summary>
    /// <remarks>
    /// Every state is computed now, so the control works wherever the output is shown, with no kernel. Past 500 states
    /// or 3 MB, a live page computes each state when it is asked for, and other hosts show the start alone.
    /// A state whose function throws shows the message.
    /// </remarks>
    /// <typeparam name="T">The type of the control's value.</typeparam>
    /// <param name="control">A <c>Control.Slider</c>, <c>Control.Choice</c> or <c>Control.Toggle</c>.</param>
    /// <param name="show">Returns a result, a chart, a view, a number or a text; or several, as a tuple or a list.</param>
    /// <returns>The control above the starting state.</returns>
    /// <exception cref="OperationCanceledException">The cell was stopped.</exception>
    public static View Interact<T>(Control<T> control, Func<T, object?> show) =>
        new Interaction([control], at => show(control.Values[at[0]])).ToView();

    /// <summary>Shows what a function returns, under two controls that change its arguments.</summary>
    /// <remarks>There is a state for each combination, within the limits that hold for one control.</remarks>
    /// <typeparam name="T1">The type of the first control's value.</typeparam>
    /// <typeparam name="T2">The type of the second control's value.</typeparam>
    /// <param name="first">The control of the first argument.</param>
    /// <param name="second">The control of the second argument.</param>
    /// <param name="show">Returns a result, a chart, a view, a number or a text; or several, as a tuple or a list.</param>
    /// <returns>The controls above the starting state.</returns>
    /// <exception cref="OperationCanceledException">The cell was stopped.</exception>
    public static View Interact<T1, T2>(Control<T1> first, Control<T2> second, Func<T1, T2, object?> show) =>
        new Interaction([first, second], at => show(first.Values[at[0]], second.Values[at[1]])).ToView();

    /// <summary>Shows what a function returns, under three controls that change its arguments.</summary>
    /// <remarks>There is a state for each combination, within the limits that hold for one control.</remarks>
    /// <typeparam name="T1">The type of the first control's value.</typeparam>
    /// <typeparam name="T2">The type of the second control's value.</typeparam>
    /// <typeparam name="T3">The type of the third control's value.</typeparam>
    /// <param name="first">The control of the first argument.</param>
    /// <param name="second">The control of the second argument.</param>
    /// <param name="third">The control of the third argument.</param>
    /// <param name="show">Returns a result, a chart, a view, a number or a text; or several, as a tuple or a list.</param>
    /// <returns>The controls above the starting state.</returns>
    /// <exception cref="OperationCanceledException">The cell was stopped.</exception>
    public static View Interact<T1, T2, T3>(
        Control<T1> first,
        Control<T2> second,
        Control<T3> third,
        Func<T1, T2, T3, object?> show
    )
    {
        object? At(int[] at) => show(first.Values[at[0]], second.Values[at[1]], third.Values[at[2]]);
        return new Interaction([first, second, third], At).ToView();
    }
}
