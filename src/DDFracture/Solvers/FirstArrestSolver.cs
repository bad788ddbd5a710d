namespace DDFracture;

/// <summary>Griffith's criterion on straight lines through smoothed data.</summary>
internal sealed class FirstArrestSolver(ResistanceData data, int? window) : Solver("First arrest")
{
    private const double NotableShift = 0.2;

    private readonly int? window = MedianSmoothing.Checked(window);

    /// <summary>Those to apply. A test that is replayed from its own data needs none.</summary>
    public Caution Cautions { get; init; } = Caution.All;

    public ResistanceCurve CurveIn(Setup setup) => ResistanceCurve.ForRun(data, setup, window, Cautions);

    public override Stepper Prepare(Setup setup) => Prepare(setup, CurveIn(setup));

    /// <summary>The step function on a curve that was derived from the solver's own.</summary>
    public Stepper Prepare(Setup setup, ResistanceCurve curve)
    {
        var path = PathOn(curve, setup);
        if (path.FirstMeasured is null || curve.MissesOnset(setup.InitialCrack))
        {
            return new Steps(this, curve, path);
        }

        // Over a short lead the first resistance gives the truer run, as long as the peak does not rest on it.
        var level = curve.Without(Caution.LateStart);
        var levelPath = PathOn(level, setup);
        var raisesPeak = HighestLoad(levelPath) > (1 + ResultDoubt.NotableShare) * HighestLoad(path);
        return raisesPeak ? new Steps(this, curve, path) : new Steps(this, level, levelPath);
    }

    private static double HighestLoad(CrackPath path) => path.CriticalLoad(path.CrackAtHighestLoad());

    /// <summary>The path on the reading under which the crack carries least.</summary>
    private static CrackPath PathOn(ResistanceCurve curve, Setup setup)
    {
        var used = setup.ForCracks(curve.HasEquivalentCracks, curve.Validity);
        var readings = curve.Ahead(setup.InitialCrack);
        var paths = readings.Select(ahead => CrackPath.Through(ahead, used, Control.Displacement)).ToList();
        return paths is [var only] ? only : paths.MinBy(HighestLoad)!;
    }

    private sealed class Steps(FirstArrestSolver solver, ResistanceCurve curve, CrackPath path) : ArrestStepper(solver, path)
    {
        public override IReadOnlyList<string> Notes =>
            [
                .. DataCoverage.Notes(curve.Data, Setup, Path.FirstMeasured is null ? StandIn.FirstResistance : StandIn.Rise),
                .. curve.Data.MinCrack >= curve.Data.TipIn(Setup) ? ShiftedStart() : [],
            ];

        internal override ResistanceData Given => curve.Data;

        internal override DoubtList BoundsOn(History run)
        {
            // First arrest does not depend on the steps, so one is enough.
            double PeakOn(ResistanceCurve other)
            {
                var rerun = solver.Prepare(Setup, other).Resume(run.States[0], Loading.From([run.GreatestDisplacement]));
                return rerun.IsCutShort && !run.IsCutShort ? double.PositiveInfinity : rerun.PeakLoad;
            }

            bool IsHeldOnTheWay(Lowering each) =>
                each.Caution == Caution.BackFace
                && run.ReachedCrack - Setup.InitialCrack > curve.Data.FactsOf(each.Source).GrowthFreeOfBackFace;

            // A curve that is held after the peak leaves the peak as it is, but lowers the loads that follow.
            var bounds = DoubtList.None.And(curve.Bounds(Setup.InitialCrack, run.PeakLoad, PeakOn));
            var held = curve.LoweringsFor(Setup.InitialCrack).FirstOrDefault(IsHeldOnTheWay);
            return bounds.HasBound ? bounds : bounds.Noting(held?.Finding);
        }

        /// <summary>The first point sets the onset, and a lone initiation value looks just like an outlier.</summary>
        private string[] ShiftedStart()
        {
            var (measured, used) = (curve.Data.Columns.Resistances[0], curve.Points.Resistances[0]);
            return curve.Data.Sources.Count == 1 && Math.Abs(used - measured) > NotableShift * measured
                ?
                [
                    Invariant($"Smoothing moved the first resistance from {measured:G3} to {used:G3} N/mm. ")
                        + "If that point is real, use window: 1.",
                ]
                : [];
        }
    }
}
