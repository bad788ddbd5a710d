using FsCheck;
using FsCheck.Fluent;

namespace DDFracture.Verification;

/// <summary>FsCheck generators of <see cref="Trial"/>s, with shrinkers.</summary>
public static class Trials
{
    /// <summary>
    /// Every kind of specimen, in rigid and soft machines; Griffith, rising, wavy and layered materials; sparse, dense,
    /// clustered, duplicated and noisy data on either axis; and load paths with unloading. They shrink to few steps and points.
    /// </summary>
    public static Arbitrary<Trial> Any() =>
        Arb.From(
            from specimen in SpecimenGenerator.Any
            from setup in SpecimenGenerator.SetupOf(specimen.Value)
            from material in MaterialGenerator.For(setup)
            from data in DataGenerator.From(material.Value, setup).Where(points => ReachCrack(points, setup))
            from loading in LoadingGenerator.For(setup, material.Value.Resistance, setup.Specimen.PathEnd)
            select new Trial(setup, material.Value, data, loading) { Recipe = $"{specimen.Recipe}, {material.Recipe}" },
            trial => FewerSteps(trial).Concat(FewerPoints(trial)).Concat(RigidMachine(trial))
        );

    /// <summary>Random load paths on your own setup and data. The trials' material is the smoothed data.</summary>
    public static Arbitrary<Trial> LoadPaths(Setup setup, ResistanceData data)
    {
        var smoothed = Guard.NotNull(data).CarriedTo(CrackSite.Of(Guard.NotNull(setup))).Smoothed().PlacedIn(setup);
        var line = smoothed.Columns.ResistanceLine();
        var material = Material.FromFunction(line.At, crack => line.Integral(0, crack));
        return Arb.From(
            from loading in LoadingGenerator.For(
                setup,
                line.At,
                Math.Clamp(smoothed.MaxCrack, setup.InitialCrack, setup.Specimen.PathEnd)
            )
            select new Trial(setup, material, data, loading),
            FewerSteps
        );
    }

    /// <summary>Every kind of specimen, with an initial crack, in a rigid or a soft machine.</summary>
    public static Arbitrary<Setup> Setups() =>
        SpecimenGenerator.Any.SelectMany(specimen => SpecimenGenerator.SetupOf(specimen.Value)).ToArbitrary();

    private static IEnumerable<Trial> FewerSteps(Trial trial) =>
        Subsets(trial.Loading.Displacements.Count)
            .Select(steps => trial with { Loading = Loading.From(steps.Select(step => trial.Loading.Displacements[step])) });

    private static IEnumerable<Trial> FewerPoints(Trial trial) =>
        Subsets(trial.Data.Count)
            .Select(rows => trial with { Data = trial.Data.With(trial.Data.Columns.Pick(rows)) })
            .Where(fewer => ReachCrack(fewer.Data, fewer.Setup));

    /// <summary>Data that end behind the crack are refused.</summary>
    private static bool ReachCrack(ResistanceData data, Setup setup) => data.MaxCrack >= data.TipIn(setup);

    private static IEnumerable<Trial> RigidMachine(Trial trial) =>
        trial.Setup.MachineCompliance == 0 ? [] : [trial with { Setup = trial.Setup.WithMachineCompliance(0) }];

    /// <summary>The indices that are left when a half, a quarter, … or a single one is taken out.</summary>
    private static IEnumerable<int[]> Subsets(int count)
    {
        for (var size = count / 2; size > 0; size /= 2)
        {
            for (var start = 0; start < count; start += size)
            {
                yield return [.. Enumerable.Range(0, count).Where(index => index < start || index >= start + size)];
            }
        }
    }
}
