using static DDFracture.Testing.PaperCase;

namespace DDFracture.Paper.Tests;

/// <summary>The exact values behind the paper's figures, from an independent implementation.</summary>
public class PublishedNumberTests
{
    [Fact]
    public void Griffith_crack_starts_at_the_exact_onset()
    {
        var onset = Dcb.CriticalDisplacement(3, Toughness);
        var history = Solver.LocalReference(Griffith).Run(Dcb, Loading.From([onset * (1 - 1e-9), onset * (1 + 1e-9)]));

        Assert.Equal(2.28369e-3, onset / Length, 5e-9);
        Assert.Equal(32.4037, history.States[1].Load, 5e-5);
        Assert.Equal(3, history.States[1].Crack);
        Assert.Equal(0.3713, history.States[2].Crack / Length, 5e-5);
    }

    [Fact]
    public void Global_minimum_jumps_sooner_and_less_far()
    {
        var solver = Solver.GlobalReference(Griffith);
        var aroundOnset = solver.Run(Dcb, Loading.From([1.69145e-3 * Length, 1.69155e-3 * Length]));

        Assert.Equal([StepKind.Elastic, StepKind.Dissipative], aroundOnset.States.Skip(1).Select(state => state.Kind));
        AssertJumps(solver.Run(Dcb, Steps(300)), (34, 0.2700));
    }

    [Fact]
    public void Griffith_crack_jumps_once() => AssertJumps(Local(Griffith, Dcb), (46, 0.3734));

    [Fact]
    public void Unstable_bimaterial_jumps_twice() => AssertJumps(Local(UnstableBimaterial, Dcb), (103, 0.3739), (158, 0.7859));

    [Fact]
    public void Third_taper_jumps_twice() => AssertJumps(Local(Griffith, Taper(3)), (46, 0.3734), (60, 0.5547));

    [Theory]
    [InlineData(false, 12.560e-3, 252)]
    [InlineData(true, 16.936e-3, 339)]
    public void Specimen_separates_at_the_ultimate_displacement(bool rising, double ultimate, int step)
    {
        var material = rising ? RCurve : Griffith;
        var history = Local(material, Dcb);

        Assert.Equal(ultimate, Dcb.CriticalDisplacement(Length, material.Resistance(Length)) / Length, 5e-7);
        Assert.Equal((Outcome.SpecimenSeparated, step - 1), (history.Outcome, history.Final.Step));
    }

    [Fact]
    public void Stable_bimaterial_holds_the_crack_at_the_interface()
    {
        var held = Local(StableBimaterial, Dcb).States.Where(state => state.Crack == 15).ToList();

        Assert.Equal(Enumerable.Range(71, 157 - 70), held.Select(state => state.Step));
        Assert.All(held, state => Assert.InRange(state.EnergyReleaseRate, Toughness, 5 * Toughness));
    }

    [Theory]
    [InlineData(1, 0.01583073, 0.03722642)]
    [InlineData(2, 0.01730017, 0.4235468)]
    [InlineData(3, 0.02420620, 1.055979)]
    public void Tapered_compliance_matches_the_appendix(int taper, double inTaper, double pastTaper)
    {
        Expect.Close(inTaper, Taper(taper).Specimen.Compliance(15.6), 5e-7);
        Expect.Close(pastTaper, Taper(taper).Specimen.Compliance(27), 5e-7);
    }

    private static History Local(Material material, Setup setup) => Solver.LocalReference(material).Run(setup, Steps(400));

    private static void AssertJumps(History history, params (int Step, double Crack)[] expected) =>
        Assert.Equal(expected, history.Jumps.Select(jump => (jump.Step, Math.Round(jump.After.Crack / Length, 4))));
}
