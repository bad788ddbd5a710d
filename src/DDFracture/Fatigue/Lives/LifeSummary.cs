namespace DDFracture;

/// <summary>What every life says of itself, whether its crack goes through or is a flaw.</summary>
internal sealed class LifeSummary(LifeOutcome outcome)
{
    private bool IsHeldShut => outcome.End == LifeEnd.HeldShut;

    private Fact Whole => outcome.Span("", "Life", outcome.Elapsed) with { IsLowerBound = outcome.IsLowerBound };

    /// <summary>The life in words, to follow "Life: ".</summary>
    public Sentence Length
    {
        get
        {
            if (!IsHeldShut)
            {
                return $"{Whole:G6} {outcome.Unit}{Blocks("blocks", Whole)}";
            }

            var growing = outcome.Span("growth_", "Growth before it is held shut", outcome.Sum.Mean[^1]);
            var never = new Sentence("no failure", Whole);
            return $"{never}, with growth for {growing:G6} {outcome.Unit}{Blocks("growth_blocks", growing)}";
        }
    }

    public Sentence? Scatter =>
        outcome.Sum.Tests.Length > 1 && !IsHeldShut
            ? (Sentence)$"one more specimen: {Whole.Within(outcome.Interval(0.9))}"
            : null;

    public IEnumerable<Fact> Inputs => [.. outcome.Cycling.Inputs(outcome.Data.Axis.IsPerSecond()), outcome.Data.Input];

    /// <summary>Why it ended, to follow "where".</summary>
    public Sentence End(string reason) => new(reason, new Fact("end", "End", outcome.End));

    /// <summary>A row for each place, with the 90 % band if the tests show a scatter. The last row says why it ended.</summary>
    /// <param name="sizes">The crack's sizes, by the number of the place.</param>
    public ResultTable Growth(IEnumerable<ColumnOf<int>> sizes)
    {
        var elapsed = outcome.Sum.Mean;
        var places = new RowView<int>(elapsed.Length, place => place);
        var bands = new Lazy<PredictionInterval?[]>(() => [.. places.Select(outcome.BandAt)]);
        return ResultTable.Of("Growth", () => places, [
            .. sizes,
            new(Whole.Key, place => elapsed[place]),
            new($"lower_{Whole.Key}", place => bands.Value[place]?.Lower ?? double.NaN),
            new($"upper_{Whole.Key}", place => bands.Value[place]?.Upper ?? double.NaN),
            new("end", place => place == elapsed.Length - 1 ? outcome.End : null),
        ]);
    }

    private Sentence? Blocks(string key, Fact cycles)
    {
        var count = (double)cycles.Value / outcome.Cycling.CyclesPerBlock;
        var blocks = new Fact(key, cycles.Name, count, "blocks") { IsLowerBound = cycles.IsLowerBound };
        return outcome.Cycling.Cycles.Count > 1 ? new(Invariant($" ({count:G5} blocks)"), blocks) : null;
    }
}
