namespace Spillover.Data;

/// <summary>The type of an item in R's serialisation format (R Internals, section 1.8).</summary>
internal enum RType
{
    Null = 0,
    Symbol = 1,
    Pairlist = 2,
    Closure = 3,
    Environment = 4,
    Promise = 5,
    Call = 6,
    Special = 7,
    Builtin = 8,
    Char = 9,
    Logical = 10,
    Integer = 13,
    Double = 14,
    Complex = 15,
    Character = 16,
    Dots = 17,
    List = 19,
    Expression = 20,
    Bytecode = 21,
    ExternalPointer = 22,
    WeakReference = 23,
    Raw = 24,
    S4 = 25,

    // The rest occur only in files.
    Altrep = 238,
    PairlistWithAttributes = 239,
    CallWithAttributes = 240,
    BaseEnvironment = 241,
    EmptyEnvironment = 242,
    RepeatedCode = 243,
    CodeToRepeat = 244,
    Persistent = 247,
    Package = 248,
    Namespace = 249,
    BaseNamespace = 250,
    MissingArgument = 251,
    Unbound = 252,
    GlobalEnvironment = 253,
    NullValue = 254,
    Reference = 255,
}

/// <summary>An object of R, as far as tables are made of it. Of code and environments only the type is kept.</summary>
internal sealed record RObject(RType Type)
{
    public static readonly RObject Null = new(RType.Null);

    /// <summary>The number of its numbers, strings or items.</summary>
    public int Length { get; init; }

    /// <summary>The elements of a logical, integer or double vector, with NaN for NA.</summary>
    public Func<int, double>? Number { get; init; }

    /// <summary>The elements of a character vector, with null for NA; or the name of a symbol.</summary>
    public Func<int, string?>? Text { get; init; }

    /// <summary>The elements of a list or a pairlist. Only a pairlist tags them.</summary>
    public IReadOnlyList<(string? Tag, RObject Value)> Items { get; init; } = [];

    public IReadOnlyList<(string? Tag, RObject Value)> Attributes { get; init; } = [];

    /// <summary>What it is, for a message.</summary>
    public string Description =>
        Type switch
        {
            _ when Attribute("class").TextAt(0) is string name => $"an object of class {name}",
            RType.Closure or RType.Builtin or RType.Special => "a function",
            RType.Call or RType.Expression or RType.Symbol => "an expression",
            RType.Environment => "an environment",
            RType.List or RType.Pairlist => "a list",
            RType.Null => "NULL",
            _ when Attribute("dim").Length > 0 => "an array that is empty or has no rows and columns",
            RType.Logical or RType.Integer or RType.Double or RType.Character or RType.Complex or RType.Raw =>
                $"a vector of type {Wording.Word(Type)}",
            _ => "an internal object",
        };

    public RObject Attribute(string name) => Attributes.FirstOrDefault(one => one.Tag == name).Value ?? Null;

    public RObject Item(int index) => index < Items.Count ? Items[index].Value : Null;

    /// <summary>NaN where it has no such number.</summary>
    public double NumberAt(int index) => Number is not null && index < Length ? Number(index) : double.NaN;

    /// <summary>Null where it has no such string.</summary>
    public string? TextAt(int index) => Text is not null && index >= 0 && index < Length ? Text(index) : null;

    /// <summary>True if it is of one of these classes.</summary>
    public bool Is(params string[] classes) => Attribute("class").HasText(classes);

    /// <summary>True if one of its first strings is among these.</summary>
    public bool HasText(params string[] texts) =>
        Enumerable.Range(0, Math.Min(Length, 20)).Select(TextAt).Any(texts.Contains);
}
