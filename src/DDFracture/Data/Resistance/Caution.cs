namespace DDFracture;

/// <summary>The ways in which a resistance is kept on the safe side where its points leave it open.</summary>
[Flags]
internal enum Caution
{
    None = 0,

    /// <summary>Weak points that smoothing would erase are kept.</summary>
    WeakPoints = 1,

    /// <summary>Tough points that stand out are not relied on.</summary>
    ToughPoints = 2,

    /// <summary>A test of another ligament is held where its back face may start to raise it.</summary>
    BackFace = 4,

    /// <summary>A test that ends early is carried on no higher than was measured.</summary>
    CarriedOn = 8,

    /// <summary>A stretch without points has the lower of its two ends.</summary>
    Gaps = 16,

    /// <summary>What noise adds to a highest load is taken off.</summary>
    Noise = 32,

    /// <summary>Before late data, the resistance rises from zero.</summary>
    LateStart = 64,

    /// <summary>Data by crack length are also read as an R-curve that starts at the crack.</summary>
    Placement = 128,

    /// <summary>Those that change each test's curve by itself.</summary>
    OfEachTest = WeakPoints | ToughPoints | BackFace,

    All = OfEachTest | CarriedOn | Gaps | Noise | LateStart | Placement,
}

/// <summary>A place where a caution has lowered a resistance.</summary>
/// <param name="Caution">Which one.</param>
/// <param name="Place">Where it did so most, on the data's axis.</param>
/// <param name="Used">The resistance that stands in there.</param>
/// <param name="Replaced">The one that it stands in for.</param>
/// <param name="Source">The test; empty if it is about all of them.</param>
internal sealed record Lowering(Caution Caution, double Place, double Used, double Replaced, string Source = "")
{
    /// <summary>The same for a resistance, whose root a load goes as.</summary>
    public const double NotableResistance = 2 * ResultDoubt.NotableShare;

    public string Finding => $"{Words.Cause} " + Invariant($"At {Place:G4} mm, {Used:G3} N/mm stands in for {Replaced:G3}.");

    /// <summary>The mark of a result that rests on it.</summary>
    public Doubt Bound => ResultDoubt.Bound(Source == "" ? "Data" : Source, Finding, Words.Remedy);

    private (string Cause, Remedy Remedy) Words =>
        Caution switch
        {
            Caution.WeakPoints => (
                "Weak points that smoothing would erase were kept.",
                new("If they are stray values, remove them.", InScript: "Use Where.")
            ),
            Caution.ToughPoints => (
                "Tough points that stand out from their neighbours were not relied on.",
                new("Check whether they are real.", InScript: "If they are, use window: 1, or Smoothed(window: 1).")
            ),
            Caution.BackFace => (
                "The test had another ligament, and its R-curve may rise for its back face, so it was held at the test's peak.",
                new("Test a size nearer to the part's.", InScript: "Or choose the empirical rule of the test's DataFor(setup).")
            ),
            Caution.CarriedOn => (
                "Tests that end early were carried on no higher than was measured.",
                new("Add a test that reaches further.")
            ),
            Caution.Gaps => (
                "A stretch without points has the lower of its two ends.",
                new("Add a test whose crack grows stably through that stretch.")
            ),
            Caution.Noise => (
                "The points are few and noisy, and a highest load picks out those that are high by chance, so they were lowered.",
                new("Measure more points or more tests, or smooth more.", InScript: "Give a wider window.")
            ),
            Caution.LateStart => (
                "The data start ahead of the crack, so the resistance was taken to rise from zero to their first point.",
                new("Give data from the onset of growth.", InScript: "A reduction does that without minGrowth.")
            ),
            _ => (
                "The data are by crack length and start behind the crack. They were also read as an R-curve that starts at it.",
                new(
                    "Say whether they are another specimen's R-curve, or belong to their places.",
                    InScript: "Use ToExtension(initialCrack) or a template's option --initial-crack, or else ToLength(0)."
                )
            ),
        };

    /// <summary>Where one curve lies furthest below another; null if it is nowhere notably below it.</summary>
    public static Lowering? Between(Caution caution, PointColumns replaced, PointColumns used, string source = "")
    {
        if (ReferenceEquals(replaced, used))
        {
            return null;
        }

        var (line, cursor) = (replaced.ResistanceLine(), 0);
        var before = used.Cracks.Column(place => line.At(place, ref cursor));
        double Kept(int row) => before[row] > 0 ? used.Resistances[row] / before[row] : 1;

        var worst = Enumerable.Range(0, before.Length).MinBy(Kept);
        return Kept(worst) < 1 - NotableResistance
            ? new(caution, used.Cracks[worst], used.Resistances[worst], before[worst], source)
            : null;
    }
}
