namespace DDFracture;

/// <summary>
/// The sizes that a flaw passes, each axis growing by the rates at its own tip. Either may stand still, so the course is ln(a·c),
/// which is followed in even steps by the midpoint rule. It ends where the formulas do, and the flaw then counts as through.
/// </summary>
internal sealed class FlawPath
{
    // A block of many kinds of cycle takes the longer step, whose error is still under that of taking its cycles together.
    private const double FineStep = 0.01;
    private const double CoarseStep = 0.04;
    private const int FewKinds = 50;

    // A search from this number to the next ends at a sensible accuracy.
    private const double SearchStart = 1 << 24;

    private readonly Flaw flaw;
    private readonly BlockRates rates;
    private readonly double lastDepth;
    private readonly Func<FlawFront, bool> breaks;
    private readonly List<Node> nodes = [];
    private bool hasEntered;

    /// <param name="flaw">The flaw.</param>
    /// <param name="rates">What a block does at a tip.</param>
    /// <param name="finalDepth">The depth at which to stop, if any.</param>
    /// <param name="breaks">Whether a front breaks under the greatest load.</param>
    public FlawPath(Flaw flaw, BlockRates rates, double? finalDepth, Func<FlawFront, bool> breaks)
    {
        this.flaw = flaw;
        this.rates = rates;
        this.breaks = breaks;
        var wanted = finalDepth ?? flaw.Formula.Thickness;
        lastDepth = Math.Min(wanted, FlawFormula.DeepestShare * flaw.Formula.Thickness);
        var end = Follow();
        JumpsTo = end == LifeEnd.FinalCrack && wanted > nodes[^1].Size.Depth ? wanted : null;
        End = end == LifeEnd.FinalCrack && finalDepth is null ? LifeEnd.BreakThrough : end;
    }

    public LifeEnd End { get; }

    private double Step => rates.KindCount > FewKinds ? CoarseStep : FineStep;

    public IReadOnlyList<CrackSize> Sizes => nodes.View(node => node.Size);

    /// <summary>The depth that it is taken to reach at once from its last size; null if it ends there.</summary>
    public double? JumpsTo { get; }

    /// <summary>Its length at the far face, if its shape goes on changing as it last did.</summary>
    public double LengthAtFarFace
    {
        get
        {
            var (size, share) = (nodes[^1].Size, nodes[^1].ShareOfDepth ?? 1);
            return size.Length * Math.Pow(flaw.Formula.Thickness / size.Depth, (1 - share) / share);
        }
    }

    /// <summary>About how many blocks its jump would really take.</summary>
    public double BlocksSkipped =>
        JumpsTo is { } depth ? Math.Log(depth / nodes[^1].Size.Depth) * nodes[^1].Size.Depth / nodes[^1].Deepest.Growth : 0;

    public LifeSum Sum(Cycling cycling)
    {
        TipCourse Course(Func<FlawFront, TipDrive> tip, Func<CrackSize, double> size, Func<Node, BlockGrowth> block) =>
            new([.. nodes.Select(node => tip(node.Front))], nodes.Column(node => 1 / size(node.Size)))
            {
                Blocks = [.. nodes.Select(block)],
            };

        var sum = LifeIntegral.Of(
            cycling,
            rates,
            nodes.Column(node => Math.Log(node.Size.Depth * node.Size.Length)),
            Course(front => front.Deepest, size => size.Depth, node => node.Deepest),
            Course(front => front.Surface, size => size.Length, node => node.Surface)
        );
        return JumpsTo is null ? sum : sum.ThenJump();
    }

    private LifeEnd Follow()
    {
        nodes.Add(NodeAt(flaw.Size));
        if ((EndAt(nodes[0]) ?? (flaw.Depth >= lastDepth ? LifeEnd.FinalCrack : null)) is { } atOnce)
        {
            return atOnce;
        }

        while (true)
        {
            var node = nodes[^1];
            hasEntered |= node.Coverage == Coverage.Inside;

            var atStart = node.ShareOfDepth ?? 0;
            var share = NodeAt(Grown(node.Size, atStart, Step / 2).Size).ShareOfDepth ?? atStart;
            var (size, limit) = Grown(node.Size, share, Step);
            var next = NodeAt(size);
            if (EndAt(next) is { } end)
            {
                return StopWithin(node.Size, share, end);
            }

            nodes.Add(next);
            if (limit is { } reached)
            {
                return reached;
            }
        }
    }

    /// <summary>Ends the path at the last size of a step that goes on.</summary>
    private LifeEnd StopWithin(CrackSize from, double share, LifeEnd atEnd)
    {
        Node At(double place) => NodeAt(Grown(from, share, (place - SearchStart) * Step).Size);

        var last = Bisect.Threshold(place => EndAt(At(place)) is null, failsAt: SearchStart + 1, holdsAt: SearchStart);
        nodes.Add(At(last));
        return EndAt(At(Math.BitIncrement(last))) ?? atEnd;
    }

    /// <summary>The size a step on, or less where the depth or the length reaches its limit.</summary>
    private (CrackSize Size, LifeEnd? Limit) Grown(CrackSize from, double shareOfDepth, double step)
    {
        var toDepth = Math.Log(lastDepth / from.Depth) / shareOfDepth;
        var toEdge = Math.Log(flaw.Formula.Room / from.Length) / (1 - shareOfDepth);
        var taken = Math.Min(step, Math.Min(toDepth, toEdge));
        var size = new CrackSize(from.Depth * Math.Exp(shareOfDepth * taken), from.Length * Math.Exp((1 - shareOfDepth) * taken));
        if (taken == toDepth || size.Depth >= lastDepth)
        {
            return (size with { Depth = lastDepth }, LifeEnd.FinalCrack);
        }

        return (size, taken == toEdge || size.Length >= flaw.Formula.Room ? LifeEnd.ComplianceExhausted : null);
    }

    private Node NodeAt(CrackSize size)
    {
        var front = flaw.FrontAt(size);
        return new(front, rates.At(front.Deepest), rates.At(front.Surface));
    }

    private LifeEnd? EndAt(Node node) => breaks(node.Front) ? LifeEnd.Fracture : GrowthPath.EndBy(node.Coverage, hasEntered);

    /// <summary>A front, and what a block does at its two tips.</summary>
    private sealed record Node(FlawFront Front, BlockGrowth Deepest, BlockGrowth Surface)
    {
        public CrackSize Size => Front.Size;

        public Coverage Coverage => Deepest.And(Surface).Coverage;

        /// <summary>d ln a / d ln(a·c); null if neither tip moves.</summary>
        public double? ShareOfDepth
        {
            get
            {
                var (deepening, lengthening) = (Deepest.Growth / Size.Depth, Surface.Growth / Size.Length);
                return deepening + lengthening > 0 ? deepening / (deepening + lengthening) : null;
            }
        }
    }
}
