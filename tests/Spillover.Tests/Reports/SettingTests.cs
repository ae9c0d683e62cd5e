namespace Spillover.Tests;

public class SettingTests
{
    private static string Advice() =>
        $"{Setting.Assets}; {Setting.Of(Transform.None)}; {Setting.Model<ElasticNetVar>()}; {Setting.NoWindow}; "
        + $"{Setting.To.At("2020-03-01")}; {Setting.Of<KernelOptions>(nameof(KernelOptions.KeepMagnitude))}; "
        + $"{Setting.OfScenario(nameof(Scenario.EarlierBy))}";

    [Fact]
    public void A_notebook_reads_settings_as_CSharp()
    {
        Assert.Equal(
            "Scenario.Assets; Transform.None; ElasticNetVar; Scenario.Window = null; "
                + "Scenario.To = 2020-03-01; KernelOptions.KeepMagnitude; Scenario.EarlierBy",
            Advice()
        );
    }

    [Fact]
    public async Task The_shell_reads_flags_where_there_are_any_also_from_other_threads()
    {
        using (SettingNames.AsFlags())
        {
            Assert.Equal(
                "--columns; --transform none; --model elastic-net; --no-rolling; "
                    + "--to 2020-03-01; --keep-magnitude; Scenario.EarlierBy",
                await Task.Run(Advice)
            );
        }

        Assert.StartsWith("Scenario.Assets", Advice());
    }

    [Fact]
    public void A_series_named_like_a_setting_keeps_its_name()
    {
        using var scratch = new Scratch();
        static double Gold(int day) => 100.25 + (day * day % 11);
        var rows = Enumerable
            .Range(1, 28)
            .Select(day => FormattableString.Invariant($"2020-02-{day:00},{Gold(day)},{3 * Gold(day)}"));
        scratch.Write("prices.csv", string.Join('\n', rows.Prepend("Date,Gold,Scenario.Window")));
        string line = $"#!spillover --data \"{scratch["prices.csv"]}\" --lags 1";

        var error = Assert.Throws<SpilloverException>(() => Magic.Run(line, _ => { }));

        Assert.Contains("'Scenario.Window'", error.Message);
        Assert.Contains("--without", error.Message);
    }
}
