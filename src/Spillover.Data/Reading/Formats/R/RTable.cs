namespace Spillover.Data;

/// <summary>
/// Lays out a data frame, a matrix or a time series of R as a sheet: its index, and then its columns.
/// </summary>
/// <param name="table">An object for which <see cref="IsTable"/> holds.</param>
/// <param name="origin">Its file and name.</param>
/// <param name="fileBytes">The size of the file, unpacked.</param>
/// <param name="reading">The options and the notes.</param>
internal sealed class RTable(RObject table, Origin origin, int fileBytes, ReadContext reading)
{
    /// <summary>
    /// A sequence such as 1:1000 takes no room, so a table may have some more cells than its file bytes.
    /// </summary>
    private const int SpareCells = 100_000;

    private const int FirstYear = 1000;
    private const string IndexHeading = "Date";

    private readonly RColumns columns = new(origin, reading);
    private readonly int rows = RowsOf(table.Is("data.frame") ? table.Item(0) : table);

    public static bool IsTable(RObject value)
    {
        if (value.Is("data.frame"))
        {
            return value.Items.Count > 0 && RowsOf(value.Item(0)) > 0;
        }

        int dimensions = value.Attribute("dim").Length;
        bool isSeries = dimensions == 0 && value.Is("zoo", "ts");
        return (value.Number is not null || value.Text is not null)
            && value.Length > 0
            && (dimensions == 2 || isSeries);
    }

    public Sheet ToSheet()
    {
        var names = table.Attribute("names");
        (string Name, RObject Value)[] parts = table.Is("data.frame")
            ? [.. table.Items.Select((item, index) => (names.TextAt(index) ?? "", item.Value))]
            : [("", table)];
        if (parts.Sum(part => (double)Math.Max(rows, part.Value.Length)) > (double)fileBytes + SpareCells)
        {
            throw RParser.Damaged(origin.Full, "it announces far more cells than it holds");
        }

        List<(string Name, TypedColumn Cells)> all = [.. parts.SelectMany(part => Columns(part.Name, part.Value))];
        if (Index() is { } index)
        {
            bool hasNames = all.Any(column => column.Name.Length > 0);
            all.Insert(0, (hasNames ? index.Name : "", index.Cells));
        }

        return TypedColumn.ToSheet(origin, all, rows, reading.Cancellation);
    }

    private static int RowsOf(RObject value)
    {
        if (value.Is("POSIXlt"))
        {
            return value.Item(0).Length;
        }

        return value.Attribute("dim").NumberAt(0) is >= 0 and double first ? (int)first : value.Length;
    }

    /// <summary>A vector is one column, and a matrix several.</summary>
    private IEnumerable<(string Name, TypedColumn Cells)> Columns(string name, RObject value)
    {
        if (value.Number is null && value.Text is null)
        {
            return [(name, columns.Of(value, 0, rows))];
        }

        if (RowsOf(value) != rows || value.Length == 0 || value.Length % rows != 0)
        {
            throw RParser.Damaged(origin.Full, "its columns differ in length");
        }

        int count = value.Length / rows;
        var inner = value.Attribute("dimnames").Item(1);
        string NameOf(int column)
        {
            if (name.Length == 0)
            {
                return inner.TextAt(column) ?? "";
            }

            return count == 1 ? name : $"{name}.{inner.TextAt(column) ?? $"{column + 1}"}";
        }

        return Enumerable.Range(0, count).Select(column => (NameOf(column), columns.Of(value, column * rows, rows)));
    }

    /// <summary>What labels the rows; null where they are only numbered.</summary>
    private (string Name, TypedColumn Cells)? Index()
    {
        if (table.Is("zoo"))
        {
            return ZooIndex(table.Attribute("index"));
        }

        if (table.Attribute("tsp") is { Length: 3 } period)
        {
            // R's years of 52 weeks or 260 days give no true dates.
            double start = period.NumberAt(0);
            double months = 12 / period.NumberAt(2);
            bool isDated = start >= FirstYear && double.IsInteger(months);
            return isDated ? (IndexHeading, TypedColumn.OfMonths(row => (12 * start) + (row * months))) : null;
        }

        var names = table.Is("data.frame") ? table.Attribute("row.names") : table.Attribute("dimnames").Item(0);
        return names.Text is null ? null : ("", TypedColumn.OfText(names.TextAt));
    }

    private (string Name, TypedColumn Cells)? ZooIndex(RObject index)
    {
        if (RowsOf(index) != rows)
        {
            throw RParser.Damaged(origin.Full, "its index and its values differ in length");
        }

        if (table.Is("xts"))
        {
            return (IndexHeading, columns.OfXtsIndex(index, table));
        }

        bool isCount = index.Attribute("class").Length == 0 && index.NumberAt(0) < FirstYear;
        bool isText = index.Text is not null || index.Is("factor");
        return isCount ? null : (isText ? "" : IndexHeading, columns.Of(index, 0, rows));
    }
}
