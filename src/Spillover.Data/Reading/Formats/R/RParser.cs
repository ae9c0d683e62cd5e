using System.Text;
using System.Text.RegularExpressions;

namespace Spillover.Data;

/// <summary>Reads R's serialisation format, versions 2 and 3 (R Internals, section 1.8).</summary>
/// <remarks>Code is passed over to reach what follows it. Nothing is evaluated.</remarks>
internal sealed partial class RParser
{
    public const int MostNesting = 500;

    private const int HasAttributes = 1 << 9;
    private const int HasTag = 1 << 10;
    private const int IsLatin1 = 1 << 14;
    private const int IsUtf8 = 1 << 15;

    private readonly string path;
    private readonly ReadContext reading;
    private readonly ByteReader bytes;
    private readonly RInput input;

    /// <summary>Symbols and environments are written once, and then referred to by their position here.</summary>
    private readonly List<RObject> references = [];

    /// <summary>The code page of the session that wrote the file, where version 3 names one.</summary>
    private readonly Encoding? native;
    private int depth;

    public RParser(ReadOnlyMemory<byte> content, string path, ReadContext reading)
    {
        this.path = path;
        this.reading = reading;
        bytes = new(content, fault => Damaged(path, fault));
        var header = HeaderOf(content.Span).Groups;
        IsWorkspace = header["workspace"].Success;
        bytes.Take(header["start"].Length);
        bytes.IsBigEndian = header["format"].Value == "X";
        input = new(bytes, isAscii: header["format"].Value == "A");

        int version = input.Integer();

        // The releases of R that wrote the file, and that can read it.
        input.Integers(2);
        if (version == 3)
        {
            string name = Encoding.ASCII.GetString(input.String(input.Integer()));
            native = CodePagesEncodingProvider.Instance.GetEncoding(
                name.Replace("CP", "windows-", StringComparison.Ordinal)
            ) ?? CodePagesEncodingProvider.Instance.GetEncoding(name);
        }
    }

    /// <summary>True for the file of save(), which holds a pairlist of named objects.</summary>
    public bool IsWorkspace { get; }

    public static bool Recognises(ReadOnlySpan<byte> start) => HeaderOf(start).Success;

    public static SpilloverException Damaged(string path, string fault) =>
        new($"{path} is a damaged R file: {fault}. Copy it again, or save it again with saveRDS().");

    public RObject Read() => Item(input.Integer());

    private static Match HeaderOf(ReadOnlySpan<byte> start) =>
        Header().Match(Encoding.Latin1.GetString(start[..Math.Min(start.Length, 64)]));

    private static RType TypeOf(int flags) => (RType)(flags & 0xFF);

    private static bool IsPairlist(RType type) =>
        type is RType.Pairlist or RType.Call or RType.Closure or RType.Promise or RType.Dots;

    private RObject Item(int flags)
    {
        Descend();
        var type = TypeOf(flags);
        var item = type switch
        {
            RType.NullValue or RType.Unbound or RType.MissingArgument => RObject.Null,
            RType.BaseEnvironment or RType.EmptyEnvironment or RType.GlobalEnvironment or RType.BaseNamespace => new(
                RType.Environment
            ),
            RType.Reference => Referenced(flags),
            RType.Symbol => Symbol(),
            RType.Persistent or RType.Package or RType.Namespace => NamedEnvironment(),
            RType.Environment => Environment(),
            RType.Altrep => CompactVectors.Expand(info: Read(), state: Read()) with { Attributes = Read().Items },
            _ when IsPairlist(type) => Pairlist(flags),
            _ => WithAttributes(Body(type, flags), flags),
        };
        depth--;
        return item;
    }

    private void Descend()
    {
        reading.Cancellation.ThrowIfCancellationRequested();
        if (++depth > MostNesting)
        {
            throw new SpilloverException(
                $"{path} nests objects more than {MostNesting} deep, which is the limit. "
                    + "Save the table alone with saveRDS()."
            );
        }
    }

    private RObject WithAttributes(RObject item, int flags) =>
        (flags & HasAttributes) == 0 ? item : item with { Attributes = Read().Items };

    /// <summary>What comes between an item's flags and its attributes.</summary>
    private RObject Body(RType type, int flags)
    {
        switch (type)
        {
            case RType.Logical or RType.Integer or RType.Double:
                int count = input.Length();
                var numbers = type == RType.Double ? input.Doubles(count) : input.Integers(count);
                return new(type) { Length = count, Number = numbers };
            case RType.Character:
                string?[] strings = Strings();
                return new(type) { Length = strings.Length, Text = index => strings[index] };
            case RType.List or RType.Expression:
                return List(type);
            default:
                Skip(type, flags);
                return new(type);
        }
    }

    private void Skip(RType type, int flags)
    {
        switch (type)
        {
            case RType.Char:
                String(flags);
                break;
            case RType.Complex:
                input.Doubles(2L * input.Length());
                break;
            case RType.Raw:
                input.SkipRaw(input.Length());
                break;
            case RType.Builtin or RType.Special:
                input.String(input.Integer());
                break;
            case RType.Bytecode:
                // The number of calls that its constants share.
                input.Integer();
                SkipBytecode();
                break;
            case RType.ExternalPointer:
                references.Add(new(type));
                SkipItems(2);
                break;
            case RType.WeakReference:
                references.Add(new(type));
                break;
            case RType.S4:
                break;
            default:
                throw bytes.Damaged($"it has an item of the unknown type {(int)type}");
        }
    }

    private RObject List(RType type)
    {
        // The lists grow as items arrive: lengths that each fit the file could together claim it many times.
        List<(string?, RObject)> items = [];
        for (int left = input.ItemCount(); left > 0; left--)
        {
            items.Add((null, Read()));
        }

        return new(type) { Length = items.Count, Items = items };
    }

    private string?[] Strings()
    {
        var strings = new string?[input.ItemCount()];
        for (int index = 0; index < strings.Length; index++)
        {
            strings[index] = String(input.Integer());
        }

        return strings;
    }

    private string? String(int flags)
    {
        if (TypeOf(flags) != RType.Char)
        {
            throw bytes.Damaged("it has something else in place of a string");
        }

        int length = input.Integer();
        if (length == -1)
        {
            return null;
        }

        var text = input.String(length);
        var encoding = (flags & (IsLatin1 | IsUtf8)) switch
        {
            IsLatin1 => CodePagesEncodingProvider.Instance.GetEncoding(1252),
            IsUtf8 => Encoding.UTF8,
            _ => native,
        };
        return encoding?.GetString(text) ?? TextEncoding.Decode(text, path, reading);
    }

    /// <summary>
    /// A chain of cells, read in a loop since it may be long. A last one that is no cell counts as an item.
    /// </summary>
    private RObject Pairlist(int flags)
    {
        var type = TypeOf(flags);
        List<(string?, RObject)> items = [];
        IReadOnlyList<(string?, RObject)>? attributes = null;
        for (; IsPairlist(TypeOf(flags)); flags = input.Integer())
        {
            var own = (flags & HasAttributes) == 0 ? [] : Read().Items;
            attributes ??= own;
            string? tag = (flags & HasTag) == 0 ? null : Read().TextAt(0);
            items.Add((tag, Read()));
        }

        if (Item(flags) is { Type: not RType.Null } last)
        {
            items.Add((null, last));
        }

        return new(type)
        {
            Length = items.Count,
            Items = items,
            Attributes = attributes ?? [],
        };
    }

    private RObject Referenced(int flags)
    {
        int position = flags >> 8 == 0 ? input.Integer() : flags >> 8;
        bool isKnown = position >= 1 && position <= references.Count;
        return isKnown ? references[position - 1] : throw bytes.Damaged("it refers to an object that it lacks");
    }

    private RObject Symbol()
    {
        string? name = String(input.Integer());
        references.Add(new(RType.Symbol) { Length = 1, Text = _ => name });
        return references[^1];
    }

    private RObject NamedEnvironment()
    {
        // A zero precedes the names.
        input.Integer();
        Strings();
        references.Add(new(RType.Environment));
        return references[^1];
    }

    private RObject Environment()
    {
        var environment = new RObject(RType.Environment);
        references.Add(environment);

        // Whether it is locked; then its enclosure, frame, hash table and attributes.
        input.Integer();
        SkipItems(4);
        return environment;
    }

    private void SkipItems(int count)
    {
        for (int skipped = 0; skipped < count; skipped++)
        {
            Read();
        }
    }

    /// <summary>The instructions, then the constants, each after its type.</summary>
    private void SkipBytecode()
    {
        Descend();
        Read();
        for (int left = input.ItemCount(); left > 0; left--)
        {
            var type = (RType)input.Integer();
            if (type == RType.Bytecode)
            {
                SkipBytecode();
            }
            else
            {
                SkipConstant(type);
            }
        }

        depth--;
    }

    /// <summary>Among the constants of bytecode, calls have a format of their own, in which they share cells.</summary>
    private void SkipConstant(RType type)
    {
        Descend();
        while (
            type
                is RType.Call
                    or RType.Pairlist
                    or RType.CallWithAttributes
                    or RType.PairlistWithAttributes
                    or RType.CodeToRepeat
        )
        {
            if (type == RType.CodeToRepeat)
            {
                input.Integer();
                type = (RType)input.Integer();
            }

            // The attributes, if any, and the tag; then the cell's value.
            SkipItems(type is RType.CallWithAttributes or RType.PairlistWithAttributes ? 2 : 1);
            SkipConstant((RType)input.Integer());
            type = (RType)input.Integer();
        }

        if (type == RType.RepeatedCode)
        {
            input.Integer();
        }
        else
        {
            Read();
        }

        depth--;
    }

    [GeneratedRegex(
        @"^(?<start>(?<workspace>RD[XAB][23]\r?\n)?(?<format>[XAB])\r?\n)"
            + @"(?:\x00{3}[\x02\x03]|[\x02\x03]\x00{3}|[23]\r?\n[0-9]{6}\r?\n(?:131840|197888)\r?\n)"
    )]
    private static partial Regex Header();
}
