namespace Spillover;

/// <summary>What a record holds in place of a panel's rows.</summary>
internal interface IWithheldRows
{
    /// <summary>A table that lists it.</summary>
    ResultTable Contents { get; }

    /// <summary>The error for a choice that needs the rows. It also says what can be had.</summary>
    /// <param name="choice">The subject of a sentence, such as "The bootstrap".</param>
    SpilloverException Refusal(string choice);

    /// <summary>The returns of some of the record's series, whose rows are withheld too.</summary>
    Panel Returns(Panel series, Transform transform);

    /// <summary>The moments of some series and their lags, on all rows but the first few.</summary>
    LaggedMoments MomentsOf(Labels series, int lags, int heldBack);

    /// <summary>A table that was computed from the rows and stored under a name; null if there is none.</summary>
    ResultTable? Recorded(string name);
}
