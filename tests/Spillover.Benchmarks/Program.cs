using BenchmarkDotNet.Running;
using Spillover.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var cases = CaseAttribute.All();
switch (args)
{
    case ["compare"]:
        return cases.Keys.Max(RunInOwnProcess);
    case ["compare" or "case", var name] when cases.ContainsKey(name):
        return Run(name, printRatio: args[0] == "compare");
    case ["compare", ..]:
        Console.Error.WriteLine($"usage: compare [{string.Join('|', cases.Keys)}]");
        return 2;
    case ["coverage", .. var methods]:
        Coverage.Print(methods);
        return 0;
    case ["false-alarms", .. var warnings]:
        FalseAlarms.Print(warnings);
        return 0;
    default:
        BenchmarkSwitcher.FromTypes([typeof(Tuning)]).Run(args);
        return 0;
}

// So that a case's first call and its peak memory are its own.
static int RunInOwnProcess(string name) =>
    Processes.Run(Environment.ProcessPath!, [.. Processes.OwnArguments, "case", name], capture: false).ExitCode;

int Run(string name, bool printRatio)
{
    try
    {
        var outcome = cases[name]();
        Console.WriteLine($"{name, -10} {outcome.Line}");
        if (printRatio && outcome.Ratio is double ratio)
        {
            Console.WriteLine($"ratio {ratio:F1}");
        }

        return 0;
    }
    catch (InvalidOperationException error)
    {
        Console.Error.WriteLine($"{name}: {error.Message}");
        return 1;
    }
}
