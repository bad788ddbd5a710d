namespace DDFracture.Parts;

/// <summary>
/// Settles what a part's description leaves open, for the worse: whether a support is a clamp, a hinge or a roller, whether bolts
/// flex, and which lip of the crack a clamp or a grip holds.
/// </summary>
internal static class WorstHold
{
    /// <summary>A support stays a clamp unless a looser one raises K by more than this share.</summary>
    public const double Notable = 0.01;

    // A support's own stress reaches as far as it is wide, and at most this share of the part's size.
    private const double SupportZone = 0.03;

    public static Remedy Remedy { get; } =
        new(
            "Say how the part is held.",
            InScript: "In place of WithSupport, use WithClamp, WithHinge, WithRoller or WithSymmetry. "
                + "In place of WithBolt, give each bolt's share with WithPinLoad."
        );

    /// <summary>The part as it has the greatest K at its first tip or, without a crack, the greatest stress.</summary>
    public static PartModel Of(PartModel model)
    {
        List<(string? Looser, PartModel Model)> ways =
        [
            .. model.WithOneLip().Select(each => ((string?)null, each)),
            .. model.WithLooserSupports().SelectMany(way => way.Model.WithOneLip(), (way, each) => (way.Name, each)),
        ];
        if (ways.Count == 1)
        {
            return model;
        }

        var values = InParallel.Map(ways, way => Severity(way.Model));
        var indices = Enumerable.Range(0, ways.Count);
        var clamped = indices.Where(way => ways[way].Looser is null).MaxBy(way => values[way]);
        var worst = indices.MaxBy(way => values[way]);
        var (looser, taken) = ways[values[worst] > (1 + Notable) * values[clamped] ? worst : clamped];
        var bound = looser is null
            ? null
            : ResultDoubt.Bound(
                "Part",
                $"How stiffly it is held is not known. Its supports were taken as {looser}, "
                    + $"which give the greater {(model.HasCrack ? "K" : "stress")}.",
                Remedy
            );
        var note = taken.HeldLip == Lip.Both
            ? null
            : $"A clamp or a grip spans the mouth at {model.Crack.At(0)}. It holds only the lip that gives the greater K.";
        PartModel[] rivals = [.. ways.Select(way => way.Model).Where(other => other != taken)];
        return taken.Chosen(rivals, taken.Doubts.And(bound).Noting(note));
    }

    /// <summary>G of a unit load, on the coarsest mesh; zero if the load closes the crack.</summary>
    public static double ReleaseRate(PartModel model, Contour crack) =>
        new CrackSolution(model, crack, Resolution.Ladder[0]).Tip is { IsClosed: false } tip ? Math.Max(0, tip.ReleaseRate) : 0;

    private static double Severity(PartModel model) =>
        model.HasCrack ? Math.Sqrt(ReleaseRate(model, model.Crack)) : StressAwayFromSupports(model);

    /// <summary>Right at a support the stress belongs to its idealisation, and may have no finite value.</summary>
    private static double StressAwayFromSupports(PartModel model)
    {
        var solution = new PartSolution(PartProblem.Uncracked(model, Resolution.Ladder[0]));
        var (space, region, law) = (solution.Space, model.Region, model.Material.Stiffness(0));
        bool IsBeside(Patch patch, PlanePoint point) =>
            patch.Ends.Any(end => region.At(end).DistanceTo(point) < Math.Min(patch.Width, SupportZone * region.Size));

        var supports = model.Supports.Where(support => support.Grasp is Grasp.Clamped or Grasp.Mean).ToList();
        var stresses =
            from edge in space.Mesh.Edges
            from gauss in space.Shape.Line
            let sample = space.Shape.At(space.Shape.OnSide(edge.Side, gauss.Place))
            let point = space.Interpolate(space.Places, edge.Triangle, sample)
            where !supports.Exists(support => support.Patch.Holds(edge) || IsBeside(support.Patch, point))
            select law.Of(space.GradientOf(solution.Displacements, edge.Triangle, sample)).Principal;
        return stresses.Append(0).Max();
    }
}
