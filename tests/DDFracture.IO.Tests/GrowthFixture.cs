namespace DDFracture.IO.Tests;

/// <summary>Made-up fatigue files. Their material has da/dN = 1e-7·ΔK³, in mm and MPa√m; the lives are by quadrature.</summary>
public abstract class GrowthFixture : TableFixture
{
    /// <summary>That of the panel under its cycles, from 18 to 30 mm.</summary>
    protected const double TrueLife = 45_438;

    protected static readonly Specimen Panel = Specimen.MiddleTension(72_000, thickness: 2.5, panelWidth: 150, height: 500);
    protected static readonly Specimen Compact = Specimen.CompactTension(72_000, thickness: 10, length: 50);
    protected static readonly Cycling Cycles = Cycling.Force(20_000, 0.1);

    protected static double LifeFrom(RateData rates) => Life.Of(new(Panel, 18), rates, Cycles, finalCrack: 30).Cycles;

    protected static Table Fault(string name) =>
        Table.Read(Repository.File($"tests/DDFracture.IO.Tests/Faults/fatigue/{name}.csv"));

    /// <summary>The panel's exact test, with the columns that follow its cycles.</summary>
    protected Table TestWith(string headings, Func<double, string> cells)
    {
        var exact = Fault("07-total-length");
        var rows = exact
            .Numbers("1")
            .Zip(exact.Numbers("2"), (cycles, total) => FormattableString.Invariant($"{cycles},{cells(total / 2)}\n"));
        return Read($"Cycles,{headings}\n{string.Concat(rows)}");
    }
}
