using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Spillover.Data;

/// <summary>Makes a record of its parts. Each is asked for when an analysis first needs it.</summary>
/// <param name="name">What messages call the record.</param>
/// <param name="partNamed">The content of a part; null if there is none.</param>
internal sealed class RecordReader(string name, Func<string, byte[]?> partNamed)
{
    private readonly List<Action> putOff = [];
    private readonly Dictionary<string, (PackedTables Packing, Lazy<long[]> Whole)> runs = [];
    private HashSet<string> checksums = [];

    public static SpilloverException Damaged(string name, string cause, Exception? error = null) =>
        new($"{name} is damaged or is no record: {cause}. Get a fresh copy, or have its author write it again.", error);

    /// <summary>Reads every part at once, so that damage shows before any result does.</summary>
    public AnalysisRecord ReadWhole()
    {
        var record = Read();
        putOff.ForEach(read => read());
        return record;
    }

    public AnalysisRecord Read()
    {
        byte[] content = Unchecked(RecordFormat.Manifest);
        var manifest = Understood(() => JsonElement.Parse(content));
        int version = Understood(() => manifest.Whole("version", 1, int.MaxValue));
        if (version > RecordFormat.Version)
        {
            throw new SpilloverException(
                $"{name} has format version {version}, and this release reads version {RecordFormat.Version}. "
                    + "Update Spillover."
            );
        }

        checksums = [.. Encoding.UTF8.GetString(Unchecked(RecordFormat.Checksums)).Split('\n')];
        RequireIntact(RecordFormat.Manifest, content);
        return Understood(() => Record(manifest));
    }

    private AnalysisRecord Record(JsonElement manifest)
    {
        var source = manifest.GetProperty("simulated").GetBoolean() ? DataSource.Simulated : DataSource.Record;
        var series = new Labels(manifest.Texts("series"), source);
        RecordedSample[] samples = [.. manifest.Items("samples").Select(sample => Sample(sample, series))];
        Require.InRange(samples.Length, 1, int.MaxValue, "The number of samples");
        var inputs = manifest.Items("inputs").Select(input => (input.Text("file"), input.Text("sha256")));
        var reading = manifest.Items("reading").Select(read => (read.Text("option"), read.Text("value")));
        return new(ScenarioAt(manifest, "scenario"), series, manifest.Dates(), samples)
        {
            LeftOut = manifest.Texts("left_out"),
            Provenance = new(manifest.Text("release"), [.. inputs], [.. reading]),
        };
    }

    private RecordedSample Sample(JsonElement sample, Labels known)
    {
        var series = known.With(sample.Texts("series"));
        Require.InRange(series.Count, 2, Require.MaxSeries, "The number of series");
        double[] means = Array.ConvertAll(sample.Items("means"), mean => mean.GetDouble());
        Require.InRange(means.Length, series.Count, series.Count, "The number of means");
        var dates = sample.Dates();
        RecordedMoments[] moments = [.. sample.Items("moments").Select(entry => Moments(entry, series, dates))];
        Require.InRange(moments.Length, 1, int.MaxValue, "The number of matrices of moments");
        var preparation = ScenarioAt(sample, "settings");
        return new(preparation, series, dates, sample.Text("title"), sample.Text("unit"))
        {
            Means = means,
            Moments = moments,
            Gaps = [.. sample.Items("gaps").Select(lacking => lacking.Texts())],
            LookAhead = sample.GetProperty("look_ahead").GetString(),
            Warnings = sample.Texts("warnings"),
            Rolling = [.. sample.Items("rolling").Select(entry => Tables(entry, dates))],
            Results = sample
                .Items("results")
                .ToDictionary(result => result.Text("name"), result => result.AsResult(known.Source)),
        };
    }

    private RecordedMoments Moments(JsonElement entry, Labels series, Timeline dates)
    {
        int lags = entry.Whole("lags", 0, Require.MaxLags);
        int heldBack = entry.Whole("held_back", lags, dates.Count - 1);
        string file = entry.Text("file");
        long size = LaggedMoments.SizeOf(series.Count, lags);
        double[] CrossProducts()
        {
            double[] values = MemoryMarshal.Cast<byte, double>(Part(file, size * size * sizeof(double))).ToArray();
            bool areMoments = values[0] == dates.Count - heldBack && values.All(double.IsFinite);
            return areMoments ? values : throw Damaged(name, $"{file} does not hold the moments of its rows");
        }

        return new(lags, heldBack, Later(CrossProducts));
    }

    private RecordedTables Tables(JsonElement entry, Timeline dates)
    {
        var method = entry.GetProperty("settings").AsScenario();
        var run = new WindowSpecification(
            new(entry.Texts("series")),
            method.Estimator,
            method.Identification,
            entry.Whole("lags", 1, Require.MaxLags),
            entry.Whole("window", 2, dates.Count),
            entry.Whole("horizon", 1, Require.MaxHorizon)
        );

        var states = new WindowState[dates.Count - run.Window + 1];
        Array.ForEach(entry.Items("unstable"), position => states[position.GetInt32()] = WindowState.Unstable);
        Array.ForEach(entry.Items("missing"), position => states[position.GetInt32()] = WindowState.Missing);

        var packing = new PackedTables(
            run.Series.Count,
            states.Length,
            entry.Whole("decimals", 0, PackedTables.MostDecimals)
        );
        var whole = WholeNumbers(entry.Text("file"), entry.GetProperty("base").GetString(), packing);
        return new(run, states, Later(() => packing.Percent(whole.Value)));
    }

    private Lazy<long[]> WholeNumbers(string file, string? baseFile, PackedTables packing)
    {
        var baseRun = baseFile is null ? default : runs[baseFile];
        if (baseFile is not null && baseRun.Packing != packing)
        {
            throw new SpilloverException($"The base of {file} has another shape.");
        }

        var whole = Later(() => packing.Unpack(Part(file, packing.ByteCount), baseRun.Whole?.Value));
        runs.Add(file, (packing, whole));
        return whole;
    }

    private Lazy<Scenario> ScenarioAt(JsonElement parent, string key) =>
        Later(() => Understood(() => parent.GetProperty(key).AsScenario()));

    /// <summary>A failure is not remembered, since a part that did not arrive may come at the next try.</summary>
    private Lazy<T> Later<T>(Func<T> read)
    {
        var value = new Lazy<T>(read, LazyThreadSafetyMode.PublicationOnly);
        putOff.Add(() => _ = value.Value);
        return value;
    }

    /// <summary>Reads from the manifest, and reports whatever is amiss in it as damage.</summary>
    private T Understood<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (SpilloverException error)
        {
            string cause = error.Message.Split(". ")[0].TrimEnd('.');
            throw Damaged(name, $"{RecordFormat.Manifest} does not fit together ({cause})", error);
        }
        catch (Exception error) when (IsMalformed(error))
        {
            throw Damaged(name, $"{RecordFormat.Manifest} lacks an entry, or has one of the wrong kind", error);
        }
    }

    private static bool IsMalformed(Exception error) =>
        error
            is JsonException
                or KeyNotFoundException
                or InvalidOperationException
                or FormatException
                or ArgumentException
                or IndexOutOfRangeException
                or NotSupportedException;

    private byte[] Part(string file, long length)
    {
        byte[] content = Unchecked(file);
        RequireIntact(file, content);
        return content.Length == length ? content : throw Damaged(name, $"{file} has the wrong length");
    }

    private byte[] Unchecked(string file) => partNamed(file) ?? throw Damaged(name, $"it lacks {file}");

    private void RequireIntact(string file, byte[] content)
    {
        if (!checksums.Contains(RecordFormat.ChecksumLine(file, content)))
        {
            throw Damaged(name, $"{file} does not have the checksum that it was written with");
        }
    }
}
