using MathNet.Numerics;

namespace DDFracture;

/// <summary>One unloading of a reduced test. Equality is by value.</summary>
/// <param name="Opening">Where it starts, in mm.</param>
/// <param name="Load">The load there, in N.</param>
/// <param name="Crack">The crack length, in mm.</param>
/// <param name="Extension">The growth, with the blunting, in mm. Noise can make an early one negative.</param>
/// <param name="J">In N/mm.</param>
public readonly record struct UnloadingPoint(double Opening, double Load, double Crack, double Extension, double J);

/// <summary>How a compact specimen sits in its fixture, to correct its compliance for turning. Equality is by value.</summary>
/// <param name="PinHalfDistance">H, half the distance between the pins' centres, in mm.</param>
/// <param name="KnifeHalfDistance">D, half that between the gauge's knife edges, in mm.</param>
public sealed record CompactFixture(double PinHalfDistance, double KnifeHalfDistance);

/// <summary>The crack and J at each unloading, by the method of ASTM E1820.</summary>
internal sealed class UnloadingCompliance
{
    private const int FewestUnloadings = 5;

    // The initial crack is fitted where this many unloadings come before the peak; with fewer it is the mean of the first three.
    private const int FewestForFit = 8;

    // Noise and turning take a crack back by less than this share of the width.
    private const double MostShrinking = 0.02;

    private readonly TestRecord record;
    private readonly MetalSpecimen specimen;
    private readonly double flow;
    private readonly CompactFixture? fixture;
    private readonly List<Unloading> unloadings;
    private readonly Unloading unloaded;
    private readonly bool isOfGauge;
    private readonly MonotoneInverse crackAt;

    /// <param name="record">The test.</param>
    /// <param name="specimen">Its specimen.</param>
    /// <param name="flow">σ_Y.</param>
    /// <param name="fixture">To correct for turning.</param>
    /// <param name="loadingSlope">The compliance of the initial crack, if the unloadings come too late to give it.</param>
    public UnloadingCompliance(
        TestRecord record,
        MetalSpecimen specimen,
        double flow,
        CompactFixture? fixture,
        double? loadingSlope = null
    )
    {
        this.record = Guard.NotNull(record);
        this.specimen = specimen;
        this.flow = flow;
        this.fixture = Checked(fixture, specimen);
        unloadings = Unloadings.Of(record);
        RequireEnough();
        unloadings = [.. unloadings.Take(1 + unloadings.TakeWhile(each => each.PopIn is null).Count())];
        unloaded = unloadings[0] with { Opening = 0, Load = 0, Work = 0, Compliance = loadingSlope ?? unloadings[0].Compliance };

        // A crack opening is that of the mouth in a bend bar, and that of the load line in a compact specimen.
        isOfGauge = record.IsGauge || (record.MayBeGauge && specimen.Shape == StandardShape.Bend);
        crackAt = new(
            crack => specimen.Compliance(crack, isOfGauge),
            Math.Max(specimen.Specimen.MinCrack, 0.01 * specimen.Width),
            specimen.Specimen.PathEnd
        );

        Stiffening = record.HasInitialCrack ? Calibrated(specimen.InitialCrackOf(record), loadingSlope) : 1;
        var points = PointsOf(unloadings, Stiffening);
        InitialCrack = loadingSlope is null ? FittedInitialCrack(points) : CrackAt(unloaded, Stiffening);
        Points = [.. points.Select(point => point with { Extension = point.Crack - InitialCrack })];
        PopIn = unloadings[^1].PopIn is { } jump ? AtJump(jump) : null;
        RequireGrowth();
    }

    /// <summary>The modulus that gives the measured initial crack, over the specimen's E′.</summary>
    public double Stiffening { get; }

    public double InitialCrack { get; }

    /// <summary>Up to any pop-in.</summary>
    public UnloadingPoint[] Points { get; }

    /// <summary>Where the crack jumped; null if it never did.</summary>
    public UnloadingPoint? PopIn { get; }

    private static CompactFixture? Checked(CompactFixture? fixture, MetalSpecimen specimen)
    {
        if (fixture is not null && specimen.Shape != StandardShape.Compact)
        {
            throw new ArgumentException("Only a compact specimen is corrected for turning.", nameof(fixture));
        }

        return fixture is null
            ? null
            : new(
                Guard.Between(fixture.PinHalfDistance, 0.1 * specimen.Width, 0.6 * specimen.Width),
                Guard.Between(fixture.KnifeHalfDistance, 0, fixture.PinHalfDistance)
            );
    }

    private void RequireEnough()
    {
        if (unloadings.Count < FewestUnloadings)
        {
            throw new ArgumentException(
                unloadings.Count == 0
                    ? $"{record.Name} has no unloadings, in which the opening goes back and the load falls by 5 "
                        + "% or more, so it gives no crack growth."
                    : Invariant($"{record.Name} has only {unloadings.Count} unloading(s), but a J-R curve ")
                        + Invariant($"needs at least {FewestUnloadings}.")
            );
        }
    }

    private void RequireGrowth()
    {
        var longest = InitialCrack;
        foreach (var point in Points)
        {
            longest = Math.Max(longest, point.Crack);
            if (longest - point.Crack > MostShrinking * specimen.Width)
            {
                throw Shrinks(longest, point);
            }
        }

        if (Points[^1].Extension <= 0 && PopIn is null)
        {
            throw Shrinks(InitialCrack, Points[^1]);
        }
    }

    private ArgumentException Shrinks(double from, UnloadingPoint point) =>
        new(
            Invariant($"In {record.Name} the crack shrinks, from {from:G4} to {point.Crack:G4} mm at an ")
                + Invariant($"opening of {point.Opening:G4} mm. ")
                + "Friction at the pins, a gauge that slips, or a compact specimen's turning can do that."
        );

    /// <summary>The factor on the modulus with which the fitted initial crack is the measured one.</summary>
    private double Calibrated(double measured, double? loadingSlope)
    {
        var passes = loadingSlope is null ? 4 : 0;
        var wanted = specimen.Compliance(measured, isOfGauge);
        var stiffening = wanted / unloaded.Compliance;
        for (var pass = 0; pass < passes; pass++)
        {
            stiffening *= wanted / specimen.Compliance(FittedInitialCrack(PointsOf(unloadings, stiffening)), isOfGauge);
        }

        return stiffening;
    }

    /// <summary>The constant term of a − J / 2σ_Y on 1, J² and J³, before the peak.</summary>
    private double FittedInitialCrack(UnloadingPoint[] points)
    {
        double Unblunted(UnloadingPoint point) => point.Crack - point.J / (2 * flow);

        var early = points[..(points.Index().MaxBy(each => each.Item.Load).Index + 1)];
        if (early.Length < FewestForFit)
        {
            return points.Take(3).Average(Unblunted);
        }

        var places = early.Column(point => point.J / early[^1].J);
        var fitted = Fit.LinearCombination(places, early.Column(Unblunted), _ => 1, j => j * j, j => j * j * j)[0];

        // Where growth is far from a cubic, the fit may leave the first cracks, which know better.
        var first = ValueRange.Of([.. points.Take(FewestUnloadings).Select(Unblunted)]);
        return Math.Clamp(fitted, first.Min, first.Max);
    }

    /// <summary>No unloading measured the crack there, so it is taken to have gone on growing at its last pace.</summary>
    private UnloadingPoint AtJump(Unloading jump)
    {
        var point = PointsOf([.. unloadings, jump], Stiffening)[^1];
        var (before, last) = (Points[Math.Max(0, Points.Length - 3)], Points[^1]);
        var pace = last.J > before.J ? (last.Crack - before.Crack) / (last.J - before.J) : 0;
        var j = Math.Max(point.J, last.J);
        var grown = (j - last.J) * Math.Max(pace, 1 / (2 * flow));
        return point with { Crack = last.Crack + grown, Extension = last.Extension + grown, J = j };
    }

    /// <summary>J = K² / E′ + J_p, with J_p ← (J_p + η·ΔA_p / (b·B_N))·(1 − γ·δa / b).</summary>
    private UnloadingPoint[] PointsOf(List<Unloading> states, double stiffening)
    {
        var points = new UnloadingPoint[states.Count];
        var plastic = 0.0;
        var before = unloaded;
        var crackBefore = CrackAt(unloaded, stiffening);
        for (var i = 0; i < points.Length; i++)
        {
            var crack = CrackAt(states[i], stiffening);
            var (eta, gamma) = specimen.Factors(crackBefore, isOfGauge);
            var ligament = specimen.Width - crackBefore;
            plastic += eta * ToLoadLine(crack) * PlasticWork(before, states[i]) / (ligament * specimen.NetThickness);
            plastic *= 1 - gamma * (crack - crackBefore) / ligament;

            var elastic = specimen.ElasticJ(states[i].Load, crack);
            points[i] = new(states[i].Opening, states[i].Load, crack, Extension: 0, elastic + Math.Max(0, plastic));
            before = states[i];
            crackBefore = crack;
        }

        return points;
    }

    /// <summary>The work, less the elastic energy that was stored and that the growth released.</summary>
    private static double PlasticWork(Unloading from, Unloading to)
    {
        var stored = 0.5 * (to.Load * to.Load * to.Compliance - from.Load * from.Load * from.Compliance);
        var released = 0.5 * from.Load * to.Load * (to.Compliance - from.Compliance);
        return to.Work - from.Work - stored - released;
    }

    /// <summary>A compact specimen's η is for the load line, which opens less than its front face.</summary>
    private double ToLoadLine(double crack) =>
        isOfGauge && specimen.Shape == StandardShape.Compact
            ? specimen.Compliance(crack, ofGauge: false) / specimen.Compliance(crack, ofGauge: true)
            : 1;

    private double CrackAt(Unloading unloading, double stiffening)
    {
        double Inside(double compliance) =>
            compliance > crackAt.Least && compliance < crackAt.Greatest
                ? crackAt.At(compliance)
                : throw new ArgumentException(
                    Invariant($"In {record.Name}, the unloading at {unloading.Opening:G4} mm has a compliance ")
                        + Invariant($"of {unloading.Compliance:G4} mm/N, ")
                        + "which no crack gives the specimen. Check its modulus and sizes, and the units."
                );

        var uncorrected = Inside(stiffening * unloading.Compliance);
        return fixture is null
            ? uncorrected
            : Inside(stiffening * unloading.Compliance * Turning(fixture, unloading.Opening, (specimen.Width + uncorrected) / 2));
    }

    /// <summary>By how much a compliance has to be raised, for a specimen whose halves have turned about a radius.</summary>
    internal static double Turning(CompactFixture fixture, double opening, double radius)
    {
        var (pin, knife) = (fixture.PinHalfDistance, fixture.KnifeHalfDistance);
        var (sine, cosine) = Math.SinCos(
            Math.Asin((opening / 2 + knife) / double.Hypot(knife, radius)) - Math.Atan(knife / radius)
        );
        return 1 / ((pin / radius * sine - cosine) * (knife / radius * sine - cosine));
    }
}
