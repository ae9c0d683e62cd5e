namespace Spillover.Tests;

/// <summary>A refusal names every fault that matters, and no remedy that would give a wrong result.</summary>
public sealed class AdviceTests : InventedFile
{
    [Fact]
    public void A_zero_among_prices_is_to_be_called_missing_and_not_differenced()
    {
        string text = With("X,Y", day => $"{(day % 9 == 4 ? 0 : Gold(95 - day))},{(day == 7 ? 0 : Oil(95 - day))}");
        string message = Refusal(() => Read(text).Returns());
        Mentions(message, "'X' is 0", "ReadOptions.Missing = 0", "The same holds for 'Y'");
        Assert.DoesNotContain("Transform", message, StringComparison.Ordinal);
        Assert.Equal(83, Read(text, new() { Missing = ["0"] }).Returns().RowCount);
    }

    [Fact]
    public void A_chosen_dummy_is_to_be_left_out()
    {
        var data = Read(With("Crisis", day => $"{day / 50}"), new() { Columns = ["Gold", "Crisis"] });
        string message = Refusal(() => data.Returns());
        Mentions(message, "dummy", "Scenario.Without");
        Assert.DoesNotContain("Transform", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Returns_beside_prices_do_not_make_all_columns_returns()
    {
        string message = Refusal(() => Read(With("Change", day => $"{Math.Sin(day * day):F2}")).Returns());
        Mentions(message, "look like returns", "beside the prices of", "Scenario.Without");
        Assert.DoesNotContain("Transform.None", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_price_with_a_footnote_is_not_to_be_called_missing() =>
        Assert.DoesNotContain(
            "--missing",
            Refusal(() => Read(With("X", day => $"{Gold(95 - day)}{(day == 5 ? "*" : "")}"))),
            StringComparison.Ordinal
        );

    [Fact]
    public void Another_column_of_dates_is_offered_only_if_there_is_one() =>
        Assert.DoesNotContain("--date-column", Refusal(() => Read(WithFaults())), StringComparison.Ordinal);

    [Fact]
    public void Faults_of_every_kind_and_file_are_named_at_once()
    {
        Scratch.Write("in/a.csv", WithFaults());
        Scratch.Write("in/b.csv", Market.Text("Date,Close", day => $"{Date(day)},{(day == 2 ? "halt" : "1.5")}"));
        Refused(
            () => PriceFiles.Read(Scratch["in"]),
            "'soon' is not a date",
            "'2020-02-31' is no day",
            "'shut'",
            "'closed' (line 10)",
            $"{Date(10)} has two prices",
            $"So it is on {Date(12)}",
            "'halt'"
        );
    }

    [Fact]
    public void Faults_outside_the_period_are_passed_over()
    {
        var options = new ReadOptions { From = Market.Dates[14], To = Market.Dates[90] };
        Assert.Equal(Market.Dates[14..91], Read(WithFaults(), options).Close.Align().Dates);
        Refused(() => Read(WithFaults(), options with { From = Market.Dates[12] }), $"{Date(12)} has two prices");
    }

    [Fact]
    public void A_faulty_date_of_a_ticker_that_is_not_chosen_is_passed_over()
    {
        string text = Market.Text("Date,Ticker,Close", day =>
            $"{Date(day)},A,{Gold(day)}\n{(day == 4 ? "soon" : Date(day))},B,{Oil(day)}"
        );
        Assert.Equal(Market.Closes(0), Read(text, new() { Without = ["B"] }).Close.Values);
        Refused(() => Read(text), "'soon'");
    }

    [Theory]
    [InlineData(0, 0, "Rename or remove one.")]
    [InlineData(400, 0, "Put their rows in one file, or rename one.")]
    [InlineData(0, 5, "name the column to use with --value-column.")]
    public void Files_with_the_same_headings_get_the_remedy_that_fits(int daysLater, double dearer, string remedy)
    {
        Scratch.Write("in/a.csv", Market.Text("Date,X,Y", day => $"{Date(day)},{Gold(day)},{Oil(day)}"));
        Scratch.Write(
            "in/b.csv",
            Market.Text("Date,X,Y", day => $"{Market.Dates[day].AddDays(daysLater):O},{Gold(day) + dearer},{Oil(day)}")
        );
        string message = Refusal(() => PriceFiles.Read(Scratch["in"]));
        Mentions(message, "'X' comes twice", "So it is with 'Y'");
        Assert.EndsWith(remedy, message, StringComparison.Ordinal);
    }

    private static string Refusal(Func<object> action) => Assert.Throws<SpilloverException>(action).Message;

    private string WithFaults()
    {
        string When(int day) =>
            day switch
            {
                3 => "soon",
                94 => "2020-02-31",
                11 or 13 => Date(day - 1),
                _ => Date(day),
            };

        string Cell(int day) =>
            day switch
            {
                6 => "shut",
                8 => "closed",
                _ => Invariant($"{Oil(day)}"),
            };

        return Market.Text("Date,A,B", day => $"{When(day)},{Gold(day)},{Cell(day)}");
    }
}
