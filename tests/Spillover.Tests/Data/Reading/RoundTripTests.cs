using System.Text;

namespace Spillover.Tests;

/// <summary>Saves a random panel in a random combination of forms, and reads it back.</summary>
public sealed class RoundTripTests : IDisposable
{
    private static readonly DateForm[] DateForms =
    [
        new(["Date"], day => [day]),
        new([""], day => [Spelled(day, "yyyy-MM-dd")]),
        new(["Päivä"], day => [Spelled(day, "d.M.yyyy")]),
        new(["When"], day => [Spelled(day, "M/d/yy")]),
        new(["Date"], day => [Spelled(day, "ddd, MMM d, yyyy")]),
        new(["X1"], day => [Spelled(day, "ddMMMyyyy")]),
        new(["Stamp"], day => [Spelled(day, "yyyy-MM-dd") + " 16:00:00-05:00"]),
        new(["X1"], day => [(day.Year * 10_000) + (day.Month * 100) + day.Day]),
        new(["Serial"], day => [day.DayNumber - new DateOnly(1899, 12, 30).DayNumber]),
        new(["dn"], day => [day.DayNumber + 367]),
        new(["ts"], day => [86_400L * (day.DayNumber - new DateOnly(1970, 1, 1).DayNumber)]),
        new(["Vuosi", "Kk", "Pv"], day => [day.Year, day.Month, day.Day]),
        new(["Date", "Klo"], day => [Spelled(day, "yyyy.MM.dd"), "00:00"]),
    ];

    /// <summary>Columns that are no series, by heading and by the value for a row's number and date.</summary>
    private static readonly (string Heading, Func<int, DateOnly, object?> Value)[] Extras =
    [
        ("Comment", (row, _) => row % 17 == 3 ? $"see page {row}" : null),
        ("Silver", (_, _) => "NA"),
        ("Rivi", (row, _) => row + 1),
        ("yr", (_, day) => day.Year),
        ("wd", (_, day) => (int)day.DayOfWeek),
        ("date1", (_, day) => day.DayNumber - new DateOnly(1960, 1, 1).DayNumber),
    ];

    private static readonly object?[] Gaps = [null, "NA", "---", "..", "#N/A", "null", -999.0, -99.99];

    private readonly Scratch scratch = new();

    private enum Shape
    {
        Wide,
        LongByDate,
        LongByTicker,
        BarsInFiles,
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_panel_comes_back_from_any_combination_of_forms()
    {
        int count = Environment.GetEnvironmentVariable("SPILLOVER_FULL") is null ? 150 : 3000;
        string[] failures = [.. Enumerable.Range(0, count).Select(Failure).OfType<string>().Take(3)];
        Assert.True(failures.Length == 0, string.Join("\n\n", failures));
    }

    private static string Spelled(DateOnly day, string format) => day.ToString(format, CultureInfo.InvariantCulture);

    private static T Pick<T>(Random random, IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private string? Failure(int seed)
    {
        var random = new Random(seed);
        var market = new Market(seed, days: random.Next(40, 120), assets: random.Next(2, 6));
        string folder = Directory.CreateDirectory(scratch[$"{seed}"]).FullName;
        int gapDay = random.Next(market.Dates.Length);
        new Saver(market, random, gapDay).Save(folder);

        var inspection = PriceFiles.Inspect(folder);
        bool HasPrices(Panel close, int asset)
        {
            double[] expected = market.Closes(asset);
            expected[gapDay] = asset == 0 ? double.NaN : expected[gapDay];
            return close[market.Names[asset]].SequenceEqual(expected);
        }

        bool isRight =
            inspection.Data?.Close is { } close
            && close.Assets.Order().SequenceEqual(market.Names.Order())
            && close.Dates.SequenceEqual(market.Dates)
            && Enumerable.Range(0, close.Width).All(asset => HasPrices(close, asset));
        return isRight ? null : $"Seed {seed}: {inspection.Error}\n{inspection}";
    }

    private sealed record DateForm(string[] Headings, Func<DateOnly, object?[]> Cells);

    /// <summary>One random choice of forms. The first asset lacks its price on one day.</summary>
    private sealed class Saver(Market market, Random random, int gapDay)
    {
        private readonly DateForm dates = Pick(random, DateForms);
        private readonly object? gap = Pick(random, Gaps);
        private readonly int[] days = [.. random.Next(2) == 0 ? market.Days : market.Days.Reverse()];
        private readonly int[] assets = [.. Enumerable.Range(0, market.Names.Length)];

        public void Save(string folder)
        {
            switch (Pick(random, Enum.GetValues<Shape>()))
            {
                case Shape.Wide:
                    Write(
                        $"{folder}/p",
                        market.Names,
                        days.Select(day => (day, assets.Select(asset => Price(asset, day)).ToArray()))
                    );
                    break;
                case Shape.LongByDate:
                    Write(
                        $"{folder}/p",
                        ["Kohde", "Arvo"],
                        days.SelectMany(day => assets.Select(asset => LongRow(asset, day)))
                    );
                    break;
                case Shape.LongByTicker:
                    Write(
                        $"{folder}/p",
                        ["Kohde", "Arvo"],
                        assets.SelectMany(asset => days.Select(day => LongRow(asset, day)))
                    );
                    break;
                default:
                    Array.ForEach(assets, asset => WriteBars(folder, asset));
                    break;
            }
        }

        private object? Price(int asset, int day) => asset == 0 && day == gapDay ? gap : market.Bars[asset][day].Close;

        private (int, object?[]) LongRow(int asset, int day) => (day, [market.Names[asset], Price(asset, day)]);

        /// <summary>In any order, under headings that say nothing.</summary>
        private void WriteBars(string folder, int asset)
        {
            int[] order = [0, 1, 2, 3, 4];
            random.Shuffle(order);
            (int, object?[]) Row(int day)
            {
                var bar = market.Bars[asset][day];
                object?[] fields = [bar.Open, bar.High, bar.Low, Price(asset, day), random.Next(100_000, 900_000)];
                return (day, Array.ConvertAll(order, field => fields[field]));
            }

            Write($"{folder}/{market.Names[asset]}", ["Aa", "Bb", "Cc", "Dd", "Ee"], days.Select(Row));
        }

        private void Write(string path, string[] headings, IEnumerable<(int Day, object?[] Cells)> body)
        {
            var extras = Array.FindAll(Extras, _ => random.Next(4) == 0);
            List<object?[]> rows =
                random.Next(3) == 0
                    ?
                    [
                        ["Simulated prices"],
                        [],
                    ]
                    : [];
            rows.Add([.. dates.Headings, .. headings, .. extras.Select(extra => extra.Heading)]);
            foreach (var (row, (day, cells)) in body.Index())
            {
                var date = market.Dates[day];
                rows.Add([.. dates.Cells(date), .. cells, .. extras.Select(extra => extra.Value(row, date))]);
            }

            rows.AddRange(
                random.Next(3) == 0
                    ?
                    [
                        [],
                        ["Source: a simulation"],
                    ]
                    : []
            );
            if (random.Next(5) == 0)
            {
                Xlsx.Save($"{path}.xlsx", [new("Sheet1", rows)]);
            }
            else
            {
                WriteText($"{path}.csv", rows);
            }
        }

        private void WriteText(string path, List<object?[]> rows)
        {
            string delimiter = Pick(random, [",", ";", "\t", "|"]);
            string format = Pick(random, ["0.##", "#,0.00"]);
            var culture = Pick(random, [CultureInfo.InvariantCulture, new("de-DE")]);
            string Field(object? cell)
            {
                string text = cell is double number ? number.ToString(format, culture) : ShownTable.Exact(cell);
                return text.Contains(delimiter, StringComparison.Ordinal) ? $"\"{text}\"" : text;
            }

            var lines = rows.Select(row => string.Join(delimiter, row.Select(Field)));
            string text = string.Join(Pick(random, ["\n", "\r\n", "\r"]), lines);
            File.WriteAllText(path, text, Pick(random, [Encoding.UTF8, Encoding.Unicode, Encoding.Latin1]));
        }
    }
}
