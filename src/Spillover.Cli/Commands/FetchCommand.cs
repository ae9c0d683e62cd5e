using System.CommandLine;

namespace Spillover.Cli;

internal static class FetchCommand
{
    public static Command Create()
    {
        var tickers = new Argument<string[]>("TICKER")
        {
            Description = "Yahoo's tickers; by default the paper's seven.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var from = Flags.Text("--from", "DATE", $"The first date; {Paper.FirstDate.Iso()} by default.");
        var to = Flags.Text("--to", "DATE", $"The last date; {Paper.LastDate.Iso()} by default.");
        var output = Flags.Text("--out", "FOLDER", "Where the files go; data/downloads by default.");
        var command = new Command("fetch", "Download daily closes from Yahoo Finance into Date,Close files.")
        {
            tickers,
            from,
            to,
            output,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                string[] wanted = UsageException.Guard(() => Array.ConvertAll(parsed.Words(tickers), Yahoo.Checked));
                var options = new DownloadOptions
                {
                    From = parsed.Read(from, FlagText.Date) ?? Paper.FirstDate,
                    To = parsed.Read(to, FlagText.Date) ?? Paper.LastDate,
                    Folder = parsed.GetValue(output),
                    Progress = Terminal.Say,
                };
                Terminal.Print(
                    await Yahoo.DownloadAsync(
                        wanted.Length > 0 ? wanted : null,
                        UsageException.Guard(options.Checked),
                        cancellation
                    )
                );
            }
        );
        return command;
    }
}
