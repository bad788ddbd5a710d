using static DDFracture.Testing.PaperCase;

namespace DDFracture.Core.Tests;

public class InvalidInputTests
{
    private static readonly ResistanceData Data = Griffith.Sample(20, noise: 0, seed: 1);

    // Each case, with what its message has to name.
    private static readonly Dictionary<string, (Func<object> Act, string[] Parts)> Faults = new()
    {
        ["empty data"] = (() => ResistanceData.From([], []), ["cracks", "empty"]),
        ["NaN resistance"] = (() => ResistanceData.From([1, 2], [1, double.NaN]), ["resistances[1]", "NaN"]),
        ["negative resistance"] = (() => ResistanceData.From([1, 2], [1, -3]), ["resistances[1]", "-3"]),
        ["unequal columns"] = (() => ResistanceData.From([1, 2], [1, 1], [1]), ["energies has 1", "cracks has 2"]),
        ["empty filter"] = (() => Data.Where(point => point.Crack > 99), ["empty", "20 points"]),
        ["mixed axes"] = (() => ResistanceData.Merge(Data, Data.ToExtension(3)), ["crack length", "crack extension"]),
        ["mixed energies"] = (() => ResistanceData.Merge(Data, Data.WithoutEnergies()), ["WithoutEnergies"]),
        ["negative size"] = (() => Specimen.Dcb(70_000, -3, 1, 30), ["armHeight", "-3", "positive"]),
        ["NaN modulus"] = (() => Specimen.Dcb(double.NaN, 3, 1, 30), ["modulus", "NaN"]),
        ["taper past the end"] = (() => Specimen.TaperedDcb(1, 3, 2, 25, 10, 1, 30), ["taperLength", "10", "at most 5"]),
        ["crack outside"] = (() => Dcb.WithInitialCrack(31), ["initialCrack", "31", "0 to 30"]),
        ["no crack"] = (() => Dcb.WithInitialCrack(0), ["initialCrack", "is 0"]),
        ["crack below the formula"] = (() => new Setup(Specimen.CompactTension(1, 1, 50), 5), ["initialCrack", "10 to 47.5"]),
        ["negative machine"] = (() => Dcb.WithMachineCompliance(-1), ["machineCompliance", "-1"]),
        ["falling compliance"] = (() => Specimen.FromCompliance(a => 1 / a, 1, 30), ["must grow", "falls from C("]),
        ["constant compliance"] = (() => Specimen.FromCompliance(_ => 1, 1, 30), ["must grow", "1 mm/N"]),
        ["NaN compliance"] = (() => Specimen.FromCompliance(a => Math.Sqrt(a - 5), 1, 30), ["NaN", "minCrack"]),
        ["falling table"] = (() => Specimen.FromTable([1, 2, 3], [1, 3, 2], 1, 30), ["3 mm/N at 2 mm", "2 mm/N at 3 mm"]),
        ["zero step"] = (() => Loading.Ramp(1, 0), ["step", "is 0", "positive"]),
        ["endless ramp"] = (() => Loading.Ramp(1000, 1e-9), ["step", "1E-09", "20,000,000"]),
        ["closing"] = (() => Loading.From([0.1, -0.1]), ["displacements[1]", "-0.1"]),
        ["noise in per cent"] = (() => Griffith.Sample(10, noise: 2.5, seed: 1), ["noise", "2.5", "between 0 and 1"]),
        ["negative law"] = (() => Material.FromFunction(a => 1 - a).Resistance(3), ["resistance", "-2", "3 mm"]),
        ["layers"] = (() => Material.Piecewise([1, 2], [5, 9]), ["2 interfaces need 3"]),
        ["even window"] = (() => Solver.FirstArrest(Data, window: 4), ["window", "4", "odd"]),
        ["zero scale"] = (() => Solver.ClosestPoint(Data, toughnessScale: 0), ["toughnessScale", "is 0"]),
        ["NaN tolerance"] = (() => Solver.ClosestPoint(Data, tolerance: double.NaN), ["tolerance", "NaN"]),
        ["foreign state"] = (
            () => Solver.Consistency(Data).Prepare(Dcb).Step(Dcb.WithInitialCrack(1).Unloaded(1), 0.1),
            ["1 mm", "another setup"]
        ),
        ["band of one test"] = (() => ScatterBand.Predict(Dcb, Steps(5), Data), ["at least 2 tests"]),
        ["other loading"] = (
            () =>
                Comparison.CrackError(
                    Solver.Consistency(Data).Run(Dcb, Steps(5)),
                    Solver.Consistency(Data).Run(Dcb, Loading.Ramp(0.01, 1e-3))
                ),
            ["not loaded alike", "step 1"]
        ),
    };

    public static TheoryData<string> Names => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_message_names_the_value_and_the_cause(string name) =>
        Expect.Refusal<ArgumentException>(Faults[name].Act, Faults[name].Parts);
}
