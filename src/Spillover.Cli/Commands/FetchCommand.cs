using System.CommandLine;

namespace Spillover.Cli;

internal static class FetchCommand
{
    private enum Source
    {
        Yahoo,
        H10,
    }

    public static Command Create()
    {
        var names = new Argument<string[]>("TICKER")
        {
            Description = "Yahoo's tickers, or for h10 currency codes such as CHF; by default the paper's.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var source = Flags.Text(
            "--source",
            FlagText.Choices<Source>(),
            "Yahoo Finance, by default, or the Federal Reserve's exchange rates at noon in New York."
        );
        var from = Flags.Text("--from", "DATE", $"The first date; {Paper.FirstDate.Iso()} by default.");
        var to = Flags.Text("--to", "DATE", $"The last date, or today; {Paper.LastDate.Iso()} by default.");
        var output = Flags.Text("--out", "FOLDER", "Where the files go; data/downloads, or h10 in it, by default.");
        var command = new Command("fetch", "Download daily prices into Date,Close files.")
        {
            names,
            source,
            from,
            to,
            output,
        };
        command.SetAction(FetchAsync);
        return command;

        async Task FetchAsync(ParseResult parsed, CancellationToken cancellation)
        {
            bool isH10 = parsed.Read(source, FlagText.Choice<Source>) == Source.H10;
            Converter<string, string> check = isH10 ? H10Release.Currency : Yahoo.Checked;
            string[] given = UsageException.Guard(() => Array.ConvertAll(parsed.Words(names), check));
            string[]? wanted = given.Length > 0 ? given : null;
            var options = UsageException.Guard(Options(parsed).Checked);
            var download = isH10
                ? H10.DownloadAsync(wanted, options, cancellation)
                : Yahoo.DownloadAsync(wanted, options, cancellation);
            Terminal.Print(await download);
        }

        DownloadOptions Options(ParseResult parsed)
        {
            var options = new DownloadOptions
            {
                From = parsed.Read(from, DateOrToday) ?? Paper.FirstDate,
                Folder = parsed.GetValue(output),
                Progress = Terminal.Say,
            };
            return parsed.Read(to, DateOrToday) is DateOnly last ? options with { To = last } : options;
        }
    }

    private static DateOnly DateOrToday(string text) =>
        text.Equals("today", StringComparison.OrdinalIgnoreCase)
            ? DateOnly.FromDateTime(DateTime.Now)
            : FlagText.Date(text);
}
