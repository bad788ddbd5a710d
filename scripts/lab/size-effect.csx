// Predicts each of two notched concrete beams from the other, as parts with a gauge, beside one constant toughness.
// Run it with: ddfracture run scripts/lab/size-effect.csx -- beam-93.csv beam-215.csv
// The defaults are the beams of Hoover, Bažant, Vorel, Wendner and Hubler (2013); docs/validation.md gives their source.
#load "_beams.csx"


var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/lab/size-effect.csx -- [options] FILE FILE   (load against gauge opening; or their folder)
      --depths MM:MM              of the two beams (the numbers that the files' names end in)
      --thickness MM              (40)
      --modulus MPA               nominal; it is calibrated on each test (34400)
      --span RATIO                over the depth (2.176)
      --notch RATIO               likewise (0.3)
      --gauge RATIO               the gauge's length across the notch, likewise (0.635)
    {ScriptOptions.TableUsage}
    """
);
string[] files =
    options.Files is [var folder] && Directory.Exists(folder)
        ? [.. Directory.GetFiles(folder, "*.csv").Order()]
        : [.. options.Files];
var depths = options.Has("--depths")
    ? options.Numbers("--depths")
    :
    [
        .. files.Select(file =>
            double.TryParse(Path.GetFileNameWithoutExtension(file).Split('-')[^1], out var depth) ? depth : 0
        ),
    ];
if (files.Length != 2 || depths.Count != 2 || depths.Min() <= 0)
{
    throw new UsageException("Give two files, and their depths with --depths. See the script's options with: -- --help");
}

var usual = new Beams();
var beams = new Beams(
    options.Number("--thickness", usual.Thickness),
    options.Number("--span", usual.Span),
    options.Number("--notch", usual.Notch),
    options.Number("--gauge", usual.Gauge),
    options.Number("--modulus", usual.Modulus)
);
var records = files.Select(file => options.ReadTable(file).ToTestRecord());
var tests = records.Zip(depths, (record, depth) => Reduction.FromGauge(record, beams.Of(depth))).ToList();
tests.ForEach(Console.WriteLine);

var (figures, rows) = (new List<Figure>(), new List<object[]>());
foreach (var (source, target, depth) in new[] { (tests[1], tests[0], depths[0]), (tests[0], tests[1], depths[1]) })
{
        var measured = target.Record.UntilLoadFallsTo(0.2);
        var predictions = beams.Predict(source, depth, target.Record.MaxOpening);
        foreach (var history in predictions)
    {
        var error = Comparison.LoadError(history, measured);
        Console.WriteLine(
            $"{measured.Name}, {history.Label}: peak {history.PeakLoad:F0} N ({error.Peak:+0.0 %;-0.0 %}), "
                + $"RMS {error.Rms:0.0 %} over {error.Reached:0 %} of the rows"
        );
        rows.Add([measured.Name, history.Label, history.PeakLoad, error.Peak, error.Rms, error.Reached]);
    }

    figures.Add(Figure.AgainstTest(target.Record, predictions));
}

Csv.Save("size-effect.csv", ["test", "prediction", "peak_load_N", "peak", "rms", "reached"], rows);
Figure.Grid(columns: 2, figures).Save("size-effect.png");
