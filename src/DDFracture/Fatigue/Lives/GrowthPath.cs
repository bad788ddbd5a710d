namespace DDFracture;

/// <summary>Why a life ended.</summary>
public enum LifeEnd
{
    /// <summary>The crack reached the length that was asked for.</summary>
    FinalCrack,

    /// <summary>The greatest load makes the crack run, by the static resistance data.</summary>
    Fracture,

    /// <summary>The crack reached the specimen's end.</summary>
    SpecimenSeparated,

    /// <summary>The drive rose above the rate data.</summary>
    AboveRates,

    /// <summary>The drive fell below the rate data.</summary>
    BelowRates,

    /// <summary>The specimen's table or formula ends.</summary>
    ComplianceExhausted,
}

/// <summary>The crack lengths over which a life is summed, with the logarithm of the unit drive at each.</summary>
internal sealed record GrowthPath(double[] Cracks, double[] Drives, LifeEnd End)
{
    private const int Cells = 512;

    /// <summary>The path between two crack lengths, through every peak and valley of the drive.</summary>
    public static GrowthPath Between(Specimen specimen, Func<double, double> drive, double from, double to, LifeEnd end)
    {
        var grid = CrackGrid.Graded(specimen, from, to, Cells);
        var drives = grid.Column(drive);
        var turns = CrackGrid.Turns(drive, grid, drives);
        if (turns.Length == 0)
        {
            return new(grid, drives, end);
        }

        var cracks = CrackGrid.Union(grid, turns);
        return new(cracks, cracks.Column(drive), end);
    }

    /// <summary>How a path ends that runs as far as the specimen is known.</summary>
    public static LifeEnd AtEndOf(Specimen specimen) =>
        specimen.PathEnd < specimen.Length ? LifeEnd.ComplianceExhausted : LifeEnd.SpecimenSeparated;

    /// <summary>
    /// Where the drive leaves a range, and to which side; null if it never does. A crack that starts below the range is bounded
    /// until it enters it. One that slows down out of it stops there.
    /// </summary>
    public (double Crack, LifeEnd End)? Leaves(ValueRange known, Func<double, double> drive)
    {
        var hasEntered = false;
        for (var i = 0; i < Drives.Length; i++)
        {
            if (Drives[i] > known.Max || (hasEntered && Drives[i] < known.Min))
            {
                var isAbove = Drives[i] > known.Max;
                bool IsInside(double crack) => isAbove ? drive(crack) <= known.Max : drive(crack) >= known.Min;

                var last = i == 0 ? Cracks[0] : Bisect.Threshold(IsInside, failsAt: Cracks[i], holdsAt: Cracks[i - 1]);
                return (last, isAbove ? LifeEnd.AboveRates : LifeEnd.BelowRates);
            }

            hasEntered |= Drives[i] >= known.Min;
        }

        return null;
    }
}
