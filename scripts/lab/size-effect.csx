// Predicts each of two notched concrete beams from the other, as parts with a gauge, beside one constant toughness.
// Run it with: ddfracture run scripts/lab/size-effect.csx -- beam-93.csv beam-215.csv
// The defaults are the beams of Hoover, Bažant, Vorel, Wendner and Hubler (2013); docs/validation.md gives their source.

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

PartSpecimen Beam(double depth, double modulus)
{
    var (support, gauge, contact) = (
        options.Number("--span", 2.176) * depth / 2,
        options.Number("--gauge", 0.635) * depth / 2,
        depth / 40
    );
    var end = support + 0.112 * depth;
    return Part.Polygon(
            [(-end, 0), (end, 0), (end, depth), (-end, depth)],
            Elasticity.Isotropic(modulus, poisson: 0.2),
            options.Number("--thickness", 40)
        )
        .WithEdgeLoad((-contact, depth), (contact, depth), force: (0, -1))
        .WithEdgeLoad((-support - contact, 0), (-support + contact, 0), force: (0, 0.5))
        .WithEdgeLoad((support - contact, 0), (support + contact, 0), force: (0, 0.5))
        .WithCrack(mouth: (0, 0), tip: (0, options.Number("--notch", 0.3) * depth))
        .WithGauge((-gauge, 0), (gauge, 0))
        .ToSpecimen();
}

var tests = files
    .Zip(depths, (file, depth) =>
        Reduction.FromGauge(options.ReadTable(file).ToTestRecord(), Beam(depth, options.Number("--modulus", 34_400)))
    )
    .ToList();
tests.ForEach(Console.WriteLine);

var (figures, rows) = (new List<Figure>(), new List<object[]>());
foreach (var (source, target, depth) in new[] { (tests[1], tests[0], depths[0]), (tests[0], tests[1], depths[1]) })
{
    // The target gives only its sizes. The baseline is the G at the source's peak, held constant.
    var (setup, measured) = (Beam(depth, source.Modulus).ToSetup(), target.Record.UntilLoadFallsTo(0.2));
    var loading = Loading.Ramp(2 * target.Record.MaxOpening, step: target.Record.MaxOpening / 2000);
    var predicted = Solver.FirstArrest(source.DataFor(setup)).Run(setup, loading).WithLabel($"From {source.Record.Name}");
    var constant = Solver
        .LocalReference(Material.Griffith(source.Rows.MaxBy(row => row.Load).Resistance))
        .Run(setup, loading)
        .WithLabel("Constant toughness");

    foreach (var history in new[] { predicted, constant })
    {
        var error = Comparison.LoadError(history, measured);
        Console.WriteLine(
            $"{measured.Name}, {history.Label}: peak {history.PeakLoad:F0} N ({error.Peak:+0.0 %;-0.0 %}), "
                + $"RMS {error.Rms:0.0 %} over {error.Reached:0 %} of the rows"
        );
        rows.Add([measured.Name, history.Label, history.PeakLoad, error.Peak, error.Rms, error.Reached]);
    }

    figures.Add(Figure.AgainstTest(target.Record, predicted, constant));
}

Csv.Save("size-effect.csv", ["test", "prediction", "peak_load_N", "peak", "rms", "reached"], rows);
Figure.Grid(columns: 2, figures).Save("size-effect.png");
