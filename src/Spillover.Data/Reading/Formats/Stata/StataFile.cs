namespace Spillover.Data;

/// <summary>Lays out the variables of a .dta file as a sheet, with their dates and value labels.</summary>
internal sealed class StataFile
{
    private readonly ByteReader bytes;
    private readonly StataHeader header;
    private readonly ReadOnlyMemory<byte> data;
    private readonly int rowWidth;
    private readonly int rowCount;
    private readonly Dictionary<(long Variable, long Row), string> longStrings = [];

    /// <summary>Each set of value labels by its name. A label is decoded only if a row has its value.</summary>
    private readonly Dictionary<string, Dictionary<double, Lazy<string>>> labelSets = [];

    private StataFile(string path, ReadContext reading)
    {
        bytes = new(InputFiles.Start(path, int.MaxValue), fault =>
            new($"{path} is a damaged Stata file: {fault}. Copy it again, or save it again in Stata.")
        );
        header = new(bytes, path, reading);
        rowWidth = bytes.Count(header.Variables.Sum(variable => header.RowCount == 0 ? 0L : variable.Width), 1);
        rowCount = rowWidth == 0 ? 0 : bytes.Count(header.RowCount, rowWidth);
        data = header.Section("data", () => bytes.Take((long)rowCount * rowWidth));
        ReadLongStrings();
        ReadLabelSets();
    }

    public static Sheet Read(string path, ReadContext reading)
    {
        var file = new StataFile(path, reading);
        List<(string, TypedColumn)> columns = [];
        int offset = 0;
        foreach (var variable in file.header.Variables)
        {
            if (StataDates.IsBusinessCalendar(variable.Format))
            {
                reading.Warn(
                    $"{Path.GetFileName(path)}: '{variable.Name}' counts the days of a business calendar, "
                        + "which the file does not hold, and was left out. In Stata, dofb() turns it into dates."
                );
            }
            else
            {
                columns.Add((variable.Name, file.Cells(variable, offset)));
            }

            offset += variable.Width;
        }

        return TypedColumn.ToSheet(new(path), columns, file.rowCount, reading.Cancellation);
    }

    /// <summary>The decimal that was typed, such as 119.43, where a float stands for one.</summary>
    private static double Widened(float value)
    {
        const int Digits = 7;
        int decimals = Digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
        double rounded = decimals is >= 0 and <= 15 ? Math.Round((double)value, decimals) : value;
        return (float)rounded == value ? rounded : value;
    }

    private TypedColumn Cells(StataVariable variable, int offset)
    {
        ReadOnlySpan<byte> Field(int row) => data.Span.Slice((row * rowWidth) + offset, variable.Width);

        double Value(int row) => Number(variable.Type, Field(row));

        return variable.Type switch
        {
            StataType.String => TypedColumn.OfText(row => header.Text(Field(row))),
            StataType.LongString => TypedColumn.OfText(row => LongString(Field(row))),
            _ => StataDates.Of(variable.Format, Value, rowCount)
                ?? Labelled(variable, Value)
                ?? TypedColumn.OfNumbers(Value),
        };
    }

    /// <summary>The largest values of each type stand for the missing values . and .a to .z.</summary>
    private double Number(StataType type, ReadOnlySpan<byte> field)
    {
        var (value, firstMissing) = type switch
        {
            StataType.Byte => ((sbyte)field[0], 101),
            StataType.Int => ((short)bytes.Unsigned(field), 32_741),
            StataType.Long => (bytes.Int32(field), 2_147_483_621),
            StataType.Float => (Widened(BitConverter.Int32BitsToSingle(bytes.Int32(field))), Math.ScaleB(1, 127)),
            _ => (bytes.Double(field), Math.ScaleB(1, 1023)),
        };
        return value < firstMissing ? value : double.NaN;
    }

    /// <summary>The labels of a variable that has one for every value, as after `encode`; else null.</summary>
    private TypedColumn? Labelled(StataVariable variable, Func<int, double> value)
    {
        if (!labelSets.TryGetValue(variable.LabelSet, out var labels))
        {
            return null;
        }

        var present = Enumerable.Range(0, rowCount).Select(value).Where(number => !double.IsNaN(number));
        return present.All(labels.ContainsKey)
            ? TypedColumn.OfText(row => labels.GetValueOrDefault(value(row))?.Value)
            : null;
    }

    private string? LongString(ReadOnlySpan<byte> key)
    {
        int variableBytes = header.Release switch
        {
            117 => 4,
            118 => 2,
            _ => 3,
        };
        return longStrings.GetValueOrDefault(
            (bytes.Unsigned(key[..variableBytes]), bytes.Unsigned(key[variableBytes..]))
        );
    }

    private void ReadLongStrings()
    {
        const int Binary = 129;
        header.Expect("<strls>");
        while (header.IsTagged && bytes.Skip("GSO"u8))
        {
            var key = (bytes.Unsigned(4), bytes.Unsigned(header.Release == 117 ? 4 : 8));
            bool isBinary = bytes.Unsigned(1) == Binary;
            var content = bytes.Take(bytes.Unsigned(4));
            longStrings[key] = isBinary ? "(binary)" : header.Text(content.Span);
        }

        header.Expect("</strls>");
    }

    private void ReadLabelSets()
    {
        header.Expect("<value_labels>");
        while (header.IsTagged ? bytes.Rest.StartsWith("<lbl>"u8) : !bytes.Rest.IsEmpty)
        {
            var (name, labels) = header.Section("lbl", LabelSet);
            labelSets[name] = labels;
        }

        header.Expect("</value_labels>");
    }

    private (string Name, Dictionary<double, Lazy<string>> Labels) LabelSet()
    {
        const int Padding = 3;

        // The length of the set, which its parts give again.
        bytes.Int32();
        string name = header.Text(bytes.Take(header.NameWidth + Padding).Span[..header.NameWidth]);
        int count = bytes.Int32();
        int textLength = bytes.Int32();
        var starts = bytes.Take(count, sizeof(int));
        var values = bytes.Take(count, sizeof(int));
        var text = bytes.Take(textLength);
        Dictionary<double, Lazy<string>> labels = [];
        for (int at = 0; at < starts.Length; at += sizeof(int))
        {
            int start = bytes.Int32(starts.Span[at..]);
            if (start < 0 || start > textLength)
            {
                throw bytes.Damaged("a value label lies outside its set");
            }

            labels[bytes.Int32(values.Span[at..])] = new(() => header.Text(text.Span[start..]));
        }

        return (name, labels);
    }
}
