namespace Spillover;

/// <summary>One specification of a <see cref="SensitivityGrid"/>.</summary>
/// <param name="Window">The rows in a window.</param>
/// <param name="Horizon">The forecast horizon.</param>
/// <param name="Rolling">Its rolling results.</param>
public sealed record GridCell(int Window, int Horizon, ConnectednessSeries Rolling);

/// <summary>Rolling results for every pair of a window and a horizon.</summary>
/// <remarks>The horizons of one window share its fits.</remarks>
public sealed class SensitivityGrid : IResult
{
    private SensitivityGrid(GridCell[] cells) => Cells = Array.AsReadOnly(cells);

    /// <summary>Gets the specifications, by window and then by ascending horizon.</summary>
    public IReadOnlyList<GridCell> Cells { get; }

    /// <summary>Gets the results of one specification.</summary>
    /// <param name="window">One of the grid's windows.</param>
    /// <param name="horizon">One of its horizons.</param>
    /// <exception cref="SpilloverException">The grid does not have this pair.</exception>
    public ConnectednessSeries this[int window, int horizon]
    {
        get
        {
            var found = Cells.FirstOrDefault(cell => cell.Window == window && cell.Horizon == horizon);
            if (found is null)
            {
                string known = Wording.List(Cells.Select(cell => $"({cell.Window}, {cell.Horizon})"), 25);
                throw new SpilloverException($"The grid has no W = {window}, H = {horizon}. Choose from: {known}.");
            }

            return found.Rolling;
        }
    }

    /// <summary>Runs the grid with least squares and the generalized decomposition.</summary>
    /// <param name="returns">The data.</param>
    /// <param name="windows">The windows, in rows.</param>
    /// <param name="horizons">The horizons, each from 1 to 10,000.</param>
    /// <param name="lags">The order of the VAR, from 1 to 250.</param>
    /// <param name="kernel">The choices behind the source-tracing kernel.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>The rolling results of every pair of a window and a horizon.</returns>
    /// <exception cref="SpilloverException">The data have a gap, or a window or a horizon is out of range.</exception>
    public static SensitivityGrid Run(
        Panel returns,
        IEnumerable<int> windows,
        IEnumerable<int> horizons,
        int lags,
        KernelOptions? kernel = null,
        RunControl? control = null
    )
    {
        control ??= RunControl.Default;
        kernel ??= new();
        int[] lengths = [.. windows.Distinct()];
        int[] ascending = [.. horizons.Distinct().Order()];
        int size = Require.InRange(lengths.Length * ascending.Length, 1, 10_000, "The number of specifications");

        List<GridCell> cells = [];
        foreach (int window in lengths)
        {
            var fit = new RollingFit(returns, window, lags, new LeastSquares(), control);
            fit.RequireRoomFor(size);
            foreach (var (horizon, tables) in ascending.Zip(fit.AtHorizons(ascending, Identification.Generalized)))
            {
                cells.Add(new(window, horizon, new ConnectednessSeries(tables, kernel, control)));
            }
        }

        return new([.. cells]);
    }

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        string title = Cells[0].Rolling.Tables.Labels.Caption("Means over time by window and horizon");
        string[] headings = ["W", "H", "TCI", "Top NET", "Top F_out", "Top VC", "Spearman", "Pearson"];
        var table = new ResultTable(title, headings, [.. Cells.Select(Line)])
        {
            Notes = ["The correlations are between the assets' mean F_out and mean PR_out.", .. Warnings()],
        };
        return [table];
    }

    /// <summary>Formats the summary of each specification as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    private static object?[] Line(GridCell cell)
    {
        var mean = cell.Rolling.Mean();
        return
        [
            cell.Window,
            cell.Horizon,
            mean.Tci,
            mean.Net.Leaders,
            mean.OutFlow.Leaders,
            mean.ViralCentrality.Leaders,
            mean.OutFlow.Spearman(mean.PageRankOutFlow),
            mean.OutFlow.Pearson(mean.PageRankOutFlow),
        ];
    }

    private IEnumerable<string> Warnings() =>
        Cells.SelectMany(cell => cell.Rolling.Warnings.Select(warning => $"W = {cell.Window}: {warning}")).Distinct();
}
