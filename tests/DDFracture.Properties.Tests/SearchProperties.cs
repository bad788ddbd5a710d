using DDFracture.Verification;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace DDFracture.Properties.Tests;

/// <summary>The pruned searches against the paper's literal scans.</summary>
public class SearchProperties
{
    [Property(MaxTest = 500)]
    public Property Global_minimum_picks_the_same_points() => PicksTheSame(Solver.GlobalMinimum);

    [Property(MaxTest = 500)]
    public Property Consistency_picks_the_same_points() => PicksTheSame(Solver.Consistency);

    [Property(MaxTest = 500)]
    public Property Closest_point_picks_the_same_points() => PicksTheSame(data => Solver.ClosestPoint(data));

    [Theory]
    [InlineData(0)]
    [InlineData(0.025)]
    public void All_pick_the_same_points_among_thousands(double noise)
    {
        var data = PaperCase.UnstableBimaterial.Sample(5000, noise, seed: 1);

        Assert.All([Solver.GlobalMinimum(data), Solver.Consistency(data), Solver.ClosestPoint(data)], solver =>
            Assert.True(Agree(solver, PaperCase.Taper(3), PaperCase.Steps(200), out _), solver.Name)
        );
    }

    /// <summary>Both searches use this distance, so it needs a check of its own.</summary>
    [Property]
    public Property No_place_on_the_curve_is_nearer_than_the_distance() => Prop.ForAll(Trials.Any(), trial =>
        {
            var (setup, displacement) = (trial.Setup, trial.Loading.Displacements.Max());
            var scales = new Scales(setup.Specimen.Length, trial.Data.MedianResistance());
            var distance = new CurveDistance(new ReleaseRateCurve(setup), scales, displacement, setup.InitialCrack);
            var end = Math.Min(setup.Specimen.MaxCrack, 3 * scales.Length);
            var curve = MathNet
                .Numerics.Generate.LinearSpaced(4001, setup.InitialCrack, end)
                .Select(crack => (crack, Rate: setup.EnergyReleaseRate(displacement, crack)))
                .ToArray();

            return trial
                .Data.PlacedIn(setup)
                .AsEnumerable()
                .Where(point => point.Crack >= setup.InitialCrack && point.Crack <= end)
                .Where((_, index) => index % 7 == 0)
                .All(point =>
                    distance.To(point.Crack, point.Resistance)
                    <= 1e-9
                        + (1 + 1e-6)
                            * curve.Min(place =>
                                double.Hypot(
                                    (place.crack - point.Crack) / scales.Length,
                                    (place.Rate - point.Resistance) / scales.Toughness
                                )
                            )
                );
        });

    private static Property PicksTheSame(Func<ResistanceData, Solver> solver) =>
        Prop.ForAll(Trials.Any(), trial =>
            Agree(solver(trial.Data), trial.Setup, trial.Loading, out var grew).Classify(grew, "grew")
        );

    private static bool Agree(Solver solver, Setup setup, Loading loading, out bool grew)
    {
        var literal = ((PaperSolver)solver).Prepare(setup, SearchMode.Literal).Run(loading);
        var pruned = solver.Run(setup, loading);
        grew = literal.Final.Crack > setup.InitialCrack;
        return literal.States.SequenceEqual(pruned.States) && literal.Reason == pruned.Reason;
    }
}
