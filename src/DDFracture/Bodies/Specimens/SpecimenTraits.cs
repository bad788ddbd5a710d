namespace DDFracture;

/// <summary>The specimens that the standards for metals have formulas for.</summary>
internal enum StandardShape
{
    Compact,
    Bend,
}

/// <summary>
/// All that a specimen may know beyond its compliance; null is what it does not know. The library asks here, and the public
/// members of <see cref="Specimen"/> only show it. A wrapper copies the whole record, and so cannot forget a part.
/// </summary>
internal sealed record SpecimenTraits
{
    public static SpecimenTraits None { get; } = new();

    /// <summary>E along the specimen.</summary>
    public double? Modulus { get; init; }

    /// <summary>E′ in G = K² / E′, for an isotropic material.</summary>
    public double? IntensityModulus { get; init; }

    /// <summary>The gauge's opening over the load, against the crack length.</summary>
    public Func<double, double>? Gauge { get; init; }

    /// <summary>G_II / G against the crack length.</summary>
    public Func<double, double>? ModeMix { get; init; }

    /// <summary>How many crack fronts share the specimen's width: two in a middle-crack panel.</summary>
    public int CrackFronts { get; init; } = 1;

    /// <summary>The section of a panel without its crack, over which a stress is a force.</summary>
    public double? GrossArea { get; init; }

    /// <summary>Whether the crack runs towards a free face, where an equivalent-crack R-curve turns up.</summary>
    public bool HasBackFace { get; init; }

    /// <summary>The crack that the specimen was drawn with.</summary>
    public double? DrawnCrack { get; init; }

    /// <summary>The load at which it yields through, for each MPa, against the crack length.</summary>
    public Func<double, double>? LimitLoad { get; init; }

    /// <summary>A handbook's limit load in plane stress over that in plane strain.</summary>
    public Func<double, double>? PlaneStressShare { get; init; }

    /// <summary>The handbook's section that this limit load is of.</summary>
    public Section? Section { get; init; }

    /// <summary>An estimate of that from the net section. It is too rough to predict with.</summary>
    public Func<double, double>? NetSection { get; init; }

    /// <summary>The limit load, or else its estimate.</summary>
    public Func<double, double>? SectionLoad => LimitLoad ?? NetSection;

    /// <summary>False for a bare table of K, whose width and length only stand in.</summary>
    public bool HasSection { get; init; } = true;

    /// <summary>False if only the slope of the compliance is known.</summary>
    public bool HasCompliance { get; init; } = true;

    /// <summary>How to solve it for its own plasticity, with some tensile data and a listener for the progress.</summary>
    public Func<TensileData, IProgress<double>?, YieldingBody>? Yielding { get; init; }

    /// <summary>A load that is in the specimen itself, such as a residual stress.</summary>
    public ConstantLoad? Constant { get; init; }

    /// <summary>K_I and K_II under a unit load, with their signs.</summary>
    public Func<double, Intensities>? UnitIntensities { get; init; }

    /// <summary>What a reversed load does at a crack length. It may take long, so ask only if a load is reversed.</summary>
    public Func<double, ReversedLoad>? Reversed { get; init; }

    /// <summary>What a newton of its load stands for, if that is no force; a clause for a summary.</summary>
    public string? LoadMeaning { get; init; }

    public bool IsPlaneStrain { get; init; }

    public StandardShape? Standard { get; init; }

    /// <summary>The height of the thinnest arm, in a specimen of two beams.</summary>
    public double? ArmHeight { get; init; }

    /// <summary>Reasons to distrust the compliance.</summary>
    public DoubtList Doubts { get; init; } = DoubtList.None;

    /// <summary>Those of a specimen whose crack only opens.</summary>
    public static SpecimenTraits Opening { get; } = new() { ModeMix = _ => 0 };

    /// <summary>Those of a specimen whose crack only slides.</summary>
    public static SpecimenTraits Sliding { get; } = new() { ModeMix = _ => 1 };

    /// <summary>The same traits in other units.</summary>
    /// <param name="lengthFactor">The new number for a length of 1.</param>
    /// <param name="forceFactor">The new number for a force of 1.</param>
    /// <param name="oldCrack">A crack length in the old units, from one in the new.</param>
    public SpecimenTraits InUnits(double lengthFactor, double forceFactor, Func<double, double> oldCrack) =>
        this with
        {
            Modulus = Modulus * forceFactor / (lengthFactor * lengthFactor),
            IntensityModulus = IntensityModulus * forceFactor / (lengthFactor * lengthFactor),
            Gauge = Gauge is { } gauge ? crack => gauge(oldCrack(crack)) * lengthFactor / forceFactor : null,
            ModeMix = ModeMix is { } mix ? crack => mix(oldCrack(crack)) : null,
            DrawnCrack = DrawnCrack * lengthFactor,
            GrossArea = GrossArea * lengthFactor * lengthFactor,
            LimitLoad = LimitLoad is { } limit ? crack => limit(oldCrack(crack)) * lengthFactor * lengthFactor : null,
            PlaneStressShare = PlaneStressShare is { } share ? crack => share(oldCrack(crack)) : null,
            NetSection = NetSection is { } net ? crack => net(oldCrack(crack)) * lengthFactor * lengthFactor : null,
            Yielding = lengthFactor == 1 && forceFactor == 1 ? Yielding : null,
            ArmHeight = ArmHeight * lengthFactor,
            UnitIntensities = lengthFactor == 1 && forceFactor == 1 ? UnitIntensities : null,
            Reversed = lengthFactor == 1 && forceFactor == 1 ? Reversed : null,
        };
}
