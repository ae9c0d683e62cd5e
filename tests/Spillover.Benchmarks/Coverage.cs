namespace Spillover.Benchmarks;

/// <summary>How often the bootstrap's 95% interval holds the true TCI, on simulated data whose truth is known.</summary>
internal static class Coverage
{
    private const int Samples = 400,
        Draws = 400;

    public static void Print()
    {
        var market = Simulated.Market(6);
        double truth = market.Connectedness().Tci;
        var scenario = new Scenario { Transform = Transform.None, Lags = 1 };
        Console.WriteLine(
            $"Simulated VAR(1) of 6 series, true TCI {truth:F2}; {Samples} samples of {Draws} draws each"
        );
        foreach (
            var (rows, freedom, block) in new (int, double?, int)[]
            {
                (2914, null, 1),
                (2914, 5, 1),
                (2914, 5, 20),
                (500, 5, 1),
                (100, null, 1),
                (100, 5, 1),
            }
        )
        {
            int covered = Enumerable
                .Range(1, Samples)
                .Count(sample =>
                    scenario
                        .Run(market.Simulate(rows, sample, freedom))
                        .Bootstrap(
                            new()
                            {
                                Draws = Draws,
                                Seed = -sample,
                                BlockLength = block,
                            }
                        )
                        is var result
                    && result.Lower.Tci <= truth
                    && truth <= result.Upper.Tci
                );
            Console.WriteLine(
                $"T {rows, 4}, {(freedom is null ? "normal" : "t(5)  ")} shocks, blocks of {block, 2}: {100.0 * covered / Samples:F1}%"
            );
        }
    }
}
