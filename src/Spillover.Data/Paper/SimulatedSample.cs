using System.Text;
using System.Text.Json;

namespace Spillover.Data;

/// <summary>The stand-in for Yahoo's prices, which may not be shipped: a VAR fitted to each calendar year, run forward with heavy-tailed shocks.</summary>
internal static class SimulatedSample
{
    public const string PricesFile = "simulated-prices.csv",
        ParametersFile = "simulated-parameters.json";

    private const int Seed = 20_140_917;
    private const int Lags = 2;
    private const double DegreesOfFreedom = 5;
    private const double StartingPrice = 100;

    private static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web);

    private static Labels Names => new(Paper.Assets.Select(asset => asset.Name), simulated: true);

    public static Panel Load()
    {
        string[][] rows = [.. Embedded.Rows(PricesFile).Skip(2)];
        return new(
            Names,
            new([.. rows.Select(row => FlagText.Date(row[0]))], isDated: true),
            Dense.Fill(rows.Length, Names.Count, (row, column) => FlagText.Number(rows[row][column + 1])),
            "Prices"
        );
    }

    /// <summary>The parameters of each year, as JSON. They are statistics, from which no price can be recovered.</summary>
    public static string Fit(Panel realPrices)
    {
        var returns = realPrices.Returns();
        double[] Rounded(double[] values) => Array.ConvertAll(values, value => Math.Round(value, 6));
        var years = returns
            .Dates.Select(date => date.Year)
            .Distinct()
            .Select(year =>
            {
                var model = VarModel.Fit(returns.Between(new(year, 1, 1), new(year, 12, 31)), Lags);
                return JsonSerializer.Serialize(
                    new YearlyVar(year, Rounded(model.InterceptValues), Rounded(model.Slopes), Rounded(model.Sigma)),
                    Format
                );
            });
        return $"[\n{string.Join(",\n", years)}\n]\n";
    }

    /// <summary>Prices on every weekday of the paper's period, as CSV, quoted the way Yahoo quotes them.</summary>
    public static string Draw(string parameters)
    {
        var names = Names;
        DateOnly[] days =
        [
            .. Enumerable
                .Range(Paper.FirstDate.DayNumber, Paper.LastDate.DayNumber - Paper.FirstDate.DayNumber + 1)
                .Select(DateOnly.FromDayNumber)
                .Where(day => day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday)),
        ];
        double[] prices = Dense.Fill(names.Count, _ => StartingPrice);
        var csv = new StringBuilder($"Simulated data. These are not market prices.\nDate,{string.Join(',', names)}\n");
        void Write(DateOnly day) =>
            csv.Append(day.Iso())
                .Append(',')
                .AppendJoin(',', prices.Select(price => price.ToString("G7", CultureInfo.InvariantCulture)))
                .Append('\n');
        Write(days[0]);
        foreach (var year in JsonSerializer.Deserialize<YearlyVar[]>(parameters, Format)!)
        {
            DateOnly[] inYear = [.. days.Skip(1).Where(day => day.Year == year.Year)];
            var returns = new VarModel(names, year.Intercepts, year.Slopes, year.Covariance).Simulate(
                inYear.Length,
                Seed + year.Year,
                DegreesOfFreedom
            );
            foreach (var (row, day) in inYear.Index())
            {
                prices = Dense.Fill(prices.Length, i =>
                    Paper.Assets[i].Inverted
                        ? prices[i] / (1 + (returns[row, i] / 100))
                        : prices[i] * (1 + (returns[row, i] / 100))
                );
                Write(day);
            }
        }

        return csv.ToString();
    }

    private sealed record YearlyVar(int Year, double[] Intercepts, double[] Slopes, double[] Covariance);
}
