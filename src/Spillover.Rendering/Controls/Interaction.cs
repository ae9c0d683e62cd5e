using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace Spillover.Rendering;

/// <summary>Some controls and the function that they drive, with the states that assets/interact.js shows.</summary>
internal sealed class Interaction
{
    public const int MostStates = 500;
    public const int MostMegabytes = 3;

    /// <summary>States that take this much memory would not pack into the limit, so the rest are not computed.</summary>
    private const long MostBytesInMemory = 100_000_000;

    private readonly Control[] controls;
    private readonly Func<int[], object?> function;
    private readonly RunControl run = RunControl.Default;
    private readonly int[] startSetting;
    private readonly Lazy<object?> startValue;
    private readonly ControlState start;
    private readonly SteadyCharts steady;

    /// <param name="controls">The controls.</param>
    /// <param name="function">Takes a setting: the position of each control.</param>
    public Interaction(Control[] controls, Func<int[], object?> function)
    {
        this.controls = controls;
        this.function = function;
        startSetting = Array.ConvertAll(controls, control => control.Start);
        startValue = new(() => function(startSetting));
        start = ControlState.Of(() => startValue.Value);
        steady = new(start);
        steady.Include(start);
    }

    /// <summary>
    /// Set by a host that can be asked for a state later. It keeps an interaction, and returns the name to ask by.
    /// </summary>
    public static Func<Interaction, string>? KeepForLater { get; set; }

    private long StateCount => controls.Aggregate(1L, (count, control) => count * control.Labels.Count);

    public View ToView()
    {
        var still = ControlState.Of(() => startValue.Value, isScripted: false);
        string text = $"{ControlsHtml.StartText(controls)}\n\n{ControlState.Text(() => startValue.Value)}";
        var states = StateCount <= MostStates ? Compute(AllSettings()) : null;
        string? stored = states is null ? null : Stored(states);
        if (stored?.Length <= MostMegabytes * 1_000_000)
        {
            bool hasCharts = states!.Any(state => state.Charts.Count > 0);
            return new(ControlsHtml.Of(controls, still, new(stored), hasCharts), text);
        }

        if (KeepForLater is null)
        {
            var alone = new StateSource(Stored([start])) { Refusal = WhatToReduce() };
            return new(ControlsHtml.Of(controls, still, alone, start.Charts.Count > 0), $"{text}\n\n{alone.Refusal}");
        }

        // The ends of each control set the axes, which a later state seldom has to widen.
        var ends = states ?? Compute([.. EndSettings()]) ?? [];
        var onDemand = new StateSource(Stored([start])) { Name = KeepForLater(this) };
        bool anyCharts = ends.Append(start).Any(state => state.Charts.Count > 0);
        return new(ControlsHtml.Of(controls, still, onDemand, anyCharts), text);
    }

    /// <summary>One state, computed now, as the JSON of a list of one.</summary>
    public string StateJson(int[] setting)
    {
        using var bytes = new MemoryStream();
        Write([StateAt(setting)], bytes);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    /// <summary>Every setting, with the last control turning fastest.</summary>
    private int[][] AllSettings()
    {
        int[][] settings =
        [
            [],
        ];
        foreach (var control in controls)
        {
            var positions = Enumerable.Range(0, control.Labels.Count);
            settings = [.. settings.SelectMany(_ => positions, (earlier, position) => (int[])[.. earlier, position])];
        }

        return settings;
    }

    private IEnumerable<int[]> EndSettings()
    {
        foreach (var (moved, control) in controls.Index())
        {
            foreach (int end in (int[])[0, control.Labels.Count - 1])
            {
                int[] setting = [.. startSetting];
                setting[moved] = end;
                yield return setting;
            }
        }
    }

    /// <summary>One after another, since the function is the reader's. Null if they grow too large.</summary>
    private List<ControlState>? Compute(int[][] settings)
    {
        const string Stage = "States of the controls";
        using var oneProgressBar = (run with { Progress = null }).AsDefault();
        List<ControlState> states = [];
        long size = 0;
        while (states.Count < settings.Length && size <= MostBytesInMemory)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            run.Progress?.Invoke(Stage, (double)states.Count / settings.Length);
            states.Add(StateAt(settings[states.Count]));
            size += states[^1].Size;
        }

        run.Progress?.Invoke(Stage, 1);
        return states.Count == settings.Length ? states : null;
    }

    private ControlState StateAt(int[] setting)
    {
        var state = setting.SequenceEqual(startSetting) ? start : ControlState.Of(() => function(setting));
        steady.Include(state);
        return state;
    }

    /// <summary>Gzip stores the markup that neighbouring states share once.</summary>
    private string Stored(IEnumerable<ControlState> states)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            Write(states, gzip);
        }

        return Convert.ToBase64String(bytes.ToArray());
    }

    /// <summary>The charts of all states draw on one list of series, so dates and the start are in it once.</summary>
    private void Write(IEnumerable<ControlState> states, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream);
        var figures = new PackedFigure(json);
        json.WriteStartObject();
        json.WriteStartArray("states");
        foreach (var state in states)
        {
            json.WriteStartObject();
            json.WriteString("html", state.Html);
            json.WriteStartArray("figures");
            Array.ForEach(steady.ChartsOf(state), figures.WriteFigure);
            json.WriteEndArray();
            json.WriteEndObject();
            json.Flush();
        }

        json.WriteEndArray();
        figures.WriteSeries();
        json.WriteEndObject();
    }

    private string WhatToReduce()
    {
        var widest = controls.MaxBy(control => control.Labels.Count)!;
        string fewer = Invariant($"Give '{widest.Name}' fewer than its {widest.Labels.Count:N0} values");
        string problem =
            StateCount > MostStates
                ? Invariant($"The controls have {StateCount:N0} states, and a page holds {MostStates}. {fewer}.")
                : $"The {StateCount} states take more than the {MostMegabytes} MB that a page holds. {fewer}, or show less.";
        return $"Only the start is shown. {problem} Run on a live page, this cell computes each state on demand.";
    }
}
