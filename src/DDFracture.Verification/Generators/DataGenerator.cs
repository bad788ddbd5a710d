using FsCheck;
using FsCheck.Fluent;
using static DDFracture.Verification.Draw;

namespace DDFracture.Verification;

internal static class DataGenerator
{
    public static Gen<ResistanceData> From(Material material, Setup setup) =>
        from reach in Gen.Frequency((4, Gen.Constant(1.1)), (1, Between(0.6, 1)))
        from noise in Gen.Elements(0, 0, 1e-4, 0.025, 0.1, 0.5)
        from seed in Gen.Choose(0, 1_000_000)
        from points in Layouts(material, reach * setup.Specimen.PathEnd, noise, seed, setup.InitialCrack)
        from hasEnergies in Gen.Elements(true, true, false)
        from byExtension in Gen.Elements(false, false, true)
        let data = hasEnergies ? points : points.WithoutEnergies()
        select byExtension ? data.ToExtension(setup.InitialCrack) : data;

    private static Gen<ResistanceData> Layouts(Material material, double end, double noise, int seed, double initialCrack)
    {
        ResistanceData Sample(int count, int stream = 0) => material.Sample(count, 0, end, noise, seed + stream);

        // Readings on a coarse scale that passes through the initial crack: many share a crack length, some are identical.
        ResistanceData Duplicated(int count)
        {
            var pitch = initialCrack / 3;
            var points = Sample(count)
                .Select(point =>
                    (
                        Crack: initialCrack + pitch * Math.Max(-2, Math.Round((point.Crack - initialCrack) / pitch)),
                        Factor: point.Resistance / material.Resistance(point.Crack)
                    )
                )
                .ToArray();
            return ResistanceData.From(
                points.Select(point => point.Crack),
                points.Select(point => point.Factor * material.Resistance(point.Crack)),
                points.Select(point => point.Factor * material.Energy(point.Crack))
            );
        }

        return Gen.OneOf(
            Gen.Choose(1, 12).Select(count => Sample(count)),
            Gen.Choose(30, 400).Select(count => Sample(count)),
            Gen.Choose(20, 150).Select(Duplicated),
            from centres in Between(0, end).ArrayOf(4)
            from spread in PowerOfTen(-6, -1)
            select ResistanceData.Merge(
                centres
                    .Select((centre, i) => material.Sample(25, centre, centre + spread * end, noise, seed + i))
                    .Append(Sample(5))
            ),
            from counts in Gen.Choose(5, 100).ArrayOf(3)
            select ResistanceData.Merge(counts.Select((count, i) => Sample(count, i).WithSource(Invariant($"test {i}"))))
        );
    }
}
