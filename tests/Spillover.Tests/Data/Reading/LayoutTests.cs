namespace Spillover.Tests;

/// <summary>Shapes and periods are known by their structure, in any language.</summary>
public sealed class LayoutTests : InventedFile
{
    private static readonly string[] Roman = ["I", "II", "III", "IV"];

    [Theory]
    [InlineData("{0}T{1}", 4)]
    [InlineData("{0}-K{1}", 4)]
    [InlineData("{0} Кв{1}", 4)]
    [InlineData("T{1} {0}", 4)]
    [InlineData("{1}T{0}", 4)]
    [InlineData("{1}. Quartal {0}", 4)]
    [InlineData("{1}º trimestre de {0}", 4)]
    [InlineData("{0}年第{1}季度", 4)]
    [InlineData("{0}-{2}", 4)]
    [InlineData("{2} kw. {0}", 4)]
    [InlineData("{0}S{1}", 2)]
    [InlineData("{0}-H{1}", 2)]
    [InlineData("{1}H {0}", 2)]
    [InlineData("{0}C{1}", 3)]
    [InlineData("{0}P{1:00}", 12)]
    [InlineData("{0}M{1:00} [YR{0}]", 12)]
    [InlineData("X{0}.{1:00}.01", 12)]
    [InlineData("{0}T{1}*", 4)]
    [InlineData("{0}T{1} (p)", 4)]
    [InlineData("{0}:0{1}", 4)]
    [InlineData("{0}0{1}", 4)]
    [InlineData("{0} {1}/4", 4)]
    [InlineData("{1}Q{4}", 4)]
    [InlineData("T{1}-{4}", 4)]
    [InlineData("{0},T{1}", 4)]
    [InlineData("{0},{2}", 4)]
    [InlineData("{0},S{1}", 2)]
    [InlineData("{3},K{1}", 4)]
    public void A_period_is_as_long_as_its_numbers_show(string format, int inYear)
    {
        string Label(int row)
        {
            var (years, part) = Math.DivRem(row, inYear);
            string year = $"{1970 + years}";
            return string.Format(
                CultureInfo.InvariantCulture,
                format,
                year,
                part + 1,
                Roman[part % 4],
                part == 0 ? year : "",
                year[2..]
            );
        }

        string headings = format.Contains(',', StringComparison.Ordinal) ? "Vuosi,Jakso" : "Aika";
        var data = Read(Market.Text($"{headings},Gold,Oil,Stocks", row => $"{Label(row)},{Prices(row)}"));
        AssertIsMarket(data);
        Assert.Equal(
            Market.Days.Select(row => new DateOnly(1970, 1, 1).AddMonths(row * 12 / inYear)),
            data.Close.Dates
        );
    }

    [Fact]
    public void The_letter_of_a_half_year_may_mark_a_week()
    {
        var dates = Read(
            Market.Text("Semaine,A", row => $"{2021 + (row / 52)}-S{(row % 52) + 1:00},{Gold(row)}")
        ).Close.Dates;
        Assert.Equal(Market.Days.Select(row => new DateOnly(2021, 1, 4).AddDays(7 * row)), dates);
    }

    [Fact]
    public void A_day_beside_an_unknown_month_is_no_period()
    {
        string[] months = ["tammikuu", "helmikuu", "huhtikuu", "toukokuu"];
        var data = Read(Market.Text("Pvm,A,B,C", row => $"{(row % 24) + 1} {months[row / 24]} 2020,{Prices(row)}"));
        Assert.Empty(data.Close.Dates);
        Mentions(NotesOf(data), "were not understood as dates");
    }

    [Fact]
    public void Yearly_means_among_quarters_go()
    {
        IEnumerable<FormattableString> Year(int[] rows) =>
            rows.Select(row => (FormattableString)$"{1990 + (row / 4)}T{(row % 4) + 1},{Prices(row)}")
                .Prepend<FormattableString>(
                    $"{1990 + (rows[0] / 4)},{rows.Average(Gold):F2},{rows.Average(Oil):F2},{rows.Average(Stocks):F2}"
                );

        AssertIsMarket(Read("Periodo,Gold,Oil,Stocks\n" + Lines(Market.Days.Chunk(4).SelectMany(Year))));
    }

    [Theory]
    [InlineData("O", ",")]
    [InlineData("O", " ")]
    [InlineData("dd/MM/yyyy", ";")]
    [InlineData(@"\Xyyyy.MM.dd", "\t")]
    public void Dates_across_may_lack_their_corner(string format, string delimiter)
    {
        string dates = string.Join(
            delimiter,
            Market.Dates.Select(date => date.ToString(format, CultureInfo.InvariantCulture))
        );
        var data = Read($"{dates}\n{Across(delimiter)}");
        AssertIsMarket(data);
        Assert.Equal(Market.Dates, data.Close.Dates);
    }

    [Fact]
    public void A_lacking_corner_shows_also_where_the_last_date_has_no_prices()
    {
        string dates = string.Join(',', Market.Dates.Append(new(2030, 1, 1)).Select(date => date.Iso()));
        var data = Read($"{dates}\n{Across(",").Replace("\n", ",\n", StringComparison.Ordinal)},");
        Assert.Equal(Market.Dates, data.Close.Align().Dates);
    }

    [Fact]
    public void A_grid_of_returns_may_lack_its_corner_as_R_prints_it()
    {
        double[] returns = [.. Market.Days.Select(day => Math.Round(Math.Sin(day * day), 2))];
        var years = returns.Chunk(4).Select((values, year) => $"{1990 + year} {Joined(values, " ")}");
        Assert.Equal(returns, Read($"     Qtr1 Qtr2 Qtr3 Qtr4\n{string.Join('\n', years)}").Close.Values);
    }

    [Fact]
    public void Years_across_may_lack_their_corner()
    {
        var data = Read($"{string.Join(',', Market.Days.Select(row => 1920 + row))}\n{Across(",")}");
        AssertIsMarket(data);
        Assert.Equal(1920, data.Close.Dates[0].Year);
    }

    [Theory]
    [InlineData("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec")]
    [InlineData("janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.")]
    [InlineData("tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu")]
    [InlineData("1 2 3 4 5 6 7 8 9 10 11 12")]
    [InlineData("1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月")]
    [InlineData("M01 M02 M03 M04 M05 M06 M07 M08 M09 M10 M11 M12")]
    [InlineData("Q1 Q2 Q3 Q4")]
    [InlineData("Qtr1 Qtr2 Qtr3 Qtr4")]
    [InlineData("I II III IV")]
    [InlineData("Winter Spring Summer Autumn")]
    [InlineData("H1 H2")]
    public void A_grid_of_years_and_periods_is_one_series(string periods)
    {
        string[] headings = periods.Split(' ');
        var years = Market
            .Closes(0)
            .Chunk(headings.Length)
            .Select((prices, year) => Invariant($"{1960 + year},{Joined(prices)},{prices.Average():F2}"));
        var close = Read(
            $"Gold, in dollars\nVuosi,{string.Join(',', headings)},Ka\n{string.Join('\n', years.Reverse())}\n"
        ).Close;
        Assert.Equal(["p"], close.Assets);
        Assert.Equal(Market.Closes(0), close.Values);
        Assert.Equal(new DateOnly(1960, 1, 1).AddMonths(12 / headings.Length), close.Dates[1]);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    public void A_grid_may_have_its_months_down_and_its_years_across(int years)
    {
        List<string> lines = [$"Month,{string.Join(',', Enumerable.Range(2010, years))}"];
        for (int month = 0; month < 12; month++)
        {
            var prices = Enumerable.Range(0, years).Select(year => Gold((12 * year) + month));
            lines.Add($"{CultureInfo.InvariantCulture.DateTimeFormat.MonthNames[month]},{Joined(prices)}");
        }

        string text = string.Join('\n', lines);
        Assert.Equal(Market.Closes(0)[..(12 * years)], Read(text).Close.Values);
    }

    [Fact]
    public void A_grid_may_name_several_assets_and_its_faults_keep_their_place()
    {
        var rows = Market.Names.SelectMany(
            (name, asset) =>
                Market.Closes(asset).Chunk(4).Select((prices, year) => $"{name},{1990 + year},{Joined(prices)}")
        );
        string text = $"Country,Year,Q1,Q2,Q3,Q4\n{string.Join('\n', rows)}\n";
        AssertIsMarket(Read(text));
        Refused(
            () => Read(text.Replace(Invariant($",{Gold(6)},"), ",shut,", StringComparison.Ordinal)),
            "line 3, column 5"
        );
    }

    [Theory]
    [InlineData("{0}.0,{1}")]
    [InlineData("{1},{0}")]
    public void A_grids_years_may_have_a_point_or_come_last(string format)
    {
        string Line(object year, string values) => string.Format(CultureInfo.InvariantCulture, format, year, values);

        var years = Market.Closes(0).Chunk(4).Select((prices, year) => Line(1990 + year, Joined(prices)));
        Assert.Equal(Market.Closes(0), Read($"{Line("Year", "Q1,Q2,Q3,Q4")}\n{string.Join('\n', years)}").Close.Values);
    }

    [Fact]
    public void A_provisional_year_stays_in_its_grid()
    {
        var years = Market
            .Closes(0)
            .Chunk(4)
            .Select((prices, year) => $"{1990 + year}{(year == 23 ? " (p)" : "")},{Joined(prices)}");
        Assert.Equal(Market.Closes(0), Read($"Year,Q1,Q2,Q3,Q4\n{string.Join('\n', years)}").Close.Values);
    }

    [Fact]
    public void A_grid_of_fiscal_years_is_refused() =>
        Refused(
            () =>
                Read(
                    "Year,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar\n"
                        + string.Join(
                            '\n',
                            Market.Closes(0).Chunk(12).Select((prices, year) => $"{2000 + year},{Joined(prices)}")
                        )
                ),
            "each year starts with 'Apr'"
        );

    [Theory]
    [InlineData("M1,M2,M3,M4")]
    [InlineData("1,2,3,4")]
    [InlineData("P1,P2,P3,P4")]
    public void Yearly_assets_are_no_grid_however_close_they_lie(string names)
    {
        double[] Spreads(int row) => [0, Oil(row) / 2000, Stocks(row) / 900, Oil(row) / 400];

        string text = Market.Text($"Year,{names}", row =>
            $"{1920 + row},{Joined(Spreads(row).Select(spread => Gold(row) + spread))}"
        );
        Assert.Equal(names.Split(','), Read(text).Close.Assets);
    }

    [Fact]
    public void Any_row_of_headings_can_choose_a_series()
    {
        string text = Market.Text("Name,Gold,Oil,Stocks\nCode,GC,CL,SP", day => $"{Date(day)},{Prices(day)}");
        AssertIsMarket(Read(text, new() { Columns = Market.Names }));
        Assert.Equal(["GC", "SP"], Read(text, new() { Without = ["oil"] }).Close.Assets);
        Assert.Equal(["Gold", "CL"], Read(text, new() { Columns = ["Gold", "CL"] }).Close.Assets);
    }

    [Fact]
    public void The_World_Banks_rows_can_be_chosen_by_name_or_by_code()
    {
        var rows = Market.Names.Select((name, asset) => $"{name},C{asset}X,Index,{Joined(Market.Closes(asset))}");
        string years = string.Join(',', Market.Days.Select(row => 1920 + row));
        string text = $"Country Name,Country Code,Indicator,{years}\n{string.Join('\n', rows)}";
        AssertIsMarket(Read(text, new() { Columns = Market.Names }));
        Assert.Equal(Market.Closes(1), Read(text, new() { Columns = ["C1X"] }).Close.Values);
    }

    [Fact]
    public void A_thin_bar_shows_its_close_on_the_days_that_it_trades() =>
        Assert.Equal(Market.Closes(0), Read(ThinBars(0, every: 3)).Close.Values);

    [Fact]
    public void A_bar_too_thin_to_tell_says_so_or_follows_another_file()
    {
        Scratch.Write("in/A.csv", ThinBars(0, every: 40));
        Refused(() => PriceFiles.Read(Scratch["in"]), "which of Avaus, Päätös", "cannot tell the open from the close");

        Scratch.Write("in/B.csv", ThinBars(1, every: 1));
        var close = PriceFiles.Read(Scratch["in"]).Close;
        Assert.Equal(["A", "B"], close.Assets);
        Assert.Equal(Market.Closes(0), close["A"]);
    }

    private static string Joined(IEnumerable<double> values, string delimiter = ",") =>
        string.Join(delimiter, values.Select(value => Invariant($"{Math.Round(value, 2)}")));

    private string Across(string delimiter) =>
        string.Join(
            '\n',
            Market.Names.Select((name, asset) => name + delimiter + Joined(Market.Closes(asset), delimiter))
        );

    private string ThinBars(int asset, int every) => Market.Text("Pvm,Avaus,Ylin,Alin,Päätös", day =>
        {
            var bar = Market.Bars[asset][day];
            double[] prices =
                day % every == 0
                    ? [bar.Open, bar.High, bar.Low, bar.Close]
                    : [bar.Close, bar.Close, bar.Close, bar.Close];
            return $"{Date(day)},{Joined(prices)}";
        });
}
