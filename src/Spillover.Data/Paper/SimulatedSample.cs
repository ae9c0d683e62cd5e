using System.Text;
using System.Text.Json;

namespace Spillover.Data;

/// <summary>
/// The stand-in for Yahoo's prices, which may not be shipped: a VAR fitted to each calendar year, run forward with
/// heavy-tailed shocks.
/// </summary>
internal static class SimulatedSample
{
    public const string PricesFile = "simulated-prices.csv";
    public const string ParametersFile = "simulated-parameters.json";

    private const int Seed = 20_140_917;
    private const int Lags = 2;
    private const double DegreesOfFreedom = 5;
    private const double StartingPrice = 100;

    private static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web);

    private static Labels Names => new(Paper.Assets.Select(asset => asset.Name), simulated: true);

    public static Panel Load()
    {
        string[][] rows = [.. Embedded.Rows(PricesFile).Skip(2)];
        var names = Names;
        var timeline = new Timeline(
            [.. rows.Select(row => DateOnly.Parse(row[0], CultureInfo.InvariantCulture))],
            isDated: true
        );
        double[] prices = Dense.Fill(rows.Length, names.Count, (row, column) =>
            double.Parse(rows[row][column + 1], CultureInfo.InvariantCulture)
        );
        return new(names, timeline, prices, "Prices");
    }

    /// <summary>The parameters of each year, as JSON. They are statistics, from which no price can be had.</summary>
    public static string Fit(Panel realPrices)
    {
        var returns = realPrices.Returns();
        var years = returns.Dates.Select(date => date.Year).Distinct();
        var lines = years.Select(year => JsonSerializer.Serialize(FitYear(returns, year), Format));
        return $"[\n{string.Join(",\n", lines)}\n]\n";
    }

    /// <summary>Prices on every weekday of the paper's period, as CSV, quoted the way Yahoo quotes them.</summary>
    public static string Draw(string parameters)
    {
        var names = Names;
        DateOnly[] days = [.. Weekdays()];
        double[] prices = Dense.Fill(names.Count, _ => StartingPrice);
        var csv = new StringBuilder($"Simulated data. These are not market prices.\nDate,{string.Join(',', names)}\n");
        csv.Append(Line(days[0], prices));
        foreach (var year in JsonSerializer.Deserialize<YearlyVar[]>(parameters, Format)!)
        {
            DateOnly[] inYear = [.. days.Skip(1).Where(day => day.Year == year.Year)];
            var model = new VarModel(names, year.Intercepts, year.Slopes, year.Covariance);
            var returns = model.Simulate(inYear.Length, Seed + year.Year, DegreesOfFreedom);
            foreach (var (row, day) in inYear.Index())
            {
                Advance(prices, returns.Row(row));
                csv.Append(Line(day, prices));
            }
        }

        return csv.ToString();
    }

    private static YearlyVar FitYear(Panel returns, int year)
    {
        static double[] Rounded(double[] values) => Array.ConvertAll(values, value => Math.Round(value, 6));

        var model = VarModel.Fit(returns.Between(new(year, 1, 1), new(year, 12, 31)), Lags);
        return new(year, Rounded(model.InterceptValues), Rounded(model.Slopes), Rounded(model.Sigma));
    }

    private static IEnumerable<DateOnly> Weekdays()
    {
        for (var day = Paper.FirstDate; day <= Paper.LastDate; day = day.AddDays(1))
        {
            if (day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday))
            {
                yield return day;
            }
        }
    }

    private static void Advance(double[] prices, AssetValues percentReturns)
    {
        for (int i = 0; i < prices.Length; i++)
        {
            double growth = 1 + (percentReturns[i] / 100);
            prices[i] = Paper.Assets[i].Inverted ? prices[i] / growth : prices[i] * growth;
        }
    }

    private static string Line(DateOnly day, double[] prices)
    {
        var cells = prices.Select(price => price.ToString("G7", CultureInfo.InvariantCulture));
        return $"{day.Iso()},{string.Join(',', cells)}\n";
    }

    private sealed record YearlyVar(int Year, double[] Intercepts, double[] Slopes, double[] Covariance);
}
