// The problems of Carrara, De Lorenzis, Stainier and Ortiz, "Data-driven fracture mechanics" (2020), in N and mm.
// Every data set has seed 1, so what depends on the paper's own random points agrees in kind only.

const double Length = 30;
const double Toughness = 0.06;
const double Step = 1.5e-3;
const double Noise = 0.025;

var scales = new Scales(Length, Toughness);

Setup InMachine(Specimen specimen) => new(specimen, initialCrack: 3, machineCompliance: 2e-3);

// Heights and lengths as shares of the specimen's length, as in the paper's table.
Setup Tapered(double endHeight, double taperStart, double taperLength) =>
    InMachine(
        Specimen.TaperedDcb(
            modulus: 70_000,
            startHeight: 0.1 * Length,
            endHeight * Length,
            taperStart * Length,
            taperLength * Length,
            width: 1,
            Length
        )
    );

var dcb = InMachine(Specimen.Dcb(modulus: 70_000, armHeight: 3, width: 1, Length));
var taper3 = Tapered(endHeight: 0.04, taperStart: 0.45, taperLength: 0.1);

var griffith = Material.Griffith(Toughness);
var rCurve = Material.RCurve(Toughness, riseLength: 0.1 * Length);
var stableBimaterial = Material.Piecewise([Toughness, 5 * Toughness], interfaces: [0.5 * Length]);
var unstableBimaterial = Material.Piecewise([5 * Toughness, Toughness], interfaces: [0.5 * Length]);

ResistanceData Sample(Material material, int count = 50, double noise = Noise) =>
    material.Sample(count, minCrack: 0, maxCrack: 1.1 * Length, noise, seed: 1);

Loading RampTo(double dimensionless) => Loading.Ramp(dimensionless * Length, Step);

Solver ClosestPoint(ResistanceData data) => Solver.ClosestPoint(data, toughnessScale: Toughness);

Study StudyOf(Material material, Setup setup) => new(setup, RampTo(30e-3), material, minCrack: 0, maxCrack: 1.1 * Length);
