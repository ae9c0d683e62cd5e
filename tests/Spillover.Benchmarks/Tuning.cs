using BenchmarkDotNet.Attributes;

namespace Spillover.Benchmarks;

/// <summary>BenchmarkDotNet cases, for telling small changes apart.</summary>
[MemoryDiagnoser]
public class Tuning
{
    private readonly Panel narrow = Simulated.Returns(6, 2914),
        wide = Simulated.Returns(50, 600);
    private readonly ConnectednessSeries fitted;

    public Tuning() => fitted = Baseline();

    [Benchmark]
    public ConnectednessSeries Baseline() => ConnectednessSeries.Rolling(narrow, 100, 1);

    [Benchmark]
    public ConnectednessSeries SourceTracingAlone() => fitted.WithKernel(new());

    [Benchmark]
    public ConnectednessSeries Wide() => ConnectednessSeries.Rolling(wide, 250, 2);

    [Benchmark]
    public ConnectednessSeries Tvp() => ConnectednessSeries.Rolling(narrow, 100, 1, estimator: new TvpVar());

    [Benchmark]
    public ConnectednessSeries Quantile() =>
        ConnectednessSeries.Rolling(narrow, 200, 1, estimator: new QuantileVar(0.05));
}
