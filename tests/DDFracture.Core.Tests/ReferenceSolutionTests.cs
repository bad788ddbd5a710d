using System.Globalization;
using static DDFracture.Testing.PaperCase;

namespace DDFracture.Core.Tests;

public class ReferenceSolutionTests
{
    private static readonly Dictionary<string, Material> Materials = new()
    {
        ["griffith"] = Griffith,
        ["griffith-noisy"] = Griffith,
        ["rcurve-unloading"] = RCurve,
        ["bimaterial-stable"] = StableBimaterial,
        ["bimaterial-unstable"] = UnstableBimaterial,
        ["taper-3"] = Griffith,
    };

    public static IEnumerable<object[]> Cases =>
        from name in Materials.Keys
        from column in Read($"{name}.expected.csv").Keys.Skip(2)
        select new object[] { name, column };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Solver_agrees_with_the_independent_implementation(string name, string column)
    {
        var (points, expected) = (Read($"{name}.data.csv"), Read($"{name}.expected.csv"));
        var data = ResistanceData.From(points["crack_mm"], points["resistance_N_per_mm"], points["energy_N"]);

        // The files have nine digits, so 1e-7 mm means the same point.
        var (solver, tolerance) = column switch
        {
            "local_reference" => (Solver.LocalReference(Materials[name]), 1e-6),
            "global_reference" => (Solver.GlobalReference(Materials[name]), 1e-4),
            "global_minimum" => (Solver.GlobalMinimum(data), 1e-7),
            "closest_point" => (Solver.ClosestPoint(data, toughnessScale: Toughness), 1e-7),
            _ => (Solver.Consistency(data), 1e-7),
        };

        var history = solver.Run(name == "taper-3" ? Taper(3) : Dcb, Loading.From(expected["machine_displacement_mm"]));

        Assert.Equal(expected[column].Length, history.Final.Step);
        Assert.All(history.States.Skip(1), state => Assert.Equal(expected[column][state.Step - 1], state.Crack, tolerance));
    }

    private static Dictionary<string, double[]> Read(string file)
    {
        string[][] rows =
        [
            .. File.ReadLines(Repository.File($"tests/DDFracture.Core.Tests/Reference/{file}")).Select(line => line.Split(',')),
        ];
        return rows[0]
            .Index()
            .ToDictionary(
                column => column.Item,
                column =>
                    rows.Skip(1)
                        .Select(row => row[column.Index])
                        .TakeWhile(cell => cell != "")
                        .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))
                        .ToArray()
            );
    }
}
