namespace Spillover.Data;

/// <summary>Finds the tables in a file of R's saveRDS() or save().</summary>
internal static class RFile
{
    public static SheetSet Open(string path, ReadContext reading)
    {
        var content = Compression.Unpack(path, reading.Cancellation);
        if (!RParser.Recognises(content.Span))
        {
            throw new SpilloverException(
                $"{path} is compressed, and holds no R data. Unpack it, and give the file that it holds."
            );
        }

        var parser = new RParser(content, path, reading);
        var root = parser.Read();
        var objects = parser.IsWorkspace ? root.Items : [(null, root)];
        OrderedDictionary<string, RObject> tables = [];
        foreach (var (name, table) in objects.SelectMany(one => TablesIn(one.Tag ?? "", one.Value)))
        {
            tables.TryAdd(string.IsNullOrWhiteSpace(name) ? Path.GetFileNameWithoutExtension(path) : name, table);
        }

        if (tables.Count == 0)
        {
            var held = objects.Select(one =>
                one.Tag is null ? one.Value.Description : $"'{one.Tag}' ({one.Value.Description})"
            );
            throw new SpilloverException(
                $"{path} holds no table, only {(objects.Count == 0 ? "an empty workspace" : Wording.List(held))}. "
                    + "In R, save a data frame, a matrix, or a ts, zoo or xts series."
            );
        }

        Sheet Read(string name)
        {
            var origin = new Origin(path, tables.Count > 1 ? name : null) { PartNoun = "table" };
            return new RTable(tables[name], origin, content.Length, reading).ToSheet();
        }

        string[] names = [.. tables.Keys];
        return new("table", names, names, Read);
    }

    /// <summary>
    /// The object itself, or the tables in a plain list. A fitted model is a list too, but has a class.
    /// </summary>
    private static IEnumerable<(string Name, RObject Table)> TablesIn(string name, RObject value)
    {
        if (RTable.IsTable(value))
        {
            return [(name, value)];
        }

        if (value.Type != RType.List || value.Attribute("class").Length > 0)
        {
            return [];
        }

        var names = value.Attribute("names");
        string NameOf(int index) => names.TextAt(index) is { Length: > 0 } own ? own : $"{name}[[{index + 1}]]";

        return value
            .Items.Select((item, index) => (NameOf(index), item.Value))
            .Where(item => RTable.IsTable(item.Value));
    }
}
