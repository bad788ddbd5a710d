namespace DDFracture;

/// <summary>
/// How far J-R points hold. Past a tenth of a size times the flow stress, or past a quarter of a ligament of growth, J no longer
/// describes the tip by itself. The resistance is then held at its last valid value, for any kind of crack.
/// </summary>
/// <param name="axis">What the points are indexed by.</param>
/// <param name="points">The smoothed points.</param>
/// <param name="test">What they were measured on.</param>
internal sealed class JValidity(CrackAxis axis, PointColumns points, SourceFacts test)
{
    private const double GrowthShare = 0.25;
    private const double SizeShare = 0.1;

    private readonly Polyline line = points.ResistanceLine();

    /// <param name="tensile">The metal.</param>
    /// <param name="crack">Where the crack starts.</param>
    /// <param name="ligament">What the part has ahead of it.</param>
    public ValidRange For(TensileData tensile, double crack, double ligament)
    {
        var tip = axis == CrackAxis.Length ? crack : 0;
        var testLigament = test.Ligament ?? double.PositiveInfinity;
        var shorter = Math.Min(ligament, testLigament);
        var mostGrowth = GrowthShare * shorter;
        var byGrowth = Math.Max(Toughest(tip, tip + mostGrowth), ElasticJ(tensile, shorter));

        var bySizes = SizeShare * tensile.Flow * Math.Min(testLigament, test.Thickness ?? double.PositiveInfinity);
        var byTest = Math.Max(bySizes, ElasticJ(tensile, test.Ligament ?? 0));

        // A small ligament loses constraint, so it starts to tear no sooner than a valid test did.
        var byPart = Math.Max(line.At(tip), SizeShare * tensile.Flow * ligament);
        var mostJ = Math.Min(byGrowth, Math.Min(byTest, byPart));
        return new(mostJ, mostGrowth, growth => line.At(tip + growth), points.Cracks[^1] - tip);
    }

    /// <summary>
    /// The J up to which what is left of a ligament is (4 / π)·(K / proof stress)² long. It is then mostly elastic, and K
    /// describes the tip at any growth and in any sheet.
    /// </summary>
    private static double ElasticJ(TensileData tensile, double ligament) =>
        Math.PI / 4 * (1 - GrowthShare) * ligament * tensile.Proof * tensile.Proof / tensile.Modulus;

    private double Toughest(double from, double to)
    {
        var between = points.Resistances[Bisect.FirstAtOrAbove(points.Cracks, from)..Bisect.FirstAbove(points.Cracks, to)];
        var atEnds = Math.Max(line.At(from), line.At(to));
        return between.Length == 0 ? atEnds : Math.Max(atEnds, between.Max());
    }
}

/// <summary>The part of some J-R points that holds for one crack.</summary>
/// <param name="MostJ">The resistance at the last valid point.</param>
/// <param name="MostGrowth">The growth up to which J holds.</param>
/// <param name="Measured">The resistance against the growth, valid or not.</param>
/// <param name="MeasuredGrowth">How far that is known.</param>
internal sealed record ValidRange(double MostJ, double MostGrowth, Func<double, double> Measured, double MeasuredGrowth)
{
    private const int Steps = 16;

    /// <summary>The mark of a failure load that the points beyond this range would raise; null if they would not.</summary>
    /// <param name="load">The failure load.</param>
    /// <param name="j">J under it.</param>
    /// <param name="growths">From the growth under it to the most that the body has room for.</param>
    /// <param name="carried">The load that the crack bears, after some growth and with some resistance.</param>
    public Doubt? Bound(double load, double j, ValueRange growths, Func<double, double, double> carried)
    {
        var end = Math.Clamp(MeasuredGrowth, growths.Min, growths.Max);
        var shares = MathNet.Numerics.Generate.LinearSpaced(Steps + 1, 0, 1);
        var ahead = shares.Select(share => double.Lerp(growths.Min, end, share * share));
        bool Raises(double growth) =>
            Measured(growth) > MostJ && carried(growth, Measured(growth)) > (1 + ResultDoubt.NotableShare) * load;

        return j >= (1 - ResultDoubt.NotableShare) * MostJ && ahead.Any(Raises)
            ? ResultDoubt.Bound(
                "Plasticity",
                Invariant($"At these sizes J holds only to {MostJ:G4} N/mm and {MostGrowth:G3} mm of growth, ")
                    + "so the resistance was held at that value.",
                new("If it is the test that was too small, use points from a larger one.")
            )
            : null;
    }
}
