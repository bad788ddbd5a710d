// Predicts each DCB test from the R-curves of the others alone, and says how well that went.
#load "_solvers.csx"

using MathNet.Numerics.Statistics;

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/lab/leave-one-out.csx -- --width MM [options] FILE FILE...
      --width MM                  one for all files, or one each: 25.1:24.9:25 (required)
      --initial-crack MM          likewise (each file's first crack reading)
      --blind                     take only the initial crack and the elastic slope from the predicted test
      --toe                       correct each test's toe first
      --min-growth MM             leave out rows with less growth than this (1)
      --solver NAME               one of {SolverNames} (first-arrest)
    {ScriptOptions.TableUsage}
    """
);
var files = options.Files;
if (files.Count < 2 || files.DistinctBy(file => Path.GetFileNameWithoutExtension(file).ToLowerInvariant()).Count() < files.Count)
{
    throw new UsageException(
        $"Give two or more files with different names; these are: {string.Join(", ", files.DefaultIfEmpty("none"))}."
    );
}

double PerFile(string option, int index) =>
    options.Numbers(option) switch
    {
        [var shared] => shared,
        var each when each.Count == files.Count => each[index],
        var each => throw new UsageException($"{option} has {each.Count} values for {files.Count} files."),
    };

ReducedTest Reduce(string file, int index)
{
    var record = options.ReadTable(file).ToTestRecord(options.Has("--initial-crack") ? PerFile("--initial-crack", index) : null);
    return Reduction.ModifiedBeamTheory(
        options.Has("--toe") ? record.WithToeCorrection() : record,
        PerFile("--width", index),
        options.Number("--min-growth", 1)
    );
}

// A score is NaN where it does not exist: a band needs two other tests.
record Score(
    string Name,
    LoadError Error,
    double Plateau,
    double Initiation,
    int Points,
    double Spanned,
    double Inside,
    double HalfWidth,
    History History,
    Figure Figure
);

Score Predict(ReducedTest target, int index)
{
    var (measured, others) = (target.Record, tests.Where(test => test != target).ToList());
    var data = ResistanceData.Merge(others.Select(test => test.Data));

    // The true length is not needed: any beyond the data's reach gives the same run.
    var length = measured.InitialCrack + 2 * data.MaxCrack;
    var specimen = options.Has("--blind")
        ? Specimen.CalibratedDcb(
            measured.ElasticLine().Slope,
            measured.InitialCrack,
            PerFile("--width", index),
            length,
            others.Select(test => test.CrackOffset).Median()
        )
        : target.ToSpecimen(length);
    var setup = new Setup(specimen, measured.InitialCrack);
    var loading = Loading.Ramp(measured.MaxOpening, step: measured.MaxOpening / 1000);

    Solver MakeSolver(ResistanceData points) => SolverNamed(options.Text("--solver", "first-arrest"), points);
    var history = MakeSolver(data).Run(setup, loading);
    history.SaveCsv($"{measured.Name}.predicted.csv");

    // The baselines: one constant toughness, the median of the other tests' own.
    double Baseline(Func<ReducedTest, double> toughness) =>
        Comparison
            .LoadError(Solver.LocalReference(Material.Griffith(others.Select(toughness).Median())).Run(setup, loading), measured)
            .Rms;

    var figure = Figure.AgainstTest(measured, history).WithTitle(measured.Name);
    var (spanned, inside, halfWidth) = (double.NaN, double.NaN, double.NaN);
    if (others.Count > 1)
    {
        var band = ScatterBand.Predict(setup, loading, data, confidence: 0.9, MakeSolver);
        band.SaveCsv($"{measured.Name}.band.csv");
        figure = figure.WithBand(band);
        spanned = target.Rows.Average(row => row.Opening <= band.MaxOpening ? 1.0 : 0.0);
        inside = target.Rows.Average(row => band.Contains(row.Opening, row.Load) ? 1.0 : 0.0);
        halfWidth = target
            .Rows.Where(row => row.Opening <= band.MaxOpening)
            .Select(row => band.HalfWidth(row.Opening) / row.Load)
            .Median();
    }

    return new(
        measured.Name,
        Comparison.LoadError(history, measured),
        Plateau: Baseline(test => test.Data.MedianResistance()),
        Initiation: Baseline(test => test.Rows[0].Resistance),
        target.Rows.Count,
        spanned,
        inside,
        halfWidth,
        history,
        figure
    );
}

List<ReducedTest> tests = [.. files.Select(Reduce)];
tests.ForEach(Console.WriteLine);
var scores = tests.Select(Predict).ToList();

(string Name, Func<Score, double> Of)[] columns =
[
    ("rms", score => score.Error.Rms),
    ("peak", score => Math.Abs(score.Error.Peak)),
    ("reached", score => score.Error.Reached),
    ("plateau_rms", score => score.Plateau),
    ("initiation_rms", score => score.Initiation),
    ("in_band", score => score.Inside),
    ("half_width", score => score.HalfWidth),
];
var rows = scores
    .Select(score => (score.Name, Values: columns.Select(column => column.Of(score))))
    .Append((Name: "median", Values: columns.Select(column => scores.Select(column.Of).Median())))
    .ToList();

var nameWidth = rows.Max(row => row.Name.Length);
Console.WriteLine($"\nLoad errors as fractions of the measured peak{(options.Has("--blind") ? ", blind" : "")}:");
Console.WriteLine("".PadRight(nameWidth) + string.Concat(columns.Select(column => $"{column.Name,16}")));
rows.ForEach(row =>
    Console.WriteLine(
        row.Name.PadRight(nameWidth)
            + string.Concat(row.Values.Select(value => double.IsNaN(value) ? $"{"-",16}" : $"{value,16:F4}"))
    )
);
Console.WriteLine(
    """
    reached: the share of the test's rows that the prediction reaches, and over which rms is taken.
    plateau, initiation: the same prediction from one constant toughness.
    in_band, half_width: the share of propagation points inside the 90 % band, and its half-width over the load.
    """
);
var held = scores.Sum(score => score.Inside * score.Points);
Console.WriteLine(
    tests.Count > 2
        ? $"The band holds {held / scores.Sum(score => score.Points):F3} of all propagation points, "
            + $"and {held / scores.Sum(score => score.Spanned * score.Points):F3} of those before it ends for lack of data."
        : "A band needs three tests or more."
);
foreach (var score in scores.Where(score => score.History.Outcome != Outcome.LoadingComplete))
{
    Console.WriteLine($"{score.Name}: {score.History.Reason}");
}

Csv.Save(
    "leave-one-out.csv",
    ["test", .. columns.Select(column => column.Name)],
    rows.Select(row => row.Values.Cast<object>().Prepend(row.Name))
);
Figure.Grid(columns: 3, scores.Select(score => score.Figure)).Save("leave-one-out.png");
Figure
    .Grid(columns: 2, Figure.Calibration(tests), Figure.RCurves(ResistanceData.Merge(tests.Select(test => test.Data))))
    .Save("r-curves.png");
