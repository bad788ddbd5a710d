namespace DDFracture.Parts;

/// <summary>The displacements of a linear elastic part under a unit load.</summary>
internal sealed class PartSolution
{
    public PartSolution(PartProblem problem)
    {
        Problem = problem;
        using var system = new LinearSystem(new ElasticForm(Space, Model.Material.Stiffness(0)), problem.Constraints);
        Displacements = system.Solve(problem.Forces);
    }

    public PartProblem Problem { get; }

    public PartModel Model => Problem.Model;

    public ElementSpace Space => Problem.Space;

    public PlanePoint[] Displacements { get; }
}
