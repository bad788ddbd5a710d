namespace DDFracture;

/// <summary>Griffith's criterion on straight lines through smoothed data.</summary>
internal sealed class FirstArrestSolver : Solver
{
    private const double NotableShift = 0.2;

    public FirstArrestSolver(ResistanceData data, int? window)
        : base("First arrest")
    {
        Data = data;
        HasEquivalentCracks = data.CrackKind == CrackKind.Equivalent;
        Tested = data.SharedFacts;
        Curves = data.Curves(window);
        Smoothed = new(data.Axis, Replicates.Median(Curves));
        Noise = new(data, Smoothed.Columns, window);
    }

    public CurveNoise Noise { get; }

    public ResistanceData Data { get; }

    /// <summary>Each test's smoothed curve, in the order of the sources.</summary>
    public PointColumns[] Curves { get; }

    public ResistanceData Smoothed { get; }

    /// <summary>
    /// Whether the cracks are equivalent ones. Points that were derived from other data are told that of those.
    /// </summary>
    public bool HasEquivalentCracks { get; init; }

    /// <summary>How far the points hold as J; null for equivalent cracks.</summary>
    public JValidity? Validity => HasEquivalentCracks ? null : new(Smoothed, Tested);

    private SourceFacts Tested { get; init; }

    /// <summary>The same solver on points that were derived from its own, and need no smoothing.</summary>
    public FirstArrestSolver On(PointColumns derived) =>
        new(new(Data.Axis, derived), window: 1) { HasEquivalentCracks = HasEquivalentCracks, Tested = Tested };

    public override Stepper Prepare(Setup setup) => new Steps(this, setup);

    public CrackPath PathIn(Setup setup, Control control) =>
        CrackPath.Through(Smoothed, setup.ForCracks(HasEquivalentCracks, Validity), control, Noise);

    public IEnumerable<Doubt?> DoubtsAbout(Reach reach) =>
        DataCoverage.Doubts(Data, reach).Concat(new SmoothingDoubts(this, reach).All());

    /// <summary>The first point sets the onset, and a lone initiation value looks just like an outlier.</summary>
    private string[] ShiftedStart()
    {
        var (measured, used) = (Data.Columns.Resistances[0], Smoothed.Columns.Resistances[0]);
        return Data.Sources.Count == 1 && Math.Abs(used - measured) > NotableShift * measured
            ?
            [
                Invariant($"Smoothing moved the first resistance from {measured:G3} to {used:G3} N/mm. ")
                    + "If that point is real, use window: 1.",
            ]
            : [];
    }

    private sealed class Steps(FirstArrestSolver solver, Setup setup)
        : ArrestStepper(solver, solver.PathIn(setup, Control.Displacement))
    {
        public override IReadOnlyList<string> Notes =>
            [
                .. DataCoverage.Notes(solver.Data, Setup),
                .. solver.Data.MinCrack >= solver.Data.TipIn(Setup) ? solver.ShiftedStart() : [],
            ];

        internal override ResistanceData Given => solver.Data;

        internal override IEnumerable<Doubt?> DoubtsAbout(Reach reach) => solver.DoubtsAbout(reach);
    }
}
