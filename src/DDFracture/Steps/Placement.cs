using MathNet.Numerics;

namespace DDFracture;

/// <summary>Puts resistance points, which may go by crack length or by extension, on the path of a setup's crack.</summary>
internal static class Placement
{
    // The paper's solvers land only on points, so they get a plain toughness at this many, as the paper's reference does.
    private const int PointsOfToughness = 1000;

    /// <summary>The crack length at which the data's axis has its zero.</summary>
    public static double OriginIn(this ResistanceData data, Setup setup) =>
        data.Axis == CrackAxis.Length ? 0 : setup.InitialCrack;

    /// <summary>Where the initial crack's tip is on the data's axis.</summary>
    public static double TipIn(this ResistanceData data, Setup setup) => setup.InitialCrack - data.OriginIn(setup);

    /// <summary>The data by crack length in a setup, whichever axis they have.</summary>
    public static ResistanceData PlacedIn(this ResistanceData data, Setup setup) =>
        data.Axis == CrackAxis.Length ? data
        : data.MinCrack >= -setup.InitialCrack ? data.ToLength(setup.InitialCrack)
        : data.Where(point => point.Crack >= -setup.InitialCrack).ToLength(setup.InitialCrack);

    /// <summary>The data by crack length, with points all along the path in place of a plain toughness.</summary>
    public static ResistanceData AsPointsIn(this ResistanceData data, Setup setup)
    {
        var placed = data.PlacedIn(setup);
        if (!data.IsEndless)
        {
            return placed;
        }

        var cracks = Generate.LinearSpaced(PointsOfToughness, setup.InitialCrack, setup.Specimen.Length);
        var line = Replicates.Median(placed.Curves(window: null)).ResistanceLine();
        return new(CrackAxis.Length, new(cracks, cracks.Column(line.At), Energies: null, Sources: null), data.CarriedDoubts);
    }
}
