namespace DDFracture;

/// <summary>
/// The sizes that a flaw passes, each axis growing by the rates at its own tip. Either may stand still, so the course is ln(a·c),
/// which is followed in even steps by the midpoint rule.
/// </summary>
internal sealed class FlawPath
{
    private const double Step = 0.01;

    private readonly FlawModel model;
    private readonly Flaw flaw;
    private readonly BlockRates rates;
    private readonly double lastDepth;
    private readonly Func<FlawFront, bool> breaks;
    private readonly List<(CrackSize Size, FlawFront Front)> nodes = [];
    private bool hasEntered;

    /// <param name="model">The flaw.</param>
    /// <param name="rates">What a block does at a tip.</param>
    /// <param name="finalDepth">The depth at which to stop, if any.</param>
    /// <param name="breaks">Whether a front breaks under the greatest load.</param>
    public FlawPath(FlawModel model, BlockRates rates, double? finalDepth, Func<FlawFront, bool> breaks)
    {
        this.model = model;
        flaw = model.Flaw;
        this.rates = rates;
        this.breaks = breaks;
        lastDepth = finalDepth ?? flaw.Formula.Thickness;
        var end = Follow();
        End = end == LifeEnd.FinalCrack && finalDepth is null ? LifeEnd.BreakThrough : end;
    }

    public LifeEnd End { get; }

    public IReadOnlyList<CrackSize> Sizes => nodes.View(node => node.Size);

    public LifeSum Sum(Cycling cycling) =>
        LifeIntegral.Of(
            cycling,
            rates,
            nodes.Column(node => Math.Log(node.Size.Depth * node.Size.Length)),
            new TipCourse([.. nodes.Select(node => node.Front.Deepest)], nodes.Column(node => 1 / node.Size.Depth)),
            new TipCourse([.. nodes.Select(node => node.Front.Surface)], nodes.Column(node => 1 / node.Size.Length))
        );

    private LifeEnd Follow()
    {
        nodes.Add((flaw.Size, flaw.FrontAt(flaw.Size)));
        if (EndAt(nodes[0].Front) is { } atOnce)
        {
            return atOnce;
        }

        while (true)
        {
            var (size, front) = nodes[^1];
            hasEntered |= CoverageOf(front) == Coverage.Inside;

            var atStart = ShareOfDepth(size, [front.Deepest, front.Surface]) ?? 0;
            var middle = Grown(size, atStart, Step / 2).Size;
            var share = ShareOfDepth(middle, model.Tips(middle)) ?? atStart;
            var (next, limit) = Grown(size, share, Step);
            var nextFront = flaw.FrontAt(next);
            if (EndAt(nextFront) is { } end)
            {
                return StopWithin(size, share, end);
            }

            nodes.Add((next, nextFront));
            if (limit is { } reached)
            {
                return reached;
            }
        }
    }

    /// <summary>Ends the path at the last size of a step that goes on.</summary>
    private LifeEnd StopWithin(CrackSize from, double share, LifeEnd atEnd)
    {
        LifeEnd? EndAfter(double step) => EndAt(flaw.FrontAt(Grown(from, share, step).Size));

        // The search runs from 1 to 2, where its last bit is a sensible accuracy.
        var place = Bisect.Threshold(each => EndAfter((each - 1) * Step) is null, failsAt: 2, holdsAt: 1);
        var last = Grown(from, share, (place - 1) * Step).Size;
        nodes.Add((last, flaw.FrontAt(last)));
        return EndAfter((Math.BitIncrement(place) - 1) * Step) ?? atEnd;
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

    /// <summary>d ln a / d ln(a·c); null if neither tip moves.</summary>
    private double? ShareOfDepth(CrackSize size, TipDrive[] tips)
    {
        var deepening = rates.At(tips[0]).Growth / size.Depth;
        var lengthening = rates.At(tips[1]).Growth / size.Length;
        return deepening + lengthening > 0 ? deepening / (deepening + lengthening) : null;
    }

    private Coverage CoverageOf(FlawFront front) =>
        (Coverage)Math.Max((int)rates.CoverageOf(front.Deepest), (int)rates.CoverageOf(front.Surface));

    private LifeEnd? EndAt(FlawFront front) => breaks(front) ? LifeEnd.Fracture : GrowthPath.EndBy(CoverageOf(front), hasEntered);
}
