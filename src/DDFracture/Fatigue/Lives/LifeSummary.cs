namespace DDFracture;

/// <summary>What every life says of itself, whether its crack goes through or is a flaw.</summary>
internal sealed class LifeSummary(CrackLife life)
{
    private bool IsHeldShut => life.End == LifeEnd.HeldShut;

    private Fact Whole => Span("", "Life", life.Elapsed) with { IsLowerBound = life.IsLowerBound };

    /// <summary>The life in words, to follow "Life: ".</summary>
    public Sentence Length
    {
        get
        {
            if (!IsHeldShut)
            {
                return $"{Whole:G6} {life.Unit}{Blocks("blocks", Whole)}";
            }

            var growing = Span("growth_", "Growth before it is held shut", life.Times[^1]);
            var never = new Sentence("no failure", Whole);
            return $"{never}, with growth for {growing:G6} {life.Unit}{Blocks("growth_blocks", growing)}";
        }
    }

    public Sentence? Scatter
    {
        get
        {
            var sources = (life.RatesScatter, life.ToughnessScatters) switch
            {
                (true, true) => ", by its rates and its toughness",
                (false, true) => ", by its toughness alone",
                (true, false) => "",
                _ => null,
            };
            return sources is not null && life.Interval() is { Lower: < double.PositiveInfinity } interval
                ? (Sentence)$"one more specimen{sources}: {Whole.Within(interval)}"
                : null;
        }
    }

    /// <summary>For a life that the part may not last. One that ends in collapse says so itself.</summary>
    public Sentence? Unchecked =>
        life.Resistance is not null || life.End is LifeEnd.Fracture or LifeEnd.FinalCrack or LifeEnd.HeldShut ? null
        : !life.HasSafeEnd ? new("fracture was not checked, and may come first: give a toughness, or a final size")
        : life.End == LifeEnd.BelowRates ? null
        : new("fracture was not checked: give a toughness for that");

    public IEnumerable<Fact> Inputs => [.. life.Cycling.Inputs(life.Data.Axis.IsPerSecond()), life.Data.Input];

    /// <summary>Why it ended, to follow "where".</summary>
    public Sentence End => new(life.Reason, new Fact("end", "End", life.End));

    /// <summary>Some cycles, or seconds, as a fact whose key ends in <c>cycles</c> or in <c>time_s</c>.</summary>
    public Fact Span(string prefix, string name, double elapsed) =>
        new(prefix + (life.Data.Axis.IsPerSecond() ? "time_s" : "cycles"), name, elapsed, life.Unit);

    /// <summary>A row for each place, with the 90 % band if the tests show a scatter. The last row says why it ended.</summary>
    /// <param name="sizes">The crack's sizes, by the number of the place.</param>
    public ResultTable Growth(IEnumerable<ColumnOf<int>> sizes)
    {
        var elapsed = life.Times;
        var places = new RowView<int>(elapsed.Length, place => place);
        PredictionInterval? BandAt(int place) =>
            place == elapsed.Length - 1 && life.ToughnessScatters && !IsHeldShut ? life.Interval() : life.BandAt(place);

        var bands = new Lazy<PredictionInterval?[]>(() => [.. places.Select(BandAt)]);
        return ResultTable.Of("Growth", () => places, [
            .. sizes,
            new(Whole.Key, place => elapsed[place]),
            new($"lower_{Whole.Key}", place => bands.Value[place]?.Lower ?? double.NaN),
            new($"upper_{Whole.Key}", place => bands.Value[place]?.Upper ?? double.NaN),
            new("end", place => place == elapsed.Length - 1 ? life.End : null),
        ]);
    }

    private Sentence? Blocks(string key, Fact cycles)
    {
        var count = (double)cycles.Value / life.Cycling.CyclesPerBlock;
        var blocks = new Fact(key, cycles.Name, count, "blocks") { IsLowerBound = cycles.IsLowerBound };
        return life.Cycling.Cycles.Count > 1 ? new(Invariant($" ({count:G5} blocks)"), blocks) : null;
    }
}
