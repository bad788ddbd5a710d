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

    /// <summary>A constant load keeps the crack shut under every cycle, so it grows no further.</summary>
    HeldShut,

    /// <summary>A flaw reached the far face, and there is no formula for the through crack that it becomes.</summary>
    BreakThrough,
}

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
