// Predicts each DCB test from the R-curves of the others alone, and says how well that went.
#load "_solvers.csx"

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/lab/leave-one-out.csx -- --width MM [options] FILE FILE...
      --width MM                  one for all files, or one each: 25.1:24.9:25 (required)
      --initial-crack MM          likewise (each file's first crack reading)
      --blind                     take only the initial crack and the elastic slope from the predicted test
      --toe                       correct each test's toe first
      --min-growth MM             leave out rows with less growth than this (those before the onset)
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

ReducedTest Reduce(string file, int index)
{
        double? initialCrack = options.Has("--initial-crack") ? options.NumberPerFile("--initial-crack")[index] : null;
        var record = options.ReadTable(file).ToTestRecord(initialCrack);
    return Reduction.ModifiedBeamTheory(
        options.Has("--toe") ? record.WithToeCorrection() : record,
                options.NumberPerFile("--width")[index],
        options.Number("--min-growth", Reduction.FromOnset)
    );
}

List<ReducedTest> tests = [.. files.Select(Reduce)];
tests.ForEach(Console.WriteLine);

var check = LeaveOneOut.Of(tests, options.Has("--blind"), data => SolverNamed(options.Text("--solver", "first-arrest"), data));
Console.WriteLine();
Console.WriteLine(check);
foreach (var each in check.Tests)
{
    each.History.SaveCsv($"{each.Test.Record.Name}.predicted.csv");
    each.Bands.FirstOrDefault()?.SaveCsv($"{each.Test.Record.Name}.band.csv");
}

check.SaveCsv("leave-one-out.csv");
Figure.Grid(columns: 3, check.Tests.Select(Figure.LeftOut)).Save("leave-one-out.png");
Figure
    .Grid(columns: 2, Figure.Calibration(tests), Figure.RCurves(ResistanceData.Merge(tests.Select(test => test.Data))))
    .Save("r-curves.png");
