namespace DDFracture.Parts;

/// <summary>The displacements of a linear elastic part under a unit load.</summary>
internal sealed class PartSolution
{
    public PartSolution(PartProblem problem)
    {
        Problem = problem;
        using var system = new LinearSystem(new ElasticForm(Space, Model.Material.Stiffness(0)), problem.Constraints);
        Displacements = system.Solve(problem.Forces);
        if (Model.Residual is { } profile)
        {
            Constant = FaceStress.IntensitiesOf(problem, profile, system.Solve(FaceStress.Forces(problem, profile)));
        }
    }

    public PartProblem Problem { get; }

    public PartModel Model => Problem.Model;

    public ElementSpace Space => Problem.Space;

    public PlanePoint[] Displacements { get; }

    /// <summary>The K of any residual stress, from the same factorisation.</summary>
    public Intensities Constant { get; }
}
