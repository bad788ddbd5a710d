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

        var cutOff = body.Tensile.Flow / body.Tensile.Proof;
        var loads = MathNet
            .Numerics.Generate.LinearSpaced(200, 1e-3, 1)
            .Select(share => share * drive.CollapseLoad(strength.Crack));
        var line = loads.Select(load => Place(load, strength.Crack, drive.At(Control.Force, load, strength.Crack)));
        var path = strength
            .Path.Select(point => (point.Crack, At: Place(strength.Load, point.Crack, strength.MeasuredResistance(point.Crack))))
            .ToList();
        return new(
            new("L_r, load over yield load"),
            new("K_r, √(G / resistance)"),
            [
                new Curve("Assessment line", Palette.Black, [.. line, (cutOff, 0)]),
                new Curve(
                    Invariant($"Tearing under {strength.Load:G5} N"),
                    Palette.Vermilion,
                    path.Select(point => point.At).Where(at => at.Y <= HighestRatio && at.X <= HighestRatio * cutOff)
                ),
                StrengthPanels.End(strength.IsLowerBound, [path.Find(point => point.Crack == strength.Crack).At]),
            ]
        )
        {
            Shows = [strength],
        };
    }
}
