using MathNet.Numerics.RootFinding;

namespace DDFracture;

/// <summary>
/// One place on a front in a metal that yields, by the reference stress: K_J = (Kp + V·Ks)·√A. Kp is the K of the load and Ks
/// that of a residual stress; neither counts below zero. V is the simplified factor of R6 and BS 7910, as in the open code
/// digitalmodel, and the plastic zone of Ks is that of Sandia's HELPR.
/// </summary>
internal readonly struct YieldingTip
{
    // From this Lr on, yield has washed out what it first added to the residual K.
    private const double RelaxedRatio = 1.05;
    private const double GreatestChi = 5;
    private const double ScanStep = 0.005;
    private const double Accuracy = 1e-12;

    private readonly TensileData tensile;
    private readonly double primary;
    private readonly double secondary;

    /// <param name="tensile">The metal.</param>
    /// <param name="atYield">Kp under the load at which Lr is 1.</param>
    /// <param name="residual">The elastic Ks.</param>
    /// <param name="zoneLength">The length over which its plastic zone counts: 6π·min(a, c), or 2πc for a through crack.</param>
    public YieldingTip(TensileData tensile, double atYield, double residual, double zoneLength)
    {
        this.tensile = tensile;
        primary = Math.Max(0, atYield);
        secondary = residual > 0 ? residual * Math.Sqrt(1 + Math.Pow(residual / tensile.Proof, 2) / zoneLength) : 0;
        Chi = secondary > 0 ? Math.Min(secondary / primary, GreatestChi) : 0;
    }

    /// <summary>χ, which is Ks over Kp at yield.</summary>
    public double Chi { get; init; }

    public ShortCrack ShortCrack { get; init; }

    /// <summary>K_J at an Lr.</summary>
    public double At(double ratio)
    {
        var raised = 1 + 0.2 * ratio + 0.02 * Chi * (1 + 2 * ratio);
        var relaxed = 1 + 2 * Math.Max(0, RelaxedRatio - ratio);
        var elastic = primary * ratio + Math.Min(raised, relaxed) * secondary;
        return elastic * Math.Sqrt(ReferenceStress.Factor(tensile, ratio * tensile.Proof, ShortCrack));
    }

    /// <summary>The least Lr at which K_J reaches a toughness; infinite if it never does.</summary>
    public double CriticalRatio(double toughness)
    {
        if (At(0) >= toughness)
        {
            return 0;
        }

        if (primary + secondary == 0 || double.IsInfinity(toughness))
        {
            return double.PositiveInfinity;
        }

        // K_J can dip while V falls, so that stretch is scanned for the first crossing. Elsewhere K_J only rises.
        var holds = 0.0;
        var next = secondary > 0 ? RatioOfGreatestV : RelaxedRatio;
        while (At(next) < toughness)
        {
            holds = next;
            next = next < RelaxedRatio ? next + ScanStep : 2 * next;
        }

        var tip = this;
        _ = Brent.TryFindRoot(ratio => tip.At(ratio) / toughness - 1, holds, next, Accuracy, maxIterations: 200, out var root);
        return root;
    }

    /// <summary>Where the two lines of V meet.</summary>
    private double RatioOfGreatestV => (2 * RelaxedRatio - 0.02 * Chi) / (2.2 + 0.04 * Chi);
}
