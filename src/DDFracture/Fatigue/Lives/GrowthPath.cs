namespace DDFracture;

/// <summary>Why a life ended.</summary>
public enum LifeEnd
{
    /// <summary>The crack reached the length that was asked for.</summary>
    FinalCrack,

    /// <summary>The greatest load breaks the part, by the static resistance data.</summary>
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
    private const int ScannedCracks = 48;

    /// <summary>From the initial crack to whatever ends the life first.</summary>
    public static (GrowthPath Path, IDoubted? Doubts) Find(
        Setup setup,
        RateAxis axis,
        Cycling cycling,
        BlockRates rates,
        double? finalCrack,
        ResistanceData? resistance
    )
    {
        var (specimen, start) = (setup.Specimen, setup.InitialCrack);
        var (end, reason) =
            finalCrack <= specimen.PathEnd
                ? (finalCrack.Value, LifeEnd.FinalCrack)
                : (
                    specimen.PathEnd,
                    specimen.PathEnd < specimen.Length ? LifeEnd.ComplianceExhausted : LifeEnd.SpecimenSeparated
                );

        double Drive(double crack) => axis.LogDrive(specimen, cycling.UnitForce(setup, crack), crack);
        var cracks = Stations(specimen, start, end, Cells);
        var drives = cracks.Column(Drive);

        // A crack that starts below the data is bounded until it enters them. One that slows down out of them stops there.
        var entered = Array.FindIndex(drives, drive => drive >= rates.Bottom);
        var outside = Enumerable
            .Range(0, drives.Length)
            .FirstOrDefault(i => drives[i] > rates.Top || (entered >= 0 && i > entered && drives[i] < rates.Bottom), -1);
        if (outside >= 0)
        {
            reason = drives[outside] > rates.Top ? LifeEnd.AboveRates : LifeEnd.BelowRates;
            end =
                outside == 0
                    ? start
                    : Bisect.Threshold(
                        crack => Drive(crack) is var drive && drive <= rates.Top && drive >= rates.Bottom,
                        cracks[outside],
                        cracks[outside - 1]
                    );
        }

        IDoubted? warnings = null;
        if (resistance is not null)
        {
            (var broken, warnings) = Fracture(setup, cycling, resistance, end);
            (end, reason) = broken is { } crack ? (crack, LifeEnd.Fracture) : (end, reason);
        }

        cracks = end == cracks[^1] ? cracks : Stations(specimen, start, end, Cells);
        return (new(cracks, cracks.Column(Drive), reason), warnings);
    }

    /// <summary>Even in ln(a / (L − a)), in which the drive's logarithm is nearly straight, with the specimen's kinks.</summary>
    public static double[] Stations(Specimen specimen, double from, double to, int cells)
    {
        var scale = new CrackScale(Math.Max(specimen.Length, 1.02 * to));
        var places = MathNet.Numerics.Generate.LinearSpaced(cells + 1, scale.PlaceOf(from), scale.PlaceOf(to));
        var inner = places[1..^1].Select(scale.CrackAt);
        return
        [
            .. inner.Concat(specimen.Kinks).Where(crack => crack > from && crack < to).Append(from).Append(to).Distinct().Order(),
        ];
    }

    /// <summary>The shortest crack that nothing arrests under the greatest load, with the doubts of that.</summary>
    private static (double? Crack, IDoubted? Doubts) Fracture(
        Setup setup,
        Cycling cycling,
        ResistanceData resistance,
        double end
    )
    {
        var (solver, peak) = (new FirstArrestSolver(resistance, window: null), cycling.Cycles.Max(cycle => cycle.Max));
        bool Breaks(double crack)
        {
            var (path, level) = (solver.PathIn(setup.WithInitialCrack(crack)), peak * cycling.Scale(crack));
            return path.Stations(crack)
                .All(station =>
                    (cycling.IsDisplacement ? path.CriticalDisplacement(station) : path.CriticalLoad(station)) < level
                );
        }

        var last = Math.Max(setup.InitialCrack, Math.Min(end, double.Lerp(setup.InitialCrack, setup.Specimen.PathEnd, 1 - 1e-9)));
        var cracks = Stations(setup.Specimen, setup.InitialCrack, last, ScannedCracks);
        var first = Array.FindIndex(cracks, Breaks);
        double? broken =
            first < 0 ? null
            : first == 0 ? cracks[0]
            : Bisect.Threshold(Breaks, cracks[first - 1], cracks[first]);
        return (
            broken,
            broken is not { } at ? null
            : solver.PathIn(setup.WithInitialCrack(at)).End >= at ? Strength.Of(setup.WithInitialCrack(at), resistance)
            : DoubtList.None.And(DataDoubt.DataBehindCrack.Raise(Invariant($"The resistance data end before a crack of {at:G5} mm, which was taken for fracture, so the life may be longer.")))
        );
    }
}
