using System.CommandLine;
using DDFracture.IO;
using DDFracture.Reports;

namespace DDFracture.Cli;

internal static class ReportCommand
{
    public static Command Create(string[] arguments)
    {
        var files = new Argument<string[]>("FILES")
        {
            Description = "One file per test; those in the specimen sheet by default.",
            Arity = ArgumentArity.ZeroOrMore,
        }.Checked();
        var command = new Command("report", "Reduce a series of tests, and write report.html, report.xlsx and results.csv.")
        {
            files,
        };
        SeriesOptions.AddTo(command);
        command.AddTextOptions([("--out", "DIR", "where the files land (out)")]);
        var doubts = new DoubtOptions(command);
        command.AddTextOptions([.. TableOptions.All, .. TableOptions.OfGrowth]);
        command.SetAction(parsed =>
        {
            var (folder, given) = (
                Operands.OutputFolder(parsed.GetValue<string>("--out")),
                Wildcards.InArguments(parsed.GetValue(files) ?? [])
            );
            var policy = doubts.Read(parsed);
            var context = new RunContext(folder, arguments, Console.Error)
            {
                Protected = RunRecord.FilesAmong(given),
                Ledger = policy.NewLedger(Audience.Tool),
                DefersDoubts = true,
            };
            var code = policy.Close(context.Ledger, context.Run(() => Execute(parsed, given)), Console.Out, Console.Error);
            if (context.Outputs.Count > 0)
            {
                new RunRecord("report", [], context, code) { IsStrict = policy.IsStrict }.Announce(folder);
            }

            return code;
        });
        return command;
    }

    private static int Execute(ParseResult parsed, string[] given)
    {
        var options = new SeriesOptions(parsed);
        var job = options.Job();
        var files = FilesOf(job.Sizes.Sheet, given);
        List<Doubt> failures = [];
        foreach (var (file, name) in files.Zip(Names(files)))
        {
            try
            {
                job.Add(file, name);
            }
            catch (Exception error) when (error is TableException or ArgumentException or InvalidOperationException)
            {
                // The name of a parameter means nothing on the command line.
                var cause = error is TableException ? error.Message : $"{file}: {error.Message.Split(" (Parameter '")[0]}";
                Console.Error.WriteLine($"error: {cause}");
                failures.Add(ReductionDoubt.TestLeftOut.Raise($"Left out of all results: {cause}").About(name));
            }
        }

        if (job.Entries.Count > 0)
        {
            failures.ForEach(failure => RunContext.Current.Ledger.Add(failure, Notice.Seen));
            var report = new SeriesDocument(job, options.Text).Build(failures);

            // All three are checked first, so that a refusal leaves no half of a report.
            string[] names = ["results.csv", "report.html", "report.xlsx"];
            Array.ForEach(names, name => RunContext.Current.OutputPath(name));
            job.SaveCsv(names[0]);
            report.Save(names[1]);
            report.Save(names[2]);
        }

        Console.WriteLine(Invariant($"{job.Entries.Count} of {job.Entries.Count + failures.Count} tests reduced."));
        return failures.Count == 0 ? ExitCode.Success : ExitCode.RunTime;
    }

    private static string[] FilesOf(SpecimenSheet? sheet, string[] given)
    {
        // A wildcard may have matched the sheet too.
        var named = given.Length > 0 ? given : sheet?.Files ?? [];
        string[] files = [.. named.Where(file => sheet is null || !FileIdentity.AreSame(file, sheet.Path))];
        if (files.Length == 0 || files.CountBy(Path.GetFullPath).Any(file => file.Value > 1))
        {
            var problem = files.Length == 0 ? "Give the tests' files" : "A file is given twice, and would count twice";
            throw new UsageException($"{problem}. See: ddfracture report --help");
        }

        sheet?.RequireOneFilePerRow(files);
        return files;
    }

    /// <summary>Each file's name; as it was given, where two share one.</summary>
    private static IEnumerable<string> Names(string[] files)
    {
        var namesakes = files.ToLookup(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
        return files.Select(file =>
            Path.GetFileNameWithoutExtension(file) is var stem && namesakes[stem].Count() == 1 ? stem : file
        );
    }
}
