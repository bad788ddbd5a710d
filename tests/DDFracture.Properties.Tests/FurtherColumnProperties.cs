using DDFracture.IO;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using static System.FormattableString;

namespace DDFracture.Properties.Tests;

/// <summary>A further column in a clean file leaves the result as it is, or gets it doubted.</summary>
public sealed class FurtherColumnProperties : IDisposable
{
    private static readonly Specimen Panel = Specimen.MiddleTension(72_000, thickness: 2.5, panelWidth: 150, height: 500);
    private static readonly Cycling Cycles = Cycling.Force(20_000, 0.1);

    private static readonly Gen<Further> Innocent = Gen.Elements<Further>(
        new("Time (s)", row => Invariant($"{row.Cycles / 10}")),
        new("Date", row => Invariant($"2026-03-{1 + row.Index / 5:00}")),
        new("Operator", row => row.IsLate ? "JS" : "MK"),
        new("Shift", row => row.IsLate ? "night" : "day"),
        new("Kamera", row => row.Index % 2 == 0 ? "K1" : "K2"),
        new("No.", row => Invariant($"{row.Index + 1}")),
        new("Comment", row => row.Index == 3 ? "photo taken" : ""),
        new("Temperature (°C)", row => Invariant($"{23 + Math.Sin(row.Index):F1}")),
        new("Humidity (%)", row => row.IsLate ? "48" : "52"),
        new("Environment", _ => "lab air"),
        new("Frequency (Hz)", _ => "10"),
        new("Compliance (mm/kN)", row => Invariant($"{1000 * Panel.Compliance(row.Crack)}")),
        new("Pmax (kN)", row => Invariant($"{20 + 0.1 * Math.Sin(row.Index)}")),
        new("Pmin (kN)", row => Invariant($"{2 + 0.03 * Math.Cos(row.Index)}"))
    );

    /// <summary>Each says that the later rows had other loads or other conditions.</summary>
    private static readonly Gen<Further> Contradicting = Gen.Elements<Further>(
        new("Medium", row => row.IsLate ? "NaCl" : "air"),
        new("Milieu", row => row.IsLate ? "eau" : "air"),
        new("Oven (°C)", row => Invariant($"{(row.IsLate ? 150 : 23) + Math.Sin(row.Index):F1}")),
        new("Block", row => row.IsLate ? "2" : "1"),
        new("Flag", row => row.IsLate ? "x" : ""),
        new("R", row => row.IsLate ? "0.5" : "0.1"),
        new("F unten (kN)", row => row.IsLate ? "9" : "2")
    );

    private static readonly Gen<Layout> Layouts =
        from rows in Gen.Choose(16, 120)
        from late in Gen.Choose(30, 70)
        from noise in Gen.Elements(0, 0.02, 0.05)
        from count in Gen.Choose(1, 4)
        from further in Innocent.ArrayOf(count)
        from seed in Gen.Choose(0, 10_000)
        from isPoints in Gen.Elements(true, false)
        select new Layout(rows, late * rows / 100, noise, [.. further.Distinct()], seed, isPoints);

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Property(MaxTest = 150)]
    public Property Innocent_columns_change_nothing_and_raise_nothing() => Prop.ForAll(Layouts.ToArbitrary(), layout =>
        {
            var (clean, untidy) = (Read(layout with { Columns = [] }, pace: 1), Read(layout, pace: 1));
            return (LifeFrom(untidy) == LifeFrom(clean) && untidy.Doubts.SequenceEqual(clean.Doubts)).Label($"{untidy}");
        });

    [Property(MaxTest = 150)]
    public Property A_column_that_explains_other_rates_is_used_refused_or_doubted() =>
        Prop.ForAll(
            Layouts.ToArbitrary(),
            Contradicting.ToArbitrary(),
            Gen.Elements(0.3, 2, 5).ToArbitrary(),
            (layout, column, pace) =>
            {
                try
                {
                    var rates = Read(
                        layout with
                        {
                            Columns = [column, .. layout.Columns.Where(other => other.Heading != "Pmin (kN)")],
                        },
                        pace
                    );
                    return rates
                        .Warnings.Concat(rates.Doubts.Notes())
                        .Any(text => text.Contains(column.Heading, StringComparison.Ordinal))
                        .Label($"{column.Heading}: {rates}");
                }
                catch (ArgumentException falling) when (pace < 1)
                {
                    return true.Label(falling.Message);
                }
                catch (TableException refusal)
                {
                    return (
                        refusal.Message.Contains(column.Heading, StringComparison.Ordinal)
                        || refusal.Message.Contains("other ratios", StringComparison.Ordinal)
                    ).Label(refusal.Message);
                }
            }
        );

    private static double LifeFrom(RateData rates) => Life.Of(new(Panel, 12), rates, Cycles, finalCrack: 30).Cycles;

    /// <summary>A test whose later rows grow at another pace, as readings or as rate points.</summary>
    private RateData Read(Layout layout, double pace)
    {
        var random = new Random(layout.Seed);
        var step = 26.0 / layout.Rows;
        var cycles = 0.0;
        List<string[]> lines =
        [
            [layout.IsPoints ? "dK (MPa√m),da/dN (mm/cycle)" : "N,a (mm)", .. layout.Columns.Select(column => column.Heading)],
        ];
        for (var index = 0; index <= layout.Rows; index++)
        {
            var crack = 9 + step * index;
            var range = Panel.StressIntensity(18_000, crack - step / 2) / Units.MPaSqrtM;
            var rate =
                1e-7
                * Math.Pow(range, 3)
                * (index > layout.LastEarly ? pace : 1)
                * (1 + layout.Noise * (2 * random.NextDouble() - 1));
            cycles += index == 0 ? 0 : step / rate;

            var row = new Row(index, index > layout.LastEarly, cycles, crack);
            lines.Add([
                layout.IsPoints ? Invariant($"{range},{rate}") : Invariant($"{cycles},{crack}"),
                .. layout.Columns.Select(column => column.Cell(row)),
            ]);
        }

        var path = folder.Write("test.csv", string.Join('\n', lines.Select(cells => string.Join(',', cells))));
        return layout.IsPoints ? Table.Read(path).ToRatePoints(0.1) : Table.Read(path).ToRateData(Panel, Cycles);
    }

    private sealed record Row(int Index, bool IsLate, double Cycles, double Crack);

    private sealed record Further(string Heading, Func<Row, string> Cell);

    private sealed record Layout(int Rows, int LastEarly, double Noise, Further[] Columns, int Seed, bool IsPoints)
    {
        public override string ToString() =>
            Invariant($"{Rows} rows, {LastEarly} early, ±{Noise}, points {IsPoints}: ")
            + string.Join("; ", Columns.Select(column => column.Heading));
    }
}
