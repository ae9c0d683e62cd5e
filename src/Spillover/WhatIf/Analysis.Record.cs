namespace Spillover;

// What a record takes from an analysis, and what it can give one.
public sealed partial class Analysis
{
    internal MarketData Data => data;

    internal PreparedData Prepared => prepared;

    internal WindowSpecification WindowSpecification =>
        new(new(Returns.Assets), Scenario.Estimator, Scenario.Identification, Lags, WindowRows, Scenario.Horizon);
}
