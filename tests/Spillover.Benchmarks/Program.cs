using BenchmarkDotNet.Running;
using Spillover.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
switch (args)
{
    case ["compare"]:
        // A process for each case, so that its first call and its peak memory are its own.
        return Cases
            .All.Keys.Select(name =>
                Processes
                    .Run(Environment.ProcessPath!, [.. Processes.OwnArguments, "case", name], capture: false)
                    .ExitCode
            )
            .Max();
    case ["compare" or "case", var name] when Cases.All.TryGetValue(name, out var run):
        try
        {
            var (line, ratio) = run();
            Console.WriteLine($"{name, -10}{line}");
            Console.Write(args[0] == "compare" && ratio is not null ? $"ratio {ratio:F1}\n" : "");
            return 0;
        }
        catch (InvalidOperationException error)
        {
            Console.Error.WriteLine($"{name}: {error.Message}");
            return 1;
        }

    case ["compare", ..]:
        Console.Error.WriteLine($"usage: compare [{string.Join('|', Cases.All.Keys)}]");
        return 2;
    case ["coverage"]:
        Coverage.Print();
        return 0;
    default:
        BenchmarkSwitcher.FromTypes([typeof(Tuning)]).Run(args);
        return 0;
}
