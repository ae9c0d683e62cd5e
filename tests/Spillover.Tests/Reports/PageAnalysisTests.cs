namespace Spillover.Tests;

public sealed class PageAnalysisTests : IDisposable
{
    private static readonly string[] TwoEras = [Places.Input("study/two-eras.csv")];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_page_has_one_field_for_every_flag()
    {
        string page = File.ReadAllText(Path.Combine(Places.Repository, "src/Spillover.Browser/site/analyze.html"));

        string filled = ChoiceForm.Fill(page);

        Assert.All(Variant.Flags, flag => Assert.Equal(2, filled.Split($" name=\"{flag.Name}\"").Length));
    }

    [Theory]
    [InlineData(@"--columns A,B\,C --invert A --from 2020-01-02 --skip-dates 2020-03-12,2020-03-16 --lags hq")]
    [InlineData("--without C --every month --sign negative --earlier A --transform log --no-rolling --lags 1")]
    [InlineData("--model tvp --kappa1 0.98 --prior connectedness-approach-bayes --window 200 --lags 2 --horizon 5")]
    [InlineData("--model regimes --starts 3 --window 100 --transform garch --identification cholesky --lags 1")]
    [InlineData("--model quantile --quantile 0.05 --centre-residuals --identification uncorrelated --lags aic")]
    [InlineData("--impact 1,0/0.5,1 --bands 5,20 --band-convention full-cycle --group X=A,B --group Y=C --lags 1")]
    [InlineData("--closure others --orientation forward --keep-magnitude --damping 0.5 --significant-edges --lags 1")]
    public void A_saved_scenario_gives_back_the_flags_that_made_it(string line)
    {
        var typed = FlagLine.Parse(line);
        string file = ScenarioFlags.Apply(new(), typed).Save(scratch["scenario.json"]);

        var choices = PageAnalysis.ChoicesIn(file);

        Assert.All(ScenarioFlags.All, flag => Assert.Equal(typed(flag.Name), choices.GetValueOrDefault(flag.Name, [])));
    }

    [Fact]
    public void A_scenario_that_the_fields_cannot_hold_is_refused()
    {
        string file = new Scenario { Earlier = ["A"], EarlierBy = 2 }.Save(scratch["scenario.json"]);

        Refused(() => PageAnalysis.ChoicesIn(file), "no field of this page can hold");
    }

    [Fact]
    public void A_fault_outside_the_chosen_period_does_not_stop_the_page()
    {
        string[] lines = File.ReadAllLines(TwoEras[0]);
        lines[20] = lines[20][..lines[20].LastIndexOf(',')] + ",shut";
        string[] files = [scratch.Write("faulty.csv", string.Join('\n', lines))];
        var late = new Dictionary<string, string[]> { ["--lags"] = ["1"], ["--from"] = ["2006-12-04"] };

        Assert.Contains("shut", new PageAnalysis().Ask(new(files, new Dictionary<string, string[]>())).Error);
        Assert.Contains("28.79", new PageAnalysis().Ask(new(files, late)).ReportHtml);
    }

    [Fact]
    public void The_full_sample_table_comes_before_the_windows_and_their_index_before_source_tracing()
    {
        var wide = Samples.Returns(16, 200).SaveCsv(scratch["wide.csv"]);
        var flags = new Dictionary<string, string[]> { ["--transform"] = ["none"], ["--lags"] = ["1"] };
        List<string> events = [];
        List<PageAnswer> firstLooks = [];
        using var scope = new RunControl { Threads = 1, Progress = (stage, _) => events.Add(stage) }.AsDefault();
        void Show(PageAnswer partial)
        {
            firstLooks.Add(partial);
            events.Add(partial.ReportHtml.Contains("sp-chart\"") ? "Index" : "Table");
        }

        var answer = new PageAnalysis().Ask(new(wide, flags), Show);

        string[] expected = ["Table", "Rolling windows", "Index", "Source tracing"];
        Assert.Equal(expected, events.Intersect(expected));
        Assert.All(firstLooks, partial => Assert.Equal(answer.Series, partial.Series));
    }

    [Fact]
    public void A_first_look_has_the_table_of_the_report_and_its_warnings()
    {
        string[] files = [Places.Input("unwarned/one-bad-row.csv")];
        var flags = new Dictionary<string, string[]> { ["--model"] = ["tvp"], ["--as-in-r"] = [""] };
        List<PageAnswer> firstLooks = [];

        var answer = new PageAnalysis().Ask(new(files, flags), firstLooks.Add);

        string first = Assert.Single(firstLooks).ReportHtml;
        string table = first[first.IndexOf("<table", StringComparison.Ordinal)..].Split("</table>")[0];
        Assert.Contains(table, answer.ReportHtml);
        Assert.Contains("rules the result", first);
    }

    [Fact]
    public void A_change_is_shown_against_the_baseline_above_its_own_report()
    {
        var page = new PageAnalysis();
        var baseline = new Dictionary<string, string[]> { ["--lags"] = ["1"] };
        var weekly = new Dictionary<string, string[]>(baseline) { ["--every"] = ["week"] };

        string unchanged = page.Ask(new(TwoEras, baseline, baseline)).ReportHtml;
        string[] changed = page.Ask(new(TwoEras, weekly, baseline)).ReportHtml.Split("Connectedness report", 2);

        Assert.DoesNotContain("Against the baseline", unchanged);
        Assert.Matches("(?s)Against the baseline.*Baseline.*17.63.*What if.*32.27", changed[0]);
        Assert.Contains("32.27", changed[1]);
    }
}
