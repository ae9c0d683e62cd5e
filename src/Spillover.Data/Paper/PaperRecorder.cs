namespace Spillover.Data;

/// <summary>Makes the paper's records from its prices.</summary>
/// <param name="folder">The prices, with the noon rates in h10 under it.</param>
internal sealed class PaperRecorder(string folder)
{
    /// <summary>Enough for every printed digit, and few enough for all three records to stay under 3 MB.</summary>
    private const int TableDecimals = 4;

    /// <summary>The what-ifs on timing keep fewer orders than the paper's own returns, for the same reason.</summary>
    private const int MostLagsForTiming = 4;

    private readonly Panel prices = Paper.Prices(folder);
    private readonly Panel noonPrices = Paper.NoonPrices(folder);

    /// <summary>The parts of each record.</summary>
    /// <param name="quoted">What the notebooks set beside their simulated results, by name.</param>
    public Dictionary<PaperRecord, List<(string Name, byte[] Bytes)>> Parts(
        IEnumerable<KeyValuePair<string, ResultTable>> quoted
    )
    {
        string[] yahooFiles = [.. Paper.Files.Select(file => Path.Combine(folder, file))];
        var noonFiles = H10.PaperCurrencies.Select(code => H10.FileIn(H10.FolderUnder(folder), code));
        var withNoonRates = RecordFile.ProvenanceOf([.. yahooFiles, .. noonFiles], reading: []);
        return new()
        {
            [PaperRecord.Yahoo] = PartsOf(OfThePaper(quoted, RecordFile.ProvenanceOf(yahooFiles, reading: []))),
            [PaperRecord.Noon] = PartsOf(OfBaseline(noonPrices, withNoonRates)),
            [PaperRecord.OnNoonDates] = PartsOf(OfBaseline(prices.OnDatesOf(noonPrices), withNoonRates)),
        };
    }

    private static List<(string Name, byte[] Bytes)> PartsOf(AnalysisRecord record) =>
        RecordWriter.Parts(record, TableDecimals);

    private static AnalysisRecord OfBaseline(Panel prices, Provenance provenance)
    {
        var analysis = Paper.Baseline.Run(prices);
        var recorder = new Recorder();
        recorder.Add(analysis, MostLagsForTiming);
        return recorder.Finish(analysis, provenance);
    }

    /// <summary>The paper's own horizon comes first, since the others are stored as changes from it.</summary>
    private static IEnumerable<Scenario> Grid(Scenario network) =>
        from window in Reproduction.Windows
        from horizon in Reproduction.Horizons.OrderBy(horizon => horizon != network.Horizon)
        select network with
        {
            Window = window,
            Horizon = horizon,
        };

    private AnalysisRecord OfThePaper(IEnumerable<KeyValuePair<string, ResultTable>> quoted, Provenance provenance)
    {
        var recorder = new Recorder();
        var baseline = Paper.Baseline;
        Scenario[] scenarios =
        [
            .. Grid(Paper.Auxiliary),
            .. Grid(baseline),
            baseline with
            {
                Without = [Paper.Bitcoin],
            },
        ];
        foreach (var scenario in scenarios)
        {
            recorder.Add(scenario.Run(prices));
        }

        var shifted = baseline with { Earlier = Paper.Currencies };
        recorder.Add(shifted.Run(prices), MostLagsForTiming);
        recorder.HoldBack(Reproduction.HeldBack);

        recorder.KeepDescription(Deterministic.InterceptAndTrend, Reproduction.AdfLags);
        recorder.KeepDescription(Deterministic.Intercept, adfLags: null);
        recorder.Keep(PaperRecord.ScorecardName, Scorecard.Of(prices).Summary());
        foreach (var (name, result) in quoted)
        {
            recorder.Keep(name, result);
        }

        return recorder.Finish(baseline.Run(prices), provenance);
    }
}
