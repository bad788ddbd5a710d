namespace DDFracture;

/// <summary>The crack lengths over which a life is summed, with what drives the tip at each.</summary>
internal sealed record GrowthPath(double[] Cracks, TipDrive[] Drives, LifeEnd End)
{
    private const int Cells = 512;

    /// <summary>The path between two crack lengths, through every peak and valley of the unit drive.</summary>
    public static GrowthPath Between(Specimen specimen, Func<double, TipDrive> drive, double from, double to, LifeEnd end)
    {
        var grid = CrackGrid.Graded(specimen, from, to, Cells);
        var drives = Array.ConvertAll(grid, crack => drive(crack));
        var turns = CrackGrid.Turns(crack => drive(crack).Unit, grid, drives.Column(tip => tip.Unit));
        if (turns.Length == 0)
        {
            return new(grid, drives, end);
        }

        var cracks = CrackGrid.Union(grid, turns);
        return new(cracks, Array.ConvertAll(cracks, crack => drive(crack)), end);
    }

    /// <summary>
    /// How the rates end a life; null if they do not. A crack that starts below them is bounded until it enters them. One that
    /// slows down out of them stops there.
    /// </summary>
    public static LifeEnd? EndBy(Coverage coverage, bool hasEntered) =>
        coverage switch
        {
            Coverage.Above => LifeEnd.AboveRates,
            Coverage.Shut => LifeEnd.HeldShut,
            Coverage.Below when hasEntered => LifeEnd.BelowRates,
            _ => null,
        };

    /// <summary>How a path ends that runs as far as the specimen is known.</summary>
    public static LifeEnd AtEndOf(Specimen specimen) =>
        specimen.PathEnd < specimen.Length ? LifeEnd.ComplianceExhausted : LifeEnd.SpecimenSeparated;

    /// <summary>The last crack before the rates end the life, and how they do; null if they never do.</summary>
    public (double Crack, LifeEnd End)? Leaves(BlockRates rates, Func<double, TipDrive> drive)
    {
        var hasEntered = false;
        for (var i = 0; i < Drives.Length; i++)
        {
            var coverage = rates.CoverageOf(Drives[i]);
            if (EndBy(coverage, hasEntered) is { } end)
            {
                bool GoesOn(double crack) => EndBy(rates.CoverageOf(drive(crack)), hasEntered) is null;
                return (i == 0 ? Cracks[0] : Bisect.Threshold(GoesOn, failsAt: Cracks[i], holdsAt: Cracks[i - 1]), end);
            }

            hasEntered |= coverage == Coverage.Inside;
        }

        return null;
    }
}
