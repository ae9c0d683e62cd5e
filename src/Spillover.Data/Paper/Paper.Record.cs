namespace Spillover.Data;

// What stands in for the paper's prices when they are not at hand.
public static partial class Paper
{
    /// <summary>Set to anything, it puts the simulated sample in force, in place of prices and record alike.</summary>
    internal const string SimulatedVariable = "SPILLOVER_SIMULATED";

    /// <summary>Hears of each result that <see cref="BesideRecorded"/> is given on the real prices.</summary>
    internal static event Action<string, ResultTable>? Quoted;

    /// <summary>What <see cref="PricesOrRecord"/> gives.</summary>
    internal static DataSource SourceInForce
    {
        get
        {
            if (RealFolder() is not null)
            {
                return DataSource.Prices;
            }

            return IsSimulatedInForce ? DataSource.Simulated : DataSource.Record;
        }
    }

    private static bool IsSimulatedInForce => Environment.GetEnvironmentVariable(SimulatedVariable) is { Length: > 0 };

    /// <summary>Gets the paper's <see cref="Prices"/> if they are at hand, and otherwise their record.</summary>
    /// <remarks>
    /// The record gives the real answer for any full-sample table by least squares, and for the paper's rolling runs.
    /// It has no rows (<see cref="Panel.HasRows"/>), and refuses whatever needs them.
    /// </remarks>
    /// <returns>The seven series. The title of every result says which of the two it comes from.</returns>
    /// <exception cref="SpilloverException">The price files in force cannot be read.</exception>
    public static Panel PricesOrRecord() =>
        SourceInForce == DataSource.Record ? PaperRecord.Yahoo.Record.Prices : PricesOrSimulated();

    /// <summary>Gets the paper's <see cref="Prices"/> if they are at hand, and otherwise the simulated sample.</summary>
    /// <returns>The seven series, with rows. The title of every result says which of the two it comes from.</returns>
    /// <exception cref="SpilloverException">The price files in force cannot be read.</exception>
    public static Panel PricesOrSimulated() => Prices().MarkedAs(DataSource.Prices);

    /// <summary>Gets the baseline's prices by two clocks on the same dates, or their records.</summary>
    /// <returns>The series as Yahoo has them, and as <see cref="NoonPrices"/> has them.</returns>
    /// <exception cref="SpilloverException">The price files in force cannot be read.</exception>
    public static (Panel Yahoo, Panel Noon) NoonPricesOrRecord()
    {
        if (!HasNoonRates())
        {
            return (PaperRecord.OnNoonDates.Record.Prices, PaperRecord.Noon.Record.Prices);
        }

        var noon = NoonPrices().MarkedAs(DataSource.Prices);
        return (PricesOrSimulated().Select(noon.Assets).OnDatesOf(noon), noon);
    }

    /// <summary>Reads back a result that was computed from the real prices when the record was written.</summary>
    /// <param name="name">The name that a notebook gave it in <see cref="BesideRecorded"/>.</param>
    /// <returns>The table, whose title calls it recorded.</returns>
    /// <exception cref="SpilloverException">The record holds no result of that name.</exception>
    public static ResultTable Recorded(string name) => PaperRecord.Result(name);

    /// <summary>Sets what the real prices gave beside a result of <see cref="PricesOrSimulated"/>.</summary>
    /// <param name="name">The name of the result in the paper's record.</param>
    /// <param name="result">Its first table is used. Rows and columns are found by name.</param>
    /// <returns>On real prices, the result itself; otherwise that table with the recorded values in brackets.</returns>
    /// <exception cref="SpilloverException">The record holds no result of that name.</exception>
    public static IResult BesideRecorded(string name, IResult result)
    {
        var table = result.ToTables()[0];
        if (RealFolder() is not null)
        {
            Quoted?.Invoke(name, table);
            return result;
        }

        var recorded = Recorded(name);
        var shown = new ShownTable(recorded, whole: true);
        List<string> rows =
        [
            .. Enumerable.Range(0, recorded.RowCount).Select(row => ShownTable.Exact(recorded[row, 0])),
        ];
        List<string> columns = [.. recorded.Columns];
        CellMark? RealValue(int row, int column)
        {
            int realRow = rows.IndexOf(ShownTable.Exact(table[row, 0]));
            int realColumn = columns.IndexOf(table.Columns[column]);
            bool isHeld = realRow >= 0 && realColumn > 0 && recorded[realRow, realColumn] is not null;
            return isHeld ? CellMark.Beside(shown.Text(realRow, realColumn), "Recorded from the real prices") : null;
        }

        return new MarkedTable(table, RealValue)
        {
            Title = DataSource.Simulated.Caption(table.Title),
            Notes = ["In brackets, the real result: recorded from the prices, with this notebook's original settings."],
        };
    }
}
