using System.CommandLine;

namespace Spillover.Cli;

internal static class SampleCommand
{
    public static Command Create()
    {
        var fit = Flags.Text("--fit", "FOLDER", "Fit the parameters anew to the real prices in this folder.");
        var output = Flags.Text("--out", "FOLDER", "Where the files go; data by default.");
        var command = new Command("sample", "Draw the simulated sample from its parameters.") { fit, output };
        command.SetAction(parsed =>
        {
            string folder = parsed.GetValue(output) ?? "data",
                parameters;
            if (parsed.GetValue(fit) is string real)
            {
                Terminal.Print(
                    AtomicFile.WriteText(
                        Path.Combine(folder, SimulatedSample.ParametersFile),
                        parameters = SimulatedSample.Fit(Paper.Prices(real))
                    )
                );
            }
            else
            {
                parameters = Embedded.Text(typeof(SampleCommand).Assembly, SimulatedSample.ParametersFile);
            }

            Terminal.Print(
                AtomicFile.WriteText(Path.Combine(folder, SimulatedSample.PricesFile), SimulatedSample.Draw(parameters))
            );
        });
        return command;
    }
}
