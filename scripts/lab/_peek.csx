// Reeder and Crews' tests of an AS4/PEEK laminate; docs/validation.md gives their source. Put your own sizes here.

// Predicts the mixed-mode bending test from the DCB and the ENF test. Units are N, mm and MPa.
(TestRecord Measured, ResistanceData Mixed, History Predicted) PredictMixedMode(Table ofDcb, Table ofEnf, Table ofMixed)
{
    const double Modulus = 122_700;
    const double Transverse = 10_100;
    const double Shear = 5500;
    const double Arm = 1.56;
    const double Width = 25.4;
    const double HalfSpan = 51;

    // Each set of data remembers the mix of its specimen: 0 for the DCB, and 1 for the ENF.
    var dcb = Specimen.OrthotropicDcb(Modulus, Transverse, Shear, Arm, Width, length: 102);
    var enf = Specimen.Enf(Modulus, Shear, Arm, Width, HalfSpan);
    var data = ResistanceData.Merge(
        Reduction.FromGrowthPoints(ofDcb.ToTestRecord(initialCrack: 32.9), dcb),
        Reduction.FromGrowthPoints(ofEnf.ToTestRecord(initialCrack: 39.2), enf)
    );

    var measured = ofMixed.ToTestRecord(initialCrack: 34.1);
    var bend = Specimen.MixedModeBend(Modulus, Transverse, Shear, Arm, Width, HalfSpan, lever: 42.2);
    var setup = new Setup(bend, measured.InitialCrack);
    var mixed = data.AtModeMixOf(setup);
    var loading = Loading.Ramp(1.3 * measured.MaxOpening, step: measured.MaxOpening / 500);
    return (measured, mixed, Solver.FirstArrest(mixed).Run(setup, loading));
}
