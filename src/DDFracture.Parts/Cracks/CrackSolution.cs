namespace DDFracture.Parts;

/// <summary>A part under a unit load, with one crack, by finite elements.</summary>
internal sealed class CrackSolution
{
    public CrackSolution(PartModel model, Contour crack, Resolution resolution)
    {
        Solution = new(PartProblem.Cracked(model, crack, resolution));
        Tip = TouchingTip.Of(Solution);

        // Only faces that turn out to touch need small elements.
        if (Solution.Lift is not null || (Solution.Pushes is not null && !Tip.IsClosed))
        {
            Solution = new(PartProblem.Cracked(model, crack, resolution, facesTouch: true));
            Tip = TouchingTip.Of(Solution);
        }
    }

    public PartSolution Solution { get; }

    public ElementSpace Space => Solution.Space;

    public PlanePoint[] Displacements => Solution.Displacements;

    public double Compliance => Solution.Problem.Opening(Displacements);

    public TipIntegrals Tip { get; }

    public double GaugeOpening() => Solution.Problem.GaugeOpening(Displacements);

    /// <summary>What is kept of it.</summary>
    /// <param name="crack">The crack's length, as it was asked for.</param>
    public CrackSample Sample(double crack) =>
        new(crack, Compliance, GaugeOpening(), Tip)
        {
            Touches = Solution.Pushes is not null,
            Constant = Solution.Constant,
            Lift = Solution.Lift,
        };
}
