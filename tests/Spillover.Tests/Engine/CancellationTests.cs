namespace Spillover.Tests;

public class CancellationTests
{
    // So that the samples are made before a test cancels anything.
    static CancellationTests() { }

    private static readonly Panel Returns = Samples.Returns();
    private static readonly VarModel Model = Samples.Market(4);
    private static readonly MarkovKernel Kernel = Model.Connectedness().NetNetwork().SourceTracingKernel();

    private static readonly Dictionary<string, Func<object>> LongWork = new()
    {
        ["least squares"] = () => VarModel.Fit(Returns, 1),
        ["elastic net"] = () => VarModel.Fit(Returns, 1, new ElasticNetVar()),
        ["lag search"] = () => LagSelection.OfUsualOrders(Returns)!,
        ["decomposition"] = () => Model.Connectedness(),
        ["exact reach"] = Kernel.ExactReach,
        ["viral centrality"] = Kernel.ViralCentrality,
    };

    public static TheoryData<string> Names => [.. LongWork.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Work_without_a_control_of_its_own_stops_with_the_run_around_it(string work)
    {
        var run = LongWork[work];
        using var stop = new CancellationTokenSource();
        var control = new RunControl { Cancellation = stop.Token };

        Assert.Throws<OperationCanceledException>(() => control.For("Test", 1, _ =>
            {
                stop.Cancel();
                run();
            }));
        Assert.False(RunControl.Default.Cancellation.IsCancellationRequested);
    }

    [Fact]
    public void The_tvp_filter_stops_within_a_date()
    {
        var variance = Dense.ToMatrix(Dense.Identity(16), 16);
        using var scope = new RunControl { Cancellation = new(canceled: true) }.AsDefault();
        var filter = new TvpFilter(new TvpVar(), Model, variance, Returns.Timeline);

        Assert.Throws<OperationCanceledException>(() => filter.Observe(new double[4], new double[4], row: 1));
    }

    [Fact]
    public void Source_tracing_starts_only_when_it_is_asked_for_and_can_be_asked_for_again()
    {
        var series = ConnectednessSeries.Rolling(Returns, 100, 1);
        using (new RunControl { Cancellation = new(canceled: true) }.AsDefault())
        {
            Assert.Equal(series.Count, series.Net.RowCount);
            Assert.Throws<OperationCanceledException>(() => series.OutFlow);
        }

        Assert.Equal(series.Count, series.OutFlow.RowCount);
    }

    [Fact]
    public void A_run_reports_progress_and_can_be_cancelled()
    {
        var returns = Samples.Returns(4, 3000);
        using var stop = new CancellationTokenSource();
        List<double> seen = [];
        var control = new RunControl
        {
            Threads = 1,
            Cancellation = stop.Token,
            Progress = (_, done) =>
            {
                seen.Add(done);
                stop.Cancel();
            },
        };

        Assert.Throws<OperationCanceledException>(() => ConnectednessSeries.Rolling(returns, 100, 1, control: control));
        Assert.InRange(Assert.Single(seen), 0.01, 0.2);
    }
}
