namespace Spillover.Data;

/// <summary>The source of each method that a manuscript may cite.</summary>
internal static class References
{
    public static readonly Reference SourceTracing = new(
        ["Choi, Seung Ho", "Jang, Seoin", "Lee, Hyunwoo", "Choi, Hayoung"],
        Year: null,
        "Markovian shock-source tracing and multidimensional asset roles in exchange rates, gold futures, and Bitcoin"
    )
    {
        Note = "Preprint",
    };

    public static readonly Reference Software = new(
        ["Spillover Notebooks contributors"],
        Year: null,
        "Spillover Notebooks"
    )
    {
        Note = $"Software, version {SettingsSection.Version}",
    };

    public static readonly Reference DieboldYilmaz2009 = Article(
        ["Diebold, Francis X.", "Yilmaz, Kamil"],
        2009,
        "Measuring financial asset return and volatility spillovers, with application to global equity markets",
        ("The Economic Journal", "119", "158–171")
    );

    public static readonly Reference DieboldYilmaz2012 = Article(
        ["Diebold, Francis X.", "Yilmaz, Kamil"],
        2012,
        "Better to give than to receive: Predictive directional measurement of volatility spillovers",
        ("International Journal of Forecasting", "28", "57–66")
    );

    public static readonly Reference Generalized = Article(
        ["Pesaran, M. Hashem", "Shin, Yongcheol"],
        1998,
        "Generalized impulse response analysis in linear multivariate models",
        ("Economics Letters", "58", "17–29")
    );

    public static readonly Reference ExtendedJoint = Article(
        ["Balcilar, Mehmet", "Gabauer, David", "Umar, Zaghum"],
        2021,
        "Crude oil futures contracts and commodity markets: New evidence from a TVP-VAR extended joint "
            + "connectedness approach",
        ("Resources Policy", "73", "102219")
    );

    public static readonly Reference TvpVar = Article(
        ["Antonakakis, Nikolaos", "Chatziantoniou, Ioannis", "Gabauer, David"],
        2020,
        "Refined measures of dynamic connectedness based on time-varying parameter vector autoregressions",
        ("Journal of Risk and Financial Management", "13", "84")
    );

    public static readonly Reference Quantile = Article(
        ["Chatziantoniou, Ioannis", "Gabauer, David", "Stenfors, Alexis"],
        2021,
        "Interest rate swaps and the transmission mechanism of monetary policy: A quantile connectedness approach",
        ("Economics Letters", "204", "109891")
    );

    public static readonly Reference ElasticNet = Article(
        ["Friedman, Jerome", "Hastie, Trevor", "Tibshirani, Robert"],
        2010,
        "Regularization paths for generalized linear models via coordinate descent",
        ("Journal of Statistical Software", "33", "1–22")
    );

    public static readonly Reference DiffusionCentrality = Article(
        ["Banerjee, Abhijit", "Chandrasekhar, Arun G.", "Duflo, Esther", "Jackson, Matthew O."],
        2013,
        "The diffusion of microfinance",
        ("Science", "341", "1236498")
    );

    public static readonly Reference Portmanteau = Article(
        ["Fisher, Thomas J.", "Gallagher, Colin M."],
        2012,
        "New weighted portmanteau statistics for time series goodness of fit testing",
        ("Journal of the American Statistical Association", "107", "777–787")
    );

    public static readonly Reference RSquared = Article(
        ["Balli, Faruk", "Balli, Hatice Ozer", "Dang, Tam Hoang Nhat", "Gabauer, David"],
        2023,
        "Contemporaneous and lagged R2 decomposed connectedness approach: New evidence from the energy "
            + "futures market",
        ("Finance Research Letters", "57", "104168")
    );

    public static readonly Reference Regimes = Article(
        ["Hamilton, James D."],
        1989,
        "A new approach to the economic analysis of nonstationary time series and the business cycle",
        ("Econometrica", "57", "357–384")
    );

    public static readonly Reference Bands = Article(
        ["Baruník, Jozef", "Křehlík, Tomáš"],
        2018,
        "Measuring the frequency dynamics of financial connectedness and systemic risk",
        ("Journal of Financial Econometrics", "16", "271–296")
    );

    public static readonly Reference Bic = Article(
        ["Schwarz, Gideon"],
        1978,
        "Estimating the dimension of a model",
        ("The Annals of Statistics", "6", "461–464")
    );

    public static readonly Reference Aic = Article(
        ["Akaike, Hirotugu"],
        1974,
        "A new look at the statistical model identification",
        ("IEEE Transactions on Automatic Control", "19", "716–723")
    );

    public static readonly Reference HannanQuinn = Article(
        ["Hannan, E. J.", "Quinn, B. G."],
        1979,
        "The determination of the order of an autoregression",
        ("Journal of the Royal Statistical Society, Series B", "41", "190–195")
    );

    public static readonly Reference Parkinson = Article(
        ["Parkinson, Michael"],
        1980,
        "The extreme value method for estimating the variance of the rate of return",
        ("The Journal of Business", "53", "61–65")
    );

    public static readonly Reference Realized = Article(
        ["Andersen, Torben G.", "Bollerslev, Tim", "Diebold, Francis X.", "Labys, Paul"],
        2003,
        "Modeling and forecasting realized volatility",
        ("Econometrica", "71", "579–625")
    );

    public static readonly Reference Garch = Article(
        ["Bollerslev, Tim"],
        1986,
        "Generalized autoregressive conditional heteroskedasticity",
        ("Journal of Econometrics", "31", "307–327")
    );

    public static readonly Reference Dcc = Article(
        ["Engle, Robert"],
        2002,
        "Dynamic conditional correlation: A simple class of multivariate generalized autoregressive "
            + "conditional heteroskedasticity models",
        ("Journal of Business & Economic Statistics", "20", "339–350")
    );

    public static readonly Reference PageRank = Article(
        ["Brin, Sergey", "Page, Lawrence"],
        1998,
        "The anatomy of a large-scale hypertextual Web search engine",
        ("Computer Networks and ISDN Systems", "30", "107–117")
    );

    public static readonly Reference ViralCentrality = Article(
        [
            "Fink, Christian G.",
            "Fullin, Kelly",
            "Gutierrez, Guillermo",
            "Omodt, Nathan",
            "Zinnecker, Sydney",
            "Sprint, Gina",
            "McCulloch, Sean",
        ],
        2023,
        "A centrality measure for quantifying spread on weighted, directed networks",
        ("Physica A", "626", "129083")
    );

    public static readonly Reference Jackknife = Article(
        ["Quenouille, M. H."],
        1956,
        "Notes on bias in estimation",
        ("Biometrika", "43", "353–360")
    );

    public static readonly Reference Bootstrap = Article(
        ["Efron, Bradley"],
        1979,
        "Bootstrap methods: Another look at the jackknife",
        ("The Annals of Statistics", "7", "1–26")
    );

    public static readonly Reference BlockBootstrap = Article(
        ["Künsch, Hans R."],
        1989,
        "The jackknife and the bootstrap for general stationary observations",
        ("The Annals of Statistics", "17", "1217–1241")
    );

    public static readonly Reference BatchMeans = Article(
        ["Schmeiser, Bruce"],
        1982,
        "Batch size effects in the analysis of simulation output",
        ("Operations Research", "30", "556–568")
    );

    public static readonly Reference JarqueBera = Article(
        ["Jarque, Carlos M.", "Bera, Anil K."],
        1980,
        "Efficient tests for normality, homoscedasticity and serial independence of regression residuals",
        ("Economics Letters", "6", "255–259")
    );

    public static readonly Reference Ers = Article(
        ["Elliott, Graham", "Rothenberg, Thomas J.", "Stock, James H."],
        1996,
        "Efficient tests for an autoregressive unit root",
        ("Econometrica", "64", "813–836")
    );

    public static readonly Reference HedgeRatios = Article(
        ["Kroner, Kenneth F.", "Sultan, Jahangir"],
        1993,
        "Time-varying distributions and dynamic hedging with foreign currency futures",
        ("Journal of Financial and Quantitative Analysis", "28", "535–551")
    );

    public static readonly Reference PairWeights = Article(
        ["Kroner, Kenneth F.", "Ng, Victor K."],
        1998,
        "Modeling asymmetric comovements of asset returns",
        ("The Review of Financial Studies", "11", "817–844")
    );

    public static readonly Reference MinimumConnectedness = new(
        ["Broadstock, David C.", "Chatziantoniou, Ioannis", "Gabauer, David"],
        2022,
        "Minimum connectedness portfolios and the market for green bonds: "
            + "Advocating socially responsible investment (SRI) activity"
    )
    {
        Note = "In Applications in Energy Finance, Palgrave Macmillan",
    };

    private static Reference Article(
        string[] authors,
        int year,
        string title,
        (string Journal, string Volume, string Pages) place
    ) =>
        new(authors, year, title)
        {
            Journal = place.Journal,
            Volume = place.Volume,
            Pages = place.Pages,
        };
}
