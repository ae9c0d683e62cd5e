using BenchmarkDotNet.Attributes;

namespace Spillover.Benchmarks;

/// <summary>BenchmarkDotNet cases, for telling small changes apart.</summary>
[MemoryDiagnoser]
public class Tuning
{
    private readonly Panel narrow = Simulated.Returns(6, 2914),
        wide = Simulated.Returns(50, 600);
    private readonly ConnectednessSeries fitted;

    public Tuning() => fitted = ConnectednessSeries.Rolling(narrow, 100, 1);

    [Benchmark]
    public Panel Baseline() => ConnectednessSeries.Rolling(narrow, 100, 1).OutFlow;

    [Benchmark]
    public Panel SourceTracingAlone() => fitted.WithKernel(new()).OutFlow;

    [Benchmark]
    public Panel Wide() => ConnectednessSeries.Rolling(wide, 250, 2).OutFlow;

    [Benchmark]
    public Panel Tvp() => ConnectednessSeries.Rolling(narrow, 100, 1, estimator: new TvpVar()).OutFlow;

    [Benchmark]
    public Panel Quantile() => ConnectednessSeries.Rolling(narrow, 200, 1, estimator: new QuantileVar(0.05)).OutFlow;
}
