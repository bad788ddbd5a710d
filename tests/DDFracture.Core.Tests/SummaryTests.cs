namespace DDFracture.Core.Tests;

/// <summary>A summary repeats the inputs that are easy to get wrong, and a refusal says what would do.</summary>
public class SummaryTests
{
    private static readonly Setup Panel = new(Specimen.MiddleTension(72_000, 2, 400, 1200), initialCrack: 5);
    private static readonly Flaw Thumbnail = Flaw.Surface(depth: 1, halfLength: 2, thickness: 10, width: 100);
    private static readonly RateData Rates = RateData.FromPoints([10, 3000], [1e-9, 2.7e-2], ratio: 0);
    private static readonly Cycling Cycles = Cycling.Stress(100, ratio: 0);

    [Fact]
    public void A_toughness_without_its_unit_shows_in_every_result()
    {
        var slip = ResistanceData.FromToughness(30, modulus: 72_000);
        object[] results =
        [
            Strength.Of(Panel, slip),
            Life.Of(Panel, Rates, Cycles, resistance: slip),
            FlawLife.Of(Thumbnail, Rates, Cycles, resistance: slip),
        ];

        Assert.All(results, result => Expect.Mentions($"{result}", "with a toughness of 0.9487 MPa√m"));
    }

    [Fact]
    public void The_toughness_that_is_repeated_is_the_one_that_was_used() =>
        Expect.Mentions(
            $"{Strength.Of(Panel.AsElastic(), ResistanceData.FromToughness(30 * Units.MPaSqrtM, 18_000))}",
            "toughness of 30 MPa√m"
        );

    [Fact]
    public void A_life_that_does_not_end_in_fracture_says_which_metals_yield_first()
    {
        // Half of the panel is left, and 0.8 of the flaw's wall.
        var flaw = FlawLife.Of(Flaw.Surface(3.999, 10, 10, 500), Rates, Cycles, finalDepth: 4);

        Expect.Mentions($"{Life.Of(Panel, Rates, Cycles, finalCrack: 100)}", "if the proof stress is under 200 MPa");
        Expect.Mentions($"{flaw}", "if the proof stress is under 125 MPa");
    }

    [Fact]
    public void A_size_outside_a_life_is_refused_with_the_sizes_inside_it()
    {
        var life = FlawLife.Of(Thumbnail, Rates, Cycles, finalDepth: 8);

        Expect.Refusal<ArgumentException>(
            () => life.InspectionInterval(0.5, null),
            "from 1 to 8 mm",
            "start the life from there"
        );
        Expect.Refusal<ArgumentException>(() => life.ElapsedAt(9), "from 1 to 8 mm, but is 9");
    }

    [Fact]
    public void Swapped_strengths_are_refused_by_name() =>
        Expect.Refusal<ArgumentException>(
            () => TensileData.FromStrengths(400, 300, 69_000),
            "at least the proof stress, 400 MPa"
        );
}
