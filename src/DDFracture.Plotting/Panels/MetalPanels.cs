namespace DDFracture.Plotting;

/// <summary>Tensile curves, and failure with plasticity.</summary>
internal static class MetalPanels
{
    // The diagram shows K_r up to this, so that the first points of a steep R-curve do not flatten it.
    private const double HighestRatio = 1.5;

    public static Panel Tensile(TensileData tensile)
    {
        if (!tensile.HasCurve)
        {
            throw new ArgumentException("These tensile data are two strengths, and have no curve to draw.", nameof(tensile));
        }

        var (proof, last) = (tensile.Proof, tensile.Points[^1]);
        return new(
            new("Strain (%)"),
            new("Stress (MPa)"),
            [
                new Curve("Curve", Palette.Blue, tensile.Points.Select(point => (100 * point.Strain, point.Stress))),
                new Markers(
                    Invariant($"Proof stress, {proof:G4} MPa"),
                    Palette.Green,
                    [(0.2 + 100 * proof / tensile.Modulus, proof)]
                )
                {
                    Size = 8,
                },
                new Markers(
                    Invariant($"Ultimate strength, {last.Stress:G4} MPa"),
                    Palette.Vermilion,
                    [(100 * last.Strain, last.Stress)]
                )
                {
                    Size = 8,
                },
            ]
        )
        {
            Shows = [tensile],
        };
    }

    /// <summary>
    /// K_r = √(G / J) against L_r. The line is that of the crack at failure, which the path of the failure load touches.
    /// </summary>
    public static Panel Assessment(Strength strength)
    {
        var drive = strength.Drive;
        var body =
            drive.Plasticity
            ?? throw new ArgumentException("The diagram needs tensile data. Use WithTensile on the setup.", nameof(strength));
        (double X, double Y) Place(double load, double crack, double j) =>
            (load / body.YieldLoad(crack), Math.Sqrt(drive.Unyielded.At(Control.Force, load, crack) / j));

        var mostJ = drive.ValidRange?.MostJ ?? double.PositiveInfinity;
        (double X, double Y) Torn(double crack) =>
            Place(strength.Load, crack, Math.Min(mostJ, strength.MeasuredResistance(crack)));

        var loads = Shares.Select(share => share * drive.CollapseLoad(strength.Crack));
        var line = loads.Select(load => Place(load, strength.Crack, drive.At(Control.Force, load, strength.Crack)));
        var path = strength.Path.Select(point => Torn(point.Crack));
        var end = StrengthPanels.End(strength.IsLowerBound, [Torn(strength.Crack)]);
        return Diagram(strength, body.Tensile, line, Invariant($"{strength.Load:G5} N"), path, end);
    }

    /// <summary>The same for a flaw. Its K_r holds any residual K, with what plasticity adds to that.</summary>
    public static Panel Assessment(FlawStrength strength)
    {
        var (flaw, tearing) = (strength.Flaw, strength.Tearing);
        if (tearing is null || flaw.Tensile is not { } tensile)
        {
            throw new ArgumentException("The diagram needs tensile data. Use WithTensile on the flaw.", nameof(strength));
        }

        double Line(double ratio) => 1 / Math.Sqrt(ReferenceStress.Factor(tensile, ratio * tensile.Proof));
        (double X, double Y) Torn(double growth)
        {
            var (ratio, ofToughness) = tearing.Assessed(flaw.Size, growth, strength.Stress);
            return (ratio, ofToughness * Line(ratio));
        }

        var line = Shares.Select(share => share * tensile.Flow / tensile.Proof).Select(ratio => (ratio, Line(ratio)));
        var path = tearing.Growths(flaw.Size).Select(Torn);
        var end = StrengthPanels.End(strength.IsLowerBound, [Torn(strength.Growth)]);
        return Diagram(strength, tensile, line, Invariant($"{strength.Stress:G5} MPa"), path, end);
    }

    /// <summary>The shares of the collapse load at which a line is drawn.</summary>
    private static double[] Shares => MathNet.Numerics.Generate.LinearSpaced(200, 1e-3, 1);

    private static Panel Diagram(
        IDoubted strength,
        TensileData tensile,
        IEnumerable<(double X, double Y)> line,
        string load,
        IEnumerable<(double X, double Y)> path,
        Layer end
    )
    {
        var cutOff = tensile.Flow / tensile.Proof;
        var shown = path.Where(at => at.Y <= HighestRatio && at.X <= HighestRatio * cutOff).ToList();
        Layer[] tearing = shown.Count > 1 ? [new Curve($"Tearing under {load}", Palette.Vermilion, shown)] : [];
        return new(
            new("L_r, load over yield load"),
            new("K_r, √(G / resistance)"),
            [new Curve("Assessment line", Palette.Black, [.. line, (cutOff, 0)]), .. tearing, end]
        )
        {
            Shows = [strength],
        };
    }
}
