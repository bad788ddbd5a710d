namespace DDFracture.Parts;

/// <summary>
/// Paths that a crack may take, as one: after any growth, the worst of them counts. No strength or life under a force is then
/// above that of any path. Cracks are measured as on the first path.
/// </summary>
internal sealed class PathFork
{
    private readonly PartSpecimen[] paths;
    private readonly Specimen envelope;

    public PathFork(PartSpecimen[] paths)
    {
        this.paths = paths;
        var first = paths[0];
        Length = paths.Min(path => path.Length - Offset(path));
        MaxCrack = paths.Min(path => path.MaxCrack - Offset(path));

        // The compliance is the integral of the highest G, so that the two still come from one energy.
        var anchor = (first.MinCrack, first.IntensityModulus * first.Compliance(first.MinCrack));
        double Intensity(double crack) => AtWorst(crack, (path, own) => path.StressIntensity(1, own));
        var shape = new IntensityShape(Intensity, first.Width, Length, first.MinCrack, MaxCrack, anchor);
        envelope = new IntensitySpecimen(shape, first.IntensityModulus);
    }

    /// <summary>Where the shortest path ends.</summary>
    public double Length { get; }

    public double MaxCrack { get; }

    public double Compliance(double crack) => envelope.Compliance(crack);

    /// <summary>Something of the path with the highest G, at its own crack length.</summary>
    public T AtWorst<T>(double crack, Func<PartSpecimen, double, T> value)
    {
        var worst = paths.MaxBy(path => path.ComplianceSlope(Own(path, crack)))!;
        return value(worst, Own(worst, crack));
    }

    public double NetSection(double crack) => paths.Min(path => path.Traits.NetSection!(Own(path, crack)));

    public YieldingBody Yielding(Specimen specimen, TensileData tensile, IProgress<double>? progress) =>
        new Yielded(this, specimen, tensile, Array.ConvertAll(paths, path => path.Traits.Yielding!(tensile, progress)));

    /// <summary>A notch that was moved may be a little longer or shorter.</summary>
    private double Offset(PartSpecimen path) => path.Part.InitialCrack - paths[0].Part.InitialCrack;

    private double Own(PartSpecimen path, double crack) => Math.Clamp(crack + Offset(path), path.MinCrack, path.MaxCrack);

    /// <summary>The path with the least load counts.</summary>
    private sealed class Yielded(PathFork fork, Specimen specimen, TensileData tensile, YieldingBody[] bodies)
        : YieldingBody(specimen, tensile)
    {
        public override bool HasOpenings => true;

        public override YieldingBody StartingAt(double crack) =>
            new Yielded(fork, Specimen, Tensile, Array.ConvertAll(bodies, body => body.StartingAt(Own(body, crack))));

        public override double LimitLoad(double crack) => bodies.Min(body => body.LimitLoad(Own(body, crack)));

        public override double Load(double crack, double j) => bodies.Min(body => body.Load(Own(body, crack), j));

        public override double JUpTo(double crack, double load, double enough) =>
            bodies.Max(body => body.JUpTo(Own(body, crack), load, enough));

        public override (double LoadLine, double Gauge) Openings(double crack, double j)
        {
            var weakest = bodies.MinBy(body => body.Load(Own(body, crack), j))!;
            return weakest.Openings(Own(weakest, crack), j);
        }

        public override void RequireKnown(double crack, double load) =>
            Softest(crack).RequireKnown(Own(Softest(crack), crack), load);

        public override string PlaceOfCollapse(double crack) => Softest(crack).PlaceOfCollapse(Own(Softest(crack), crack));

        public override Doubt? DoubtAbout(double crack, double yieldRatio, bool collapses) =>
            Softest(crack).DoubtAbout(Own(Softest(crack), crack), yieldRatio, collapses);

        private YieldingBody Softest(double crack) => bodies.MinBy(body => body.LimitLoad(Own(body, crack)))!;

        private double Own(YieldingBody body, double crack) => fork.Own((PartSpecimen)body.Specimen, crack);
    }
}
