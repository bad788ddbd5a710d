// The quickstart in F#. Build the libraries, then run it:
//   dotnet build src/DDFracture.Cli -c Release
//   dotnet fsi scripts/fsharp/quickstart.fsx
#I "../../src/DDFracture.Cli/bin/Release/net10.0"
#r "MathNet.Numerics.dll"
#r "DDFracture.dll"
#r "DDFracture.IO.dll"
#r "DDFracture.Plotting.dll"
#r "ScottPlot.dll"

open DDFracture
open DDFracture.IO
open DDFracture.Plotting

// Units are N, mm and MPa.
let specimen = Specimen.Dcb(modulus = 70_000, armHeight = 3, width = 1, length = 30)
let setup = Setup(specimen, initialCrack = 3, machineCompliance = 2e-3)
let material = Material.Griffith(toughness = 0.06)
let loading = Loading.Through([ 0.15; 0.0; 0.4 ], step = 1.5e-3)

let solver =
    material.Sample(count = 50, minCrack = 0, maxCrack = 33, noise = 0.025, seed = 1)
    |> Solver.FirstArrest

let predicted = solver.Run(setup, loading)

predicted.Jumps
|> Seq.iter (fun jump -> printfn $"jump at step {jump.Step}, by %.2f{jump.Advance} mm")

match predicted.Outcome with
| Outcome.LoadingComplete -> printfn "The specimen survived."
| Outcome.SpecimenSeparated -> printfn $"It came apart after step {predicted.Final.Step}."
| _ -> printfn $"{predicted.Reason}"

// A run is a fold over the step function, so you can write it yourself.
let stepper = solver.Prepare setup

let advance result displacement =
    result
    |> Result.bind (fun (state: State) -> stepper.Step(state, displacement).Match(Ok, fun outcome -> Error(outcome, state)))

match loading.Displacements |> Seq.fold advance (Ok stepper.Start) with
| Ok state -> printfn $"fold: crack %.6f{state.Crack} mm"
| Error(outcome, state) -> printfn $"fold: crack %.6f{state.Crack} mm, then {outcome}"

// Any compliance is a specimen. This one is the same DCB.
let beam = Specimen.FromCompliance((fun a -> 8.0 * a ** 3 / (70_000.0 * 27.0)), width = 1, length = 30)
let reference = Solver.LocalReference(material).Run(setup.WithSpecimen beam, loading)
printfn $"lambda: peak %.3f{reference.PeakLoad} N"

[ predicted.SaveCsv "out/quickstart-fsharp.csv"
  Figure.Response([ predicted; reference ]).Save "out/quickstart-fsharp.png" ]
|> List.iter (printfn "wrote %s")
