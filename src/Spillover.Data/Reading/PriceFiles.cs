namespace Spillover.Data;

/// <summary>
/// Reads price files as vendors and programs save them: text, Excel, R or Stata; wide, long, or one an asset.
/// </summary>
/// <remarks>A path is a file, a folder of files, or a pattern such as prices/*.csv; or else one record.</remarks>
public static class PriceFiles
{
    /// <summary>Reads one file, or every price file in a folder.</summary>
    /// <param name="path">A file, a folder of files, or a pattern such as prices/*.csv.</param>
    /// <returns>The series as loaded, before alignment, with notes on what was decided.</returns>
    /// <exception cref="SpilloverException">
    /// A file cannot be read, or not beyond doubt. The message names the place and a remedy.
    /// </exception>
    public static MarketData Read(string path) => Read([path], null);

    /// <summary>Reads one file, or every price file in a folder, with options for what they leave open.</summary>
    /// <param name="path">A file, a folder of files, or a pattern such as prices/*.csv.</param>
    /// <param name="options">What the files leave open; null infers it all.</param>
    /// <returns>The series as loaded, before alignment, with notes on what was decided.</returns>
    /// <exception cref="SpilloverException">
    /// A file cannot be read, or not beyond doubt. The message names the place and a remedy.
    /// </exception>
    public static MarketData Read(string path, ReadOptions? options) => Read([path], options);

    /// <summary>Reads several files or folders into one set of series.</summary>
    /// <param name="paths">Files, folders or patterns.</param>
    /// <returns>The series as loaded, before alignment, with notes on what was decided.</returns>
    /// <exception cref="SpilloverException">
    /// A file cannot be read, or not beyond doubt. The message names the place and a remedy.
    /// </exception>
    public static MarketData Read(IEnumerable<string> paths) => Read(paths, null);

    /// <summary>Reads several files or folders into one set of series, with options for what they leave open.</summary>
    /// <param name="paths">Files, folders or patterns.</param>
    /// <param name="options">What the files leave open; null infers it all.</param>
    /// <returns>The series as loaded, before alignment, with notes on what was decided.</returns>
    /// <exception cref="SpilloverException">
    /// A file cannot be read, or not beyond doubt. The message names the place and a remedy.
    /// </exception>
    public static MarketData Read(IEnumerable<string> paths, ReadOptions? options) => Read(paths, options, null);

    /// <summary>
    /// Reads several files or folders under a control that can cancel it, as a notebook's stop button does anyway.
    /// </summary>
    /// <param name="paths">Files, folders or patterns.</param>
    /// <param name="options">What the files leave open; null infers it all.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>The series as loaded, before alignment, with notes on what was decided.</returns>
    /// <exception cref="SpilloverException">
    /// A file cannot be read, or not beyond doubt. The message names the place and a remedy.
    /// </exception>
    public static MarketData Read(IEnumerable<string> paths, ReadOptions? options, RunControl? control)
    {
        string[] given = [.. paths];
        if (RecordInput.Among(given, options ?? new()) is { } record)
        {
            return record;
        }

        using var scope = (control ?? RunControl.Default).AsDefault();
        var reading = new ReadContext(options ?? new(), RunControl.Default.Cancellation);
        return LoadedSeries.Combine(new FileReader(reading).Read(given), reading, other => Read(given, other));
    }

    /// <summary>Reads prices with their times of day, to try several clocks on them.</summary>
    /// <param name="path">A file, a folder of files, or a pattern such as prices/*.csv.</param>
    /// <returns>Every stamped price, from which a clock takes one a day.</returns>
    /// <exception cref="SpilloverException">A file cannot be read, or a series has no times of day.</exception>
    public static IntradayPrices ReadIntraday(string path) => ReadIntraday([path], null);

    /// <summary>Reads prices with their times of day, with options for what the file leaves open.</summary>
    /// <param name="path">A file, a folder of files, or a pattern such as prices/*.csv.</param>
    /// <param name="options">Stamps without an offset are in their FileZone, else their Zone, else UTC.</param>
    /// <returns>Every stamped price, from which a clock takes one a day.</returns>
    /// <exception cref="SpilloverException">A file cannot be read, or a series has no times of day.</exception>
    public static IntradayPrices ReadIntraday(string path, ReadOptions? options) => ReadIntraday([path], options);

    /// <summary>Reads prices with their times of day from several files or folders.</summary>
    /// <param name="paths">Files, folders or patterns.</param>
    /// <param name="options">Stamps without an offset are in their FileZone, else their Zone, else UTC.</param>
    /// <returns>Every stamped price, from which a clock takes one a day.</returns>
    /// <exception cref="SpilloverException">A file cannot be read, or a series has no times of day.</exception>
    public static IntradayPrices ReadIntraday(IEnumerable<string> paths, ReadOptions? options)
    {
        var reading = new ReadContext(options ?? new(), RunControl.Default.Cancellation) { KeepsEveryPrice = true };
        var series = new FileReader(reading).Read(paths);
        if (series.Find(one => one.Intraday is null) is { } daily)
        {
            throw new SpilloverException(
                $"'{daily.Name}' ({daily.Source}) has no day with several times. "
                    + "Read it with PriceFiles.Read, or leave it out with ReadOptions.Without."
            );
        }

        var prices = IntradayPrices.FromSeries(
            series.Select(one => (one.Name, one.Intraday!.Instants, one.Intraday.ValuesInPeriod)),
            IntradayRows.FileZone(reading.Options),
            series.Any(one => one.Close.IsSimulated)
        );
        return (reading.Options.KeepStubDays ? prices.KeepingStubDays() : prices).WithNotes(reading.Notes);
    }

    /// <summary>
    /// Shows the first rows of a file and what was made of each row and column, also if reading fails.
    /// </summary>
    /// <param name="path">A file, a folder of files, or a pattern such as prices/*.csv.</param>
    /// <returns>The rows and columns with their roles, and the data or the error.</returns>
    public static Inspection Inspect(string path) => Inspect([path], null);

    /// <summary>Shows what is made of a file under some options, also if reading fails.</summary>
    /// <param name="path">A file, a folder of files, or a pattern such as prices/*.csv.</param>
    /// <param name="options">What the files leave open; null infers it all.</param>
    /// <returns>The rows and columns with their roles, and the data or the error.</returns>
    public static Inspection Inspect(string path, ReadOptions? options) => Inspect([path], options);

    /// <summary>Shows what is made of several files or folders, also if reading fails.</summary>
    /// <param name="paths">Files, folders or patterns.</param>
    /// <param name="options">What the files leave open; null infers it all.</param>
    /// <returns>The rows and columns with their roles, and the data or the error.</returns>
    public static Inspection Inspect(IEnumerable<string> paths, ReadOptions? options) => new(paths, options ?? new());
}
