namespace DDFracture;

// Whether a flaw goes through its wall before the part breaks.
public sealed partial class FlawLife
{
    /// <summary>The cycles, or seconds, until it counts as a through crack; NaN if it does not.</summary>
    public double ElapsedAtBreakThrough => BreaksThrough ? Times[path.Sizes.Count - 1] : double.NaN;

    /// <summary>
    /// Whether it goes through its wall before the part breaks. With several tests of toughness, it goes by the lower end of
    /// their 90 % interval.
    /// </summary>
    public LeakBeforeBreak LeakBeforeBreak =>
        Weakest switch
        {
            { path.End: LifeEnd.Fracture } => LeakBeforeBreak.Breaks,
            { BreaksThrough: false } => LeakBeforeBreak.NotReached,
            { through.End: LifeEnd.Fracture, through.Elapsed: 0 } => LeakBeforeBreak.Breaks,
            { through: null } or { Resistance: null } => LeakBeforeBreak.Unknown,
            { Margin: var (linear, safeShare) } => linear < 1 ? LeakBeforeBreak.Breaks
                : linear * safeShare < 1 ? LeakBeforeBreak.Unknown
                : LeakBeforeBreak.Leaks,
        };

    private bool BreaksThrough => path.JumpsTo >= Flaw.Formula.Thickness;

    private FlawLife Weakest => (FlawLife)WithLowToughness(UsualConfidence);

    /// <summary>
    /// The load at which the through crack first runs, over the greatest of the cycles, and the share of that which comes before
    /// a common metal yields. A flaw leaks only at the far face, and is longer there than where its life takes it for a through
    /// crack.
    /// </summary>
    private (double Linear, double SafeShare) Margin
    {
        get
        {
            var (setup, cycling, length) = (through!.Setup, through.Cycling, path.LengthAtFarFace);
            if (length >= setup.Specimen.PathEnd)
            {
                return (0, 1);
            }

            var (load, safeShare) = Strength.LoadOn(setup.WithInitialCrack(length), through.Curve!);
            return (load / (cycling.Extremes.Max * cycling.Scale(setup.Specimen)), safeShare);
        }
    }

    private Sentence BreakThroughSummary(LifeSummary life)
    {
        var elapsed = life.Span("break_through_", "Until it breaks through", ElapsedAtBreakThrough) with
        {
            IsLowerBound = HasSafeEnd,
        };
        var verdict = LeakBeforeBreak;
        Fact MarginFact()
        {
            var (linear, safeShare) = Weakest.Margin;
            return new("through_crack_margin", "Through crack's strength over the load", linear * safeShare)
            {
                IsLowerBound = safeShare < 1,
            };
        }

        var toughness = ToughnessScatters ? ", at the lower end of the toughness" : "";
        Sentence afterwards = verdict switch
        {
            LeakBeforeBreak.Leaks => $"and the through crack carries {MarginFact():F2} times the greatest load{toughness}",
            LeakBeforeBreak.Breaks => $"but the part breaks before it leaks{toughness}",
            _ when through is not null && Resistance is not null => $"but whether the through crack holds needs tensile data",
            _ => $"but whether the through crack holds was not checked",
        };
        var breaksThrough = new Sentence("breaks through", new Fact("leak_before_break", "Leak before break", verdict));
        return $"{breaksThrough} after {elapsed:G6} {Unit}, {afterwards}";
    }
}
