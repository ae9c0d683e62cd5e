namespace Spillover;

/// <summary>A record, as a scenario meets it in place of prices.</summary>
internal interface IRecordedData
{
    /// <summary>What the prices gave cause to warn of when the record was written.</summary>
    IReadOnlyList<string> Warnings { get; }

    /// <summary>The returns that a scenario would make of some series. Refuses if the record has others.</summary>
    Panel ReturnsUnder(Scenario scenario, Labels series);
}
