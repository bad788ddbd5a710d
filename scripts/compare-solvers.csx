// The four data-driven solvers side by side, on the cases where the paper's three go wrong.
// The figure shows one data set per case. The tables are over 100, all measured against the local reference.
#load "paper/_setup.csx"
#load "paper/_hard-cases.csx"

Func<ResistanceData, Solver>[] solvers =
[
    Solver.GlobalMinimum,
    Solver.Consistency,
    ClosestPoint,
    data => Solver.FirstArrest(data),
];
var loading = RampTo(30e-3);
var rows = new List<object[]>();

void Row(string name, IEnumerable<double> values, string format)
{
    rows.Add([name, .. values.Cast<object>()]);
    Console.WriteLine(
        $"{name,-58}{string.Concat(rows[^1].Skip(1).Select(value => ((double)value).ToString(format).PadLeft(15)))}"
    );
}

void MeanErrors(string name, Study study, int count, double noise) =>
    Row(
        $"mean error: {name}, {count} points, ±{100 * noise} %",
        solvers
            .Aggregate(study, (all, solver) => all.WithSolver(solver))
            .OverCounts([count], noise)
            .Series.Select(series => series.Levels[0].MeanError),
        "G3"
    );

void Successes(string name, Setup setup, Material material, int count, Func<History, bool> succeeds)
{
    var sets = Enumerable.Range(0, 100).Select(replicate => StudyOf(material, setup).Data(count, Noise, replicate)).ToList();
    Row(
        $"runs of 100: {name}",
        solvers.Select(solver => (double)sets.Count(data => succeeds(solver(data).Run(setup, loading)))),
        "F0"
    );
}

string[] names = [.. solvers.Select(solver => solver(Sample(griffith)).Name)];
Console.WriteLine($"{"",-58}{string.Concat(names.Select(name => name.PadLeft(15)))}");
MeanErrors("Griffith", StudyOf(griffith, dcb), 50, Noise);
MeanErrors("Griffith", StudyOf(griffith, dcb), 500, Noise);
MeanErrors("Griffith", StudyOf(griffith, dcb), 5000, Noise);
MeanErrors("Griffith", StudyOf(griffith, dcb), 5000, 0.1);
MeanErrors("Griffith with outliers", StudyOf(griffith, dcb).WithSampler(WithOutliers), 500, Noise);
MeanErrors("R-curve", StudyOf(rCurve, dcb), 50, Noise);
Successes("unstable bimaterial jumps twice", dcb, unstableBimaterial, 500, history => JumpsTwice(history, 0.5 * Length));
Successes("taper 3 jumps twice", taper3, griffith, 100, history => JumpsTwice(history, 0.45 * Length));
Successes("stable bimaterial waits at the interface", dcb, stableBimaterial, 500, WaitsAtInterface);
Csv.Save("compare-solvers.csv", ["case", .. names], rows);

Figure Panel(string title, Setup setup, Material material, int count, double noise, double until) =>
    Figure
        .Crack(
            solvers
                .Select(solver => solver(Sample(material, count, noise)))
                .Append(Solver.LocalReference(material))
                .Select(solver => solver.Run(setup, RampTo(until)))
        )
        .WithTitle($"{title}, {count} points, ±{100 * noise} %");

Figure
    .Grid(
        columns: 3,
        Panel("Griffith", dcb, griffith, 50, Noise, until: 10e-3),
        Panel("R-curve", dcb, rCurve, 50, Noise, until: 10e-3),
        Panel("Griffith", dcb, griffith, 5000, 0.1, until: 10e-3),
        Panel("Unstable bimaterial", dcb, unstableBimaterial, 500, Noise, until: 10e-3),
        Panel("Taper 3", taper3, griffith, 100, Noise, until: 5e-3),
        Panel("Stable bimaterial", dcb, stableBimaterial, 500, Noise, until: 10e-3)
    )
    .WithScales(scales)
    .Save("compare-solvers.png");
