using System.CommandLine;

namespace Spillover.Cli;

internal static class SampleCommand
{
    public static Command Create()
    {
        var fit = Flags.Text("--fit", "FOLDER", "Fit the parameters anew to the real prices in this folder.");
        var output = Flags.Text("--out", "FOLDER", "Where the files go; data by default.");
        var command = new Command("sample", "Draw the simulated sample from its parameters.") { fit, output };
        command.SetAction(parsed => Write(parsed.GetValue(output) ?? "data", parsed.GetValue(fit)));
        return command;
    }

    private static void Write(string folder, string? realPrices)
    {
        string parameters = Embedded.Text(typeof(SampleCommand).Assembly, SimulatedSample.ParametersFile);
        if (realPrices is not null)
        {
            parameters = SimulatedSample.Fit(Paper.Prices(realPrices));
            Terminal.Print(AtomicFile.WriteText(Path.Combine(folder, SimulatedSample.ParametersFile), parameters));
        }

        string prices = SimulatedSample.Draw(parameters);
        Terminal.Print(AtomicFile.WriteText(Path.Combine(folder, SimulatedSample.PricesFile), prices));
    }
}
