// A cracked lug in F#: its strength, with plasticity too, and fatigue lives. The data are SIMULATED. Build the libraries, then
// run it:   dotnet build src/DDFracture.Cli -c Release   dotnet fsi scripts/fsharp/part-and-life.fsx
#I "../../src/DDFracture.Cli/bin/Release/net10.0"
#r "MathNet.Numerics.dll"
#r "DDFracture.dll"
#r "DDFracture.IO.dll"
#r "DDFracture.Parts.dll"
#r "DDFracture.Plotting.dll"
#r "DDFracture.Reports.dll"
#r "ScottPlot.dll"

open DDFracture
open DDFracture.Parts
open DDFracture.Plotting
open DDFracture.Reports

// Units are N, mm and MPa.
let at x y = PlanePoint(x, y)

let outline =
    Outline.From(at -80 -30).LineTo(at 0 -30).ArcTo(at 0 30, through = at 30 0).LineTo(at -80 30)

let lug =
    Part
        .Of(outline, Elasticity.Isotropic(modulus = 72_000, poisson = 0.33), thickness = 5)
        .WithHole(at 0 0, radius = 10)
        .WithClamp(at -80 -30, at -80 30)
        .WithPinLoad(at 0 0, force = at 1 0)
        .WithCrack(mouth = at 0 10, tip = at 0 11)

let specimen = lug.FindPath().ToSpecimen()
let setup = specimen.ToSetup()

// The material is known only as points: an R-curve, and growth rates in mm per cycle against ΔK.
let toughness =
    let growths = [ 0.0..0.5..20.0 ]
    ResistanceData.FromExtension(growths, growths |> List.map (fun growth -> 22.0 - 8.0 * exp (-growth / 2.0)))

let rates =
    let ranges = [ 3.0..1.5..48.0 ]
    let growthRates = ranges |> List.map (fun range -> 1.25e-7 * range ** 3)
    RateData.FromPoints(ranges |> List.map (fun range -> range * Units.MPaSqrtM), growthRates, ratio = 0.1)

let strength = Strength.Of(setup.AsElastic(), toughness)
printfn $"The lug fails at %.1f{strength.Load / Units.Kilonewton} kN, if it stays elastic."

let lifeUnder load =
    Life.Of(setup, rates, Cycling.Force(max = load, ratio = 0.1), finalCrack = 10)

for load in [ 8_000.0; 12_000.0; 16_000.0 ] do
    let life = lifeUnder load

    match life.End with
    | LifeEnd.FinalCrack -> printfn $"%.0f{load} N: %.0f{life.Cycles} cycles to %.0f{life.Crack} mm"
    | reason -> printfn $"%.0f{load} N: ended at %.1f{life.Crack} mm, by {reason}"

let life = lifeUnder 12_000.0

// With tensile data, the same points give the load that the lug carries as it yields.
let tensile =
    TensileData.FromPoints([ 0.0; 0.006; 0.009; 0.03; 0.09 ], [ 0.0; 432.0; 505.0; 540.0; 570.0 ], modulus = 72_000)

let yielding = Strength.Of(setup.WithTensile tensile, toughness)
printfn $"With plasticity it fails at %.1f{yielding.Load / Units.Kilonewton} kN."

// A corner crack at a hole in a plate, by the same rates.
let corner =
    let flaw = Flaw.AtHole(depth = 1, length = 1, thickness = 8, width = 80, radius = 6)
    FlawLife.Of(flaw, rates, Cycling.Stress(max = 80, ratio = 0.1), finalDepth = 5)

printfn $"A corner crack is 5 mm deep after %.0f{corner.Cycles} cycles."

Report("A cracked lug, from simulated data")
        .WithResult(yielding)
        .WithResult(life)
        .WithResult(corner)
    .WithFigure(Figure.Grid(2, [ Figure.Stress(specimen, load = 12_000, crack = 5); Figure.Growth life ]))
    .Save "out/part-and-life.html"
|> printfn "wrote %s"
