namespace DDFracture;

/// <summary>Griffith's criterion on a known resistance law.</summary>
internal sealed class LocalReferenceSolver(Material material) : Solver("Local reference")
{
    public Material Material { get; } = material;

    public override Stepper Prepare(Setup setup) => new ArrestStepper(this, CrackPath.Through(Material, setup));
}
