namespace Spillover.Tests;

/// <summary>Totals, dummies and codes are no assets. What only resembles them is one.</summary>
public sealed class DerivedColumnTests : InventedFile
{
    [Fact]
    public void A_sum_and_a_rounded_mean_go_under_any_heading() =>
        AssertIsMarket(
            Read(With("Yhteensä,Keskiarvo", day => $"{Sum(day)},{Sum(day) / 3:F1}")),
            "'Yhteensä', the sum of Gold, Oil, Stocks",
            "'Keskiarvo', the mean of"
        );

    [Fact]
    public void A_total_may_stand_first_or_in_the_middle()
    {
        AssertIsMarket(Read(Market.Text("Date,Alle,Gold,Oil,Stocks", day => $"{Date(day)},{Sum(day)},{Prices(day)}")));
        AssertIsMarket(
            Read(
                Market.Text("Date,Gold,Kaikki,Oil,Stocks", day =>
                    $"{Date(day)},{Gold(day)},{Sum(day)},{Oil(day)},{Stocks(day)}"
                )
            )
        );
    }

    [Fact]
    public void Subtotals_of_groups_go_with_the_grand_total()
    {
        string text = Market.Text("Date,Gold,Oil,Goods,Stocks,Equity Total,All", day =>
            $"{Date(day)},{Gold(day)},{Oil(day)},{Gold(day) + Oil(day)},{Stocks(day)},{Stocks(day)},{Sum(day)}"
        );
        AssertIsMarket(Read(text), "'Goods'", "'Equity Total'", "'All'");
    }

    [Fact]
    public void The_parts_of_a_total_need_not_be_neighbours() =>
        AssertIsMarket(Read(With("Safe", day => $"{Gold(day) + Stocks(day):F2}")), "'Safe', the sum of Gold, Stocks");

    [Fact]
    public void A_dummy_or_a_code_does_not_compete_with_the_one_price()
    {
        Assert.Equal(
            ["p"],
            Read(Market.Text("Date,Price,Crisis", day => $"{Date(day)},{Gold(day)},{day / 50}")).Close.Assets
        );
        string text = Market.Text("Date,Ticker,ISO,Indice,Flag", day =>
            $"{Date(day)},A,392,{Gold(day)},{day % 2}\n{Date(day)},B,152,{Oil(day)},0"
        );
        Assert.Equal(Market.Closes(1), Read(text).Close["B"]);
    }

    [Fact]
    public void A_total_skips_gaps_as_a_spreadsheet_does()
    {
        string text = Market.Text("Date,A,B,C,M", day =>
            day % 3 == 0
                ? (FormattableString)$"{Date(day)},{Gold(day)},,{Stocks(day)},{(Gold(day) + Stocks(day)) / 2}"
                : $"{Date(day)},{Prices(day)},{Sum(day) / 3}"
        );
        Assert.Equal(["A", "B", "C"], Read(text).Close.Assets);
    }

    [Fact]
    public void A_long_table_loses_its_total_and_its_dummy()
    {
        (string Name, Func<int, double> Value)[] series =
        [
            ("Gold", Gold),
            ("Oil", Oil),
            ("Stocks", Stocks),
            ("War", day => day / 50),
            ("World", Sum),
        ];
        var lines =
            from day in Market.Days
            from one in series
            select (FormattableString)$"{Date(day)},{one.Name},{one.Value(day)}";
        string text = "Date,Ticker,Value\n" + Lines(lines);
        AssertIsMarket(Read(text), "'War', a dummy", "'World', the sum");
    }

    [Fact]
    public void A_total_may_have_a_file_to_itself()
    {
        foreach (
            var (name, price) in new (string, Func<int, double>)[]
            {
                ("Gold", Gold),
                ("Oil", Oil),
                ("Stocks", Stocks),
                ("Portfolio", Sum),
            }
        )
        {
            Scratch.Write($"in/{name}.csv", Market.Text("Date,Close", day => $"{Date(day)},{price(day)}"));
        }

        AssertIsMarket(PriceFiles.Read(Scratch["in"]), "'Portfolio', the sum");
    }

    [Fact]
    public void A_total_goes_also_without_one_of_its_parts_and_can_be_chosen()
    {
        string text = With("Total", day => $"{Sum(day)}");
        Assert.Equal(["Gold", "Stocks"], Read(text, new() { Without = ["Oil"] }).Close.Assets);
        Assert.Equal(["Gold", "Total"], Read(text, new() { Columns = ["Gold", "total"] }).Close.Assets);
        Assert.Equal(
            ["Total", "Oil"],
            new Scenario { Assets = ["Total", "Oil"] }
                .Run(Read(text))
                .Returns.Assets
        );
    }

    [Fact]
    public void A_yield_before_its_two_parts_stays_with_a_warning()
    {
        var data = Read(
            Market.Text("Date,Y10,Y2,Spread", day => $"{Date(day)},{Gold(day)},{Oil(day)},{Gold(day) - Oil(day):F2}")
        );
        Assert.Equal(3, data.Close.Width);
        Assert.Matches("^Warning: 'Y10' is the sum of Y2, Spread", Assert.Single(data.Notes));
    }

    [Theory]
    [InlineData("0 1", 40)]
    [InlineData("0.0 1.0", 7)]
    [InlineData("0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1", 1)]
    [InlineData("-1 0 1", 5)]
    [InlineData("1 2 3", 32)]
    [InlineData("10 30 20", 12)]
    [InlineData("840", 1)]
    public void A_dummy_or_a_code_goes_and_can_be_chosen(string values, int rowsEach)
    {
        string text = WithCycle("Regime", values, rowsEach);
        AssertIsMarket(Read(text), "'Regime', a ");
        Assert.Equal(["Regime"], Read(text, new() { Columns = ["Regime"] }).Close.Assets);
    }

    [Theory]
    [InlineData("Fed", "0.25 0.5 0.75 1 1.25", 20)]
    [InlineData("ECB", "0 -0.1 -0.2 -0.5", 24)]
    [InlineData("Turkey", "19 18 16 15 14", 20)]
    [InlineData("Norges", "1.00 2.00 3.00", 32)]
    [InlineData("Policy rate", "1 2 3", 32)]
    [InlineData("SAR", "3.75 3.7501 3.75 3.7499", 3)]
    [InlineData("LBP", "1507 1508 1507 1510", 2)]
    [InlineData("Penny", "50 51 50 52 53", 4)]
    public void A_policy_rate_a_peg_and_a_cheap_share_stay(string name, string values, int rowsEach)
    {
        var data = Read(WithCycle(name, values, rowsEach));
        Assert.Equal(96, data.Close[name].Count(double.IsFinite));
        Assert.Empty(data.Notes);
    }

    [Fact]
    public void An_index_stays_beside_its_members()
    {
        double Weighted(int day) => (0.5 * Gold(day)) + (0.3 * Oil(day)) + (0.2 * Stocks(day));

        var data = Read(
            With("Dow,Weighted,Total return", day =>
                $"{Sum(day) / 0.152:F2},{Weighted(day):F2},{Sum(day) * (1 + (day / 1000.0)):F2}"
            )
        );
        Assert.Equal(6, data.Close.Width);
    }

    [Fact]
    public void Simulated_yield_curves_and_markets_lose_no_series()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var (level, slope) = (3.0, random.NextDouble());
            double noise = seed % 2 == 0 ? 0.06 : 1;
            double[] levels =
            [
                .. Enumerable.Range(0, TotalSeries.DatesJudged).Select(_ => level += random.NextDouble() - 0.5),
            ];
            double[] Yields(int term) =>
                Array.ConvertAll(levels, common =>
                    Math.Round(common + (slope * Math.Sqrt(term)) + (noise * random.NextDouble()), 2)
                );

            var found = new TotalSeries([.. Enumerable.Range(0, 12).Select(term => ($"Y{term}", Yields(term)))]);
            Assert.Empty(found.Totals);
            Assert.Empty(found.Doubts);
        }
    }

    [Theory]
    [InlineData("{0:MMM} Total", false, false)]
    [InlineData("{0:MMM yyyy}", true, false)]
    [InlineData("{0:yyyy-MM}", false, true)]
    [InlineData("Yhteensä {0:MM}", true, true)]
    public void Subtotal_rows_go_below_or_above_their_month(string label, bool isMean, bool isAbove)
    {
        FormattableString Total(IEnumerable<int> days, string name)
        {
            double Of(Func<int, double> price) => days.Sum(price) / (isMean ? days.Count() : 1);

            return $"{name},{Of(Gold):F2},{Of(Oil):F2},{Of(Stocks):F2}";
        }

        List<FormattableString> lines = [$"Date,Gold,Oil,Stocks"];
        foreach (var month in Market.Days.GroupBy(day => Market.Dates[day].Month))
        {
            int start = lines.Count;
            lines.AddRange(month.Select(day => (FormattableString)$"{Date(day)},{Prices(day)}"));
            string name = string.Format(CultureInfo.InvariantCulture, label, Market.Dates[month.First()]);
            lines.Insert(isAbove ? start : lines.Count, Total(month, name));
        }

        lines.Add(Total(Market.Days, "Kaikki 96"));
        AssertIsMarket(Read(Lines(lines)), "left out as totals or means of other rows");
    }

    [Fact]
    public void A_table_without_dates_loses_its_last_row_only_if_that_is_a_total()
    {
        string text = Market.Text("Gold,Oil,Stocks", Prices);
        AssertIsMarket(Read(text));
        AssertIsMarket(
            Read(
                text + Invariant($"{Market.Days.Sum(Gold):F2},{Market.Days.Sum(Oil):F2},{Market.Days.Sum(Stocks):F2}\n")
            )
        );
    }

    [Fact]
    public void A_midnight_without_its_time_is_no_subtotal_though_it_may_be_a_days_mean()
    {
        var random = new Random(1);
        var stamps = Enumerable.Range(0, 24 * 60).Select(hour => new DateTime(2022, 1, 1).AddHours(hour));
        var lines = stamps.Select(stamp =>
            (FormattableString)$"{ShownTable.Exact(stamp)},{1.1 + (0.1 * random.NextDouble()):F2}"
        );
        Assert.DoesNotContain("totals", NotesOf(Read("Time,Close\n" + Lines(lines))), StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_with_a_slip_in_its_date_is_no_subtotal() =>
        Refused(
            () =>
                Read(
                    Market.Text("Date,A,B,C", day => $"{(day == 9 ? "2O22" : Date(day))},{Prices(day == 9 ? 8 : day)}")
                ),
            "line 11",
            "not a date"
        );

    private double Sum(int day) => Math.Round(Gold(day) + Oil(day) + Stocks(day), 2);

    private string WithCycle(string name, string values, int rowsEach)
    {
        string[] cycle = values.Split(' ');
        return With(name, day => $"{cycle[day / rowsEach % cycle.Length]}");
    }
}
