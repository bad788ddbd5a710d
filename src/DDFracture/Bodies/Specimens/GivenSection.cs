namespace DDFracture;

/// <summary>A user's K beside the section that its crack will part, which gives a limit load and a check of units.</summary>
/// <param name="Intensity">K under a unit load, against the crack length.</param>
/// <param name="Width">b.</param>
/// <param name="Length">L.</param>
internal sealed record GivenSection(Func<double, double> Intensity, double Width, double Length)
{
    private const int Samples = 9;

    // A force through the section gives a stress of at least this share of its even one.
    private const double LeastShare = 0.3;

    // A section in tension whose K is in MPa√m shows a share of 1/32, or a little more.
    private const double RootMetreShare = 0.05;

    // The stress that K implies, over that of a unit moment on the section, for shapes from a half round to a thin ring.
    private const double LeastOfMoment = 0.25;
    private const double MostOfMoment = 2.5;

    // A short crack at a hole sees this many times the stress of its section.
    private const double MostConcentration = 3.4;

    // A deep crack has a K of 0.8 to 1.1 times the stress at which its ligament c yields through, times √c.
    private const double DeepShare = 0.9;

    // No estimate of a limit load is off by this factor, and hardly any yield stress in MPa is below it.
    private const double MostLimitFactor = 20;

    /// <summary>Throws if a limit load is so far above an estimate that it has to hold the yield stress.</summary>
    public static void RequirePerMegapascal(Specimen specimen, Func<double, double> limitLoad)
    {
        var crack = 0.5 * (specimen.MinCrack + specimen.PathEnd);
        if (specimen.Traits.SectionLoad?.Invoke(crack) is { } estimate && limitLoad(crack) > MostLimitFactor * estimate)
        {
            throw new ArgumentException(
                Invariant($"At a crack of {crack:G4} mm the limit load is {limitLoad(crack):G4} N for each MPa, but the ")
                    + Invariant($"ligament carries only about {estimate:G3}. If it is in N, divide it by its yield stress."),
                nameof(limitLoad)
            );
        }
    }

    /// <summary>
    /// The load at which the ligament yields through, for each MPa, to about 30 %. A force is spread over the ligament, as far
    /// as K bears that out; the bending of a deep crack shows in K itself.
    /// </summary>
    public double LimitLoad(double crack)
    {
        var ligament = Math.Max(Length - crack, 1e-9 * Length);
        var gross = crack > 0 ? Math.Clamp(EvenStress, StressAt(crack) / MostConcentration, StressAt(crack)) : EvenStress;
        return 1 / Math.Max(gross * Length / ligament, DeepShare * Intensity(crack) / Math.Sqrt(ligament));
    }

    /// <summary>Throws if K is too small for a force of 1 N, unless it is that of a moment. That gets a note.</summary>
    public string? CheckUnit(double minCrack, double maxCrack)
    {
        double[] shares =
        [
            .. Enumerable
                .Range(0, Samples)
                .Select(i => StressAt(double.Lerp(minCrack, maxCrack, (i + 0.5) / Samples)) / EvenStress)
                .Order(),
        ];
        var (least, usual) = (shares[0], shares[Samples / 2]);

        // A K that is negative or not finite has its own refusal.
        if (!(usual < LeastShare && least >= 0))
        {
            return null;
        }

        var ofMoment = least * Length / 6;
        return least > RootMetreShare && ofMoment is > LeastOfMoment and < MostOfMoment
            ? "K was read as that of a moment of 1 N·mm, in MPa√mm: it is too small for a force. Loads are then moments."
            : throw new ArgumentException(
                Invariant($"K is only {usual:G2} times that of 1 N spread evenly over the section of {Width:G4} by ")
                    + Invariant($"{Length:G4} mm, and a force through it gives at least {LeastShare}. If K is in MPa√m, ")
                    + "multiply it by Units.MPaSqrtM. If the load is no such force, say what it is with loadMeaning."
            );
    }

    private double EvenStress => 1 / (Width * Length);

    /// <summary>σ in K = σ√(πa).</summary>
    private double StressAt(double crack) => Intensity(crack) / Math.Sqrt(Math.PI * crack);
}
