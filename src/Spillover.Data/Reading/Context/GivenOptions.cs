namespace Spillover.Data;

internal static class GivenOptions
{
    /// <summary>The options that differ from their defaults. The choice of series is the scenario's as well.</summary>
    public static (string Option, string Value)[] Given(this ReadOptions options)
    {
        var usual = new ReadOptions { Columns = options.Columns, Without = options.Without };
        var given = typeof(ReadOptions)
            .GetProperties()
            .Where(option => !Equals(option.GetValue(options), option.GetValue(usual)));
        return [.. given.Select(option => (option.Name, ShownTable.Exact(option.GetValue(options))))];
    }
}
