namespace Spillover;

/// <summary>One measure after the jackknife.</summary>
/// <param name="Corrected">The estimate less its bias.</param>
/// <param name="StandardError">Its standard error.</param>
internal readonly record struct JackknifeValue(double Corrected, double StandardError)
{
    /// <summary>The 97.5% point of the normal distribution.</summary>
    public const double Critical = 1.959963984540054;

    public static JackknifeValue Missing => new(double.NaN, double.NaN);

    public double Lower => Corrected - (Critical * StandardError);

    public double Upper => Corrected + (Critical * StandardError);

    /// <summary>Standard errors from zero. A value that no equation can move from zero has none.</summary>
    public double Z => Corrected == 0 ? 0 : Corrected / StandardError;

    public bool DiffersFromZero => Math.Abs(Z) > Critical;

    /// <summary>The same edge, seen from its other end.</summary>
    public JackknifeValue Reversed => this with { Corrected = 0 - Corrected };
}
