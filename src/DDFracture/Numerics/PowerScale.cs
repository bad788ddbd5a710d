namespace DDFracture;

/// <summary>
/// The Box-Cox transform y = (C^p − 1) / p. Some p makes a compliance nearly straight: ⅓ for a beam's arms, −½ near a back
/// face.
/// </summary>
internal readonly record struct PowerScale(double Power, double Unit)
{
    public static IEnumerable<PowerScale> Candidates(double unit) =>
        new[] { 1 / 3.0, 0, -0.25, -0.5, -1, 1 }.Select(power => new PowerScale(power, unit));

    public double Of(double value) => Power == 0 ? Math.Log(value / Unit) : (Math.Pow(value / Unit, Power) - 1) / Power;

    public double Value(double scaled) => Unit * (Power == 0 ? Math.Exp(scaled) : Math.Pow(1 + Power * scaled, 1 / Power));

    /// <summary>dy / d ln C.</summary>
    public double Stretch(double value) => Math.Pow(value / Unit, Power);
}
