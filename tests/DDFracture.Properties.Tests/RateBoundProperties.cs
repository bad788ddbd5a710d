using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using MathNet.Numerics;
using static DDFracture.Testing.PowerLaw;

namespace DDFracture.Properties.Tests;

/// <summary>A life that is called a lower bound because of its rates is not above the life that the full tests give.</summary>
public class RateBoundProperties
{
    private const double Load = 50;

    // A curve is level over each hundredth of a crack, which moves a short life by this much.
    private const double Resolution = 0.005;

    private static readonly double[] AllCracks = Generate.LogSpaced(241, Math.Log10(5), Math.Log10(60));

    /// <summary>Walker's law with a usual exponent, and a life somewhere inside the full tests.</summary>
    private static readonly Gen<Case> Cases =
        from exponent in Gen.Choose(201, 400)
        from start in Gen.Choose(0, 200)
        from end in Gen.Choose(start + 20, 240)
        select new Case(exponent / 100.0, AllCracks[start], AllCracks[end]);

    private static readonly Gen<(double Factor, int Steps)> LoadChanges =
        from factor in Gen.Elements(0.85, 0.92, 1.08, 1.15)
        from steps in Gen.Choose(3, 10)
        select (factor, steps);

    /// <summary>Some rows of the full test, in order and well apart.</summary>
    private static Gen<int[]> Rows(int count) =>
        from rows in Gen.Shuffle(Enumerable.Range(0, 17).Select(i => 15 * i).ToArray())
        select rows.Take(count).Order().ToArray();

    [Property(MaxTest = 200)]
    public Property With_few_readings() =>
        Prop.ForAll(Cases.ToArbitrary(), Gen.Choose(2, 3).SelectMany(Rows).ToArbitrary(), (law, rows) =>
            law.Bounds(law.Test("few", rows), law.Full())
        );

    [Property(MaxTest = 100)]
    public Property With_few_readings_beside_a_slower_test() =>
        Prop.ForAll(Cases.ToArbitrary(), Rows(2).ToArbitrary(), Rows(2).ToArbitrary(), (law, rows, others) =>
        {
            // Tests that share no drives cannot show which of them is the slower.
            var pace = Math.Min(rows[1], others[1]) > Math.Max(rows[0], others[0]) ? 0.7 : 1;
            var sparse = RateData.Merge(law.Test("few", rows), law.Test("slow", others, pace: pace));
            return law.Bounds(sparse, RateData.Merge(law.Full(), law.Test("slow", Enumerable.Range(0, 241), pace: pace)));
        });

    [Property(MaxTest = 100)]
    public Property With_a_shorter_range() =>
        Prop.ForAll(Cases.ToArbitrary(), Rows(2).ToArbitrary(), (law, ends) =>
            law.Bounds(law.Test("short", Enumerable.Range(ends[0], ends[1] - ends[0] + 1)), law.Full())
        );

    [Property(MaxTest = 100)]
    public Property With_a_missing_ratio() =>
        Prop.ForAll(Cases.ToArbitrary(), Gen.Elements(-1, -0.3, 0.1, 0.5).ToArbitrary(), (law, ratio) =>
            law.Bounds(law.Test("other", Enumerable.Range(0, 241), ratio), law.Full())
        );

    [Property(MaxTest = 200)]
    public Property With_loads_that_change_between_readings() =>
        Prop.ForAll(
            Cases.ToArbitrary(),
            LoadChanges.ToArbitrary(),
            Gen.Elements(LoadSteps.Gradual, LoadSteps.UpToReading, LoadSteps.FromReading).ToArbitrary(),
            (law, change, acting) => law.Bounds(law.Stepped(change.Factor, change.Steps, acting), law.Full())
        );

    private sealed record Case(double Exponent, double From, double To)
    {
        public RateData Full() => Test("full", Enumerable.Range(0, AllCracks.Length));

        public RateData Test(string name, IEnumerable<int> rows, double ratio = 0, double pace = 1)
        {
            double[] cracks = [.. rows.Select(row => AllCracks[row])];
            var cycles = cracks.Select(crack => Law.Life(Load * Math.Pow(1 - ratio, 0.6), cracks[0], crack) / pace);
            return RateData.FromTest(name, cycles, cracks, Plate, Cycling.Force(Load, ratio));
        }

        /// <summary>A test whose load changes by a factor from each reading to the next, and which does not say when.</summary>
        public RateData Stepped(double factor, int steps, LoadSteps acting)
        {
            var cracks = Generate.LinearSpaced(steps + 1, 15, 25);
            double LoadAt(double row) => Load * Math.Pow(factor, row - steps / 2.0);
            double Slowness(int row, double crack)
            {
                var share = (crack - cracks[row]) / (cracks[1] - cracks[0]);
                var load = LoadAt(row + (acting == LoadSteps.Gradual ? share : acting == LoadSteps.UpToReading ? 1 : 0));
                return 1 / (Law.Coefficient * Math.Pow(Plate.StressIntensity(load, crack), Exponent));
            }

            var cycles = new double[cracks.Length];
            for (var row = 0; row < steps; row++)
            {
                var inStep = Integrate.GaussLegendre(crack => Slowness(row, crack), cracks[row], cracks[row + 1], order: 8);
                cycles[row + 1] = cycles[row] + inStep;
            }

            return RateData.FromMeasuredLoads("stepped", cycles, cracks, cracks.Select((_, row) => LoadAt(row)), Plate, ratio: 0);
        }

        public Property Bounds(RateData partial, RateData full)
        {
            var (bound, truth) = (LifeOf(partial), LifeOf(full));
            var isBound = bound.IsLowerBound || bound.Doubts.Any(doubt => doubt.Code == "lower-bound");
            return (bound.Cycles <= (1 + Resolution) * truth.Cycles).When(isBound).Label($"{bound}\n{truth}");
        }

        private PowerLaw Law => new(1e-3 / Math.Pow(400, Exponent), Exponent);

        private Life LifeOf(RateData rates) => Life.Of(new(Plate, From), rates, Cycling.Force(Load, 0), To);
    }
}
