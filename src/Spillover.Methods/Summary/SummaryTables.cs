namespace Spillover.Methods;

/// <summary>Lays the summary statistics out as journals print them: stars, with p-values in brackets below.</summary>
internal sealed class SummaryTables(SummaryStatistics summary, Panel data, SummaryOptions options)
{
    private const string StarsNote = "Three, two and one stars mean significant at 1%, 5% and 10%.";

    /// <summary>The two forms of Q² are both given where they differ by more than this share.</summary>
    private const double NotableGap = 0.1;

    /// <summary>Where a row's largest number is below this, three decimals would print little but zeros.</summary>
    private const double SmallestForThreeDecimals = 0.005;

    public ResultTable Statistics()
    {
        Func<SeriesSummary, (double, double)> squares = options.RawSquares
            ? series => (series.QRawSquared, series.QRawSquaredP)
            : series => (series.QSquared, series.QSquaredP);
        object?[][] rows =
        [
            .. Tested("Mean", series => (series.Mean, series.MeanP)),
            Starred("Variance", series => (series.Variance, 0)),
            .. Tested("Skewness", series => (series.Skewness, series.SkewnessP)),
            .. Tested("Excess kurtosis", series => (series.ExcessKurtosis, series.KurtosisP)),
            .. Tested("JB", series => (series.JarqueBera, series.JarqueBeraP)),
            Starred("ERS", series => (series.Ers, series.ErsStars)),
            .. Tested($"Q({options.Lags})", series => (series.Q, series.QP)),
            .. Tested($"Q²({options.Lags})", squares),
        ];
        return ResultTable.FromRows(data.Caption("Summary statistics"), ["", .. data.Assets], rows).WithNotes(Notes());
    }

    public ResultTable Correlations()
    {
        string Cell(int i, int j)
        {
            int stars = i == j ? 0 : Significance.Stars(summary.CorrelationPValues[i, j]);
            return Number(summary.Correlations[i, j], "F3") + new string('*', stars);
        }

        var rows = data.Assets.Select((asset, i) => data.Assets.Select((_, j) => Cell(i, j)).Prepend(asset));
        return ResultTable
            .FromRows(data.Caption(summary.Correlations.Title), ["", .. data.Assets], rows)
            .WithNotes(StarsNote);
    }

    private static string Number(double value, string format)
    {
        if (double.IsNaN(value))
        {
            return "n/a";
        }

        string text = value.ToString(format, CultureInfo.InvariantCulture);
        return text == "-0.000" ? "0.000" : text;
    }

    private object?[][] Tested(string label, Func<SeriesSummary, (double Value, double PValue)> test)
    {
        var pValues = summary.Series.Select(series => $"({Number(test(series).PValue, "F3")})");
        return
        [
            Starred(label, series => (test(series).Value, Significance.Stars(test(series).PValue))),
            ["", .. pValues],
        ];
    }

    private object?[] Starred(string label, Func<SeriesSummary, (double Value, int Stars)> statistic)
    {
        var cells = summary.Series.Select(statistic).ToArray();
        double largest = cells.Max(cell => Math.Abs(cell.Value));
        string format = largest is > 0 and < SmallestForThreeDecimals ? "0.00E+0" : "F3";
        return [label, .. cells.Select(cell => Number(cell.Value, format) + new string('*', cell.Stars))];
    }

    private IEnumerable<string> Notes()
    {
        yield return Invariant(
            $"{data.RowCount:N0} rows, {data.Timeline.Period}. P-values are in brackets. {StarsNote}"
        );
        yield return "Tests: t for the mean, D'Agostino for skewness, Anscombe-Glynn for kurtosis, Jarque-Bera (JB) "
            + $"for normality, Elliott-Rothenberg-Stock (ERS, {ErsTest.Lags} lags) for a unit root, and "
            + "Fisher-Gallagher for autocorrelation in the series (Q) and in its "
            + (options.RawSquares ? "squares (Q²)." : "squared deviations from the mean (Q²).");

        bool formsDiffer = summary.Series.Any(series =>
            Math.Abs(series.QRawSquared - series.QSquared) > NotableGap * series.QSquared
        );
        if (formsDiffer && !options.RawSquares)
        {
            string[] raw = [.. summary.Series.Select(series => Number(series.QRawSquared, "F3"))];
            yield return $"Without taking the mean out, as in ConnectednessApproach, Q² is {Wording.List(raw)}.";
        }
    }
}
