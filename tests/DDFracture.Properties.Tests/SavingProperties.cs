using DDFracture.IO;
using DDFracture.Verification;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using MathNet.Numerics;

namespace DDFracture.Properties.Tests;

/// <summary>Saving data and reading them back changes nothing.</summary>
public sealed class SavingProperties : IDisposable
{
    // Names and texts that a reader or a spreadsheet could take for something else.
    private static readonly Gen<string[]> Names = Gen.Shuffle(
            "A,007,7,1.10,1.1,n/a,Mean,max,#3,=1+1,-x,'q,a;b,\"c\",Probe 1 2 3,试样,%,PROP".Split(',')
        )
        .SelectMany(names => Gen.Choose(1, 4).Select(count => names[..count]));

    private static readonly Gen<string[]> Texts = Gen.SubListOf(
            "Plain.",
            "1, 2; 3\t4 | 5 6 7",
            "Two\nlines, \"quoted\" {and} [bracketed, unsafe]",
            "=SUM(A1) Load in kN",
            "Prüfung 试验"
        )
        .Select(texts => texts.ToArray());

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Property(MaxTest = 150)]
    public Property Resistance_data_come_back_whole() => Prop.ForAll(Trials.Any(), Marks.Any, (trial, marks) =>
        {
            var tests = marks.Names.Select(
                (name, i) => marks.On(trial.Data.Scale(resistanceFactor: 1 + 0.1 * i).WithSource(name), i)
            );
            if (trial.Data.MinCrack == trial.Data.MaxCrack)
            {
                return true.When(false);
            }

            var data = marks.Texts.Aggregate(ResistanceData.Merge(tests), (marked, text) => marked.WithWarning(text));
            var again = Table.Read(data.SaveCsv(NewPath())).ToResistanceData();
            string Predicted(ResistanceData from) => Solver.FirstArrest(from).Run(trial.Setup, trial.Loading).ToString();

            return data.SequenceEqual(again)
                .Label("points")
                .And(data.Tests.SequenceEqual(again.Tests).Label("facts"))
                .And(data.Doubts.SequenceEqual(again.Doubts).Label($"{data}\n{again}"))
                .And((Predicted(data) == Predicted(again)).Label("prediction"));
        });

    [Property(MaxTest = 150)]
    public Property Rates_give_the_same_lives_and_doubts() =>
        Prop.ForAll(Trials.Setups(), Marks.Any, Gen.Choose(0, 1000).ToArbitrary(), (setup, marks, seed) =>
        {
            var random = new Random(seed);
            var cycling = seed % 2 == 0 ? Cycling.Force(100, 0.1) : Cycling.Displacement(1, 0.1);
            var rigid = setup.WithMachineCompliance(0).AsElastic();
            List<RateData> measured = [];
            void Measure() => measured.AddRange(marks.Names.Select(name => NoisyTest(name, rigid, cycling, random)));
            if (Record.Exception(Measure) is ArgumentException)
            {
                // Few readings with this much noise may pass for a load that fell.
                return true.When(false);
            }

            var tests = RateData.Merge(measured);
            var rates = marks.Texts.Aggregate(tests, (marked, text) => marked.WithWarning(text));
            var again = Table.Read(rates.SaveCsv(NewPath())).ToRatePoints();

            var before = Life.Of(rigid, rates, cycling);
            var after = Life.Of(rigid, again, cycling);
            double[] Numbers(Life life) => [life.Cycles, life.Crack, .. life.TestLives.Order()];
            IEnumerable<string> Codes(Life life) => life.Doubts.Select(doubt => doubt.Code).Order(StringComparer.Ordinal);

            var isSame =
                Numbers(before).Length == Numbers(after).Length
                && Numbers(before).Zip(Numbers(after)).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-9 * pair.First);
            return (isSame && Codes(before).SequenceEqual(Codes(after)) && rates.SharedFacts == again.SharedFacts).Label(
                $"{before}\n{after}"
            );
        });

    private static RateData NoisyTest(string name, Setup setup, Cycling cycling, Random random)
    {
        var end = double.Lerp(setup.InitialCrack, setup.Specimen.PathEnd, 0.3 + 0.5 * random.NextDouble());
        var cracks = Generate.LinearSpaced(random.Next(3, 60), setup.InitialCrack, end);
        var cycles = new double[cracks.Length];

        // A metal's crack grows by about ten times G / E in a cycle.
        var rate = setup.Specimen.EnergyReleaseRate(cycling.MaxForceOfTest(setup.Specimen, cracks[0]), cracks[0]);
        var first = (cracks[1] - cracks[0]) * setup.Specimen.Traits.IntensityModulus / (10 * rate) ?? 1e4;
        for (var i = 1; i < cycles.Length; i++)
        {
            cycles[i] = cycles[i - 1] + first * (0.1 + random.NextDouble()) * cracks[0] / cracks[i];
        }

        return RateData.FromTest(name, cycles, cracks, setup.Specimen, cycling);
    }

    private string NewPath() => folder[$"{Guid.NewGuid():N}.csv"];

    private sealed record Marks(string[] Names, string[] Texts, int Facts)
    {
        public static Arbitrary<Marks> Any { get; } =
            (
                from names in SavingProperties.Names
                from texts in SavingProperties.Texts
                from facts in Gen.Choose(0, 1 << 20)
                select new Marks(names, texts, facts)
            ).ToArbitrary();

        /// <summary>Each test gets its own choice of facts.</summary>
        public ResistanceData On(ResistanceData data, int test)
        {
            bool Has(int fact) => (Facts >> (5 * test + fact) & 1) == 1;

            return data.WithFacts(_ =>
                new()
                {
                    Thickness = Has(0) ? 2.5 + test : null,
                    Ligament = Has(1) ? 1.234 : null,
                    ModeMix = Has(2) ? new(0.01, 0.01 + 0.01 * test) : null,
                    CrackKind = (CrackKind)((Facts + test) % 3),
                    IntensityModulus = Has(0) && Has(1) ? 72_000 : null,
                    StartsAtOnset = Has(3),
                    GrowthAtPeak = Has(1) && Has(3) ? 0.5 : null,
                    HoldsAtAnyThickness = Has(0),
                    IsPlaced = Has(2) && Has(4),
                    IsSmooth = Has(4),
                }
            );
        }

        public override string ToString() => $"{string.Join(" ", Names)} | {string.Join(" ", Texts)} | {Facts}";
    }
}
