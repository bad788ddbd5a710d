namespace DDFracture;

/// <summary>A cracked body of a metal that yields: how its J, its load and its openings go together.</summary>
internal abstract class YieldingBody(Specimen specimen, TensileData tensile)
{
    // A ligament that is over this many times as long as it is thick contracts through its thickness.
    private const double MostSlenderness = 2;

    public Specimen Specimen => specimen;

    public TensileData Tensile => tensile;

    /// <summary>The same body for a crack that starts at some length.</summary>
    public abstract YieldingBody StartingAt(double crack);

    /// <summary>The load at which the body yields through, for each MPa of a stress that does not harden.</summary>
    public abstract double LimitLoad(double crack);

    /// <summary>The load at which the body yields through at the proof stress.</summary>
    public double YieldLoad(double crack) => tensile.Proof * LimitLoad(crack);

    /// <summary>The same at the flow stress.</summary>
    public double CollapseLoad(double crack) => tensile.Flow * LimitLoad(crack);

    /// <summary>The load at which J has a value. It is never above the linear one.</summary>
    public abstract double Load(double crack, double j);

    public virtual double J(double crack, double load) =>
        Rising.Inverse(j => Load(crack, j), load, guess: specimen.EnergyReleaseRate(load, crack));

    /// <summary>J under a load, or a lesser value that is enough.</summary>
    public virtual double JUpTo(double crack, double load, double enough) => Math.Min(enough, J(crack, load));

    public virtual bool HasOpenings => false;

    /// <summary>The opening of the load line and that of the gauge, where J has a value.</summary>
    public virtual (double LoadLine, double Gauge) Openings(double crack, double j) =>
        throw new InvalidOperationException(
            "With tensile data, a handbook specimen gives loads but no displacements. Use Strength, or draw it as a part."
        );

    /// <summary>Throws if a load is beyond those that J was worked out for.</summary>
    public virtual void RequireKnown(double crack, double load) { }

    /// <summary>A chance to work ahead, on all cores, for some cracks and up to a J. It changes no result.</summary>
    public virtual void Prepare(ValueRange cracks, double j) { }

    /// <summary>The doubt of the way that it yields.</summary>
    /// <param name="crack">The crack under the greatest load.</param>
    /// <param name="yieldRatio">That load over the one at which the body yields through.</param>
    /// <param name="collapses">Whether that load is the collapse load.</param>
    public virtual Doubt? DoubtAbout(double crack, double yieldRatio, bool collapses) => null;

    /// <summary>Where it yields through, to end the sentence "It collapses …".</summary>
    public virtual string PlaceOfCollapse(double crack) => "across the ligament";

    /// <summary>What became of plane strain in a body that is too thin for it; null in any other.</summary>
    public string? ThicknessNote(double crack)
    {
        if (!IsSlender(crack))
        {
            return null;
        }

        return IsSlice
            ? "A thickness of 1 mm in plane strain was taken for a slice of a thick part. For a sheet, use plane stress."
            : Invariant($"At {specimen.Thickness:G4} mm the part is under half as thick as its ligament is long, ")
                + "so it yields in plane stress.";
    }

    /// <summary>Whether the body is taken in plane strain, but is too thin to yield so from a crack of some length.</summary>
    protected bool IsThinAt(double crack) => IsSlender(crack) && !IsSlice;

    /// <summary>A thickness of exactly 1 stands for a slice of a thick part.</summary>
    private bool IsSlice => specimen.Thickness == 1;

    /// <summary>A limit load of the user's own is left as it is.</summary>
    private bool IsSlender(double crack) =>
        specimen.Traits is { IsPlaneStrain: true } and ({ Section: not null } or { Yielding: not null })
        && specimen.Length - crack > MostSlenderness * specimen.Thickness;
}
