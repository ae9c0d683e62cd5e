namespace Spillover.Data;

internal static class GivenOptions
{
    /// <summary>
    /// The options that differ from their defaults. The series and the period are the scenario's too.
    /// </summary>
    public static (string Option, string Value)[] Given(this ReadOptions options)
    {
        var usual = new ReadOptions
        {
            Columns = options.Columns,
            Without = options.Without,
            From = options.From,
            To = options.To,
        };
        var given = typeof(ReadOptions)
            .GetProperties()
            .Where(option => !Equals(option.GetValue(options), option.GetValue(usual)));
        return [.. given.Select(option => (option.Name, ShownTable.Exact(option.GetValue(options))))];
    }
}
