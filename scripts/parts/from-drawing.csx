// From a DXF drawing of a lug to the place where a crack would start, and to that crack's stress and K.
// Run it with: ddfracture run scripts/parts/from-drawing.csx
// For your own, look at it with 'ddfracture inspect part.dxf', name its file here, and move the loads to its coordinates, in mm.

Script.Options("Usage: ddfracture run scripts/parts/from-drawing.csx   (name the drawing in the script)").FilesUpTo(0);

var uncracked = DxfDrawing
    .Read(Script.Beside("lug.dxf"))
    .ToPart(Elasticity.Isotropic(modulus: 72_000, poisson: 0.33), thickness: 6)
    .WithClamp((-90, -30), (-90, 30))
    .WithPinLoad((0, 0), force: (1, 0))
    .SolveUncracked();
Console.WriteLine(uncracked);

// For a crack that you have found, use WithCrack(mouth, tip) on the part instead.
var lug = uncracked.WithCrackAtPeak(length: 2);

var specimen = lug.ToSpecimen(progress: Script.Progress("compliance"));
Console.WriteLine(specimen);

const double Load = 10_000;
Csv.Save(
    "from-drawing.csv",
    ["crack_mm", "compliance_mm_per_N", "opening_intensity_MPa_sqrt_mm", "sliding_intensity_MPa_sqrt_mm"],
    MathNet
        .Numerics.Generate.LinearSpaced(50, lug.InitialCrack, specimen.MaxCrack)
        .Select(crack =>
            new object[]
            {
                crack,
                specimen.Compliance(crack),
                specimen.OpeningIntensity(Load, crack),
                specimen.SlidingIntensity(Load, crack),
            }
        )
);
Figure
    .Grid(
        columns: 2,
        Figure.Drawing(lug).WithTitle("As understood"),
                Figure.Stress(uncracked, Load),
                Figure.Mesh(specimen, crack: 6).WithTitle("Mesh"),
                Figure.Stress(specimen, Load, crack: 6),
                Figure.Tip(specimen, Load, crack: 6),
        Figure.StressIntensity(specimen, Load)
    )
    .Save("from-drawing.png");
