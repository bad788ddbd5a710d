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
            var given = Wildcards.InArguments(parsed.GetValue(files) ?? []);
            return Write(parsed, given, doubts.Read(parsed), arguments);
        });
        return command;
    }

    private static int Write(ParseResult parsed, string[] given, DoubtPolicy policy, string[] arguments)
    {
        // The page, the workbook, the table and the record are of one run, so they replace the old ones together.
        using var drafts = new DraftSet();
        var files = new RunFiles(Operands.OutputFolder(parsed.GetValue<string>("--out"))) { Drafts = drafts };
        var ledger = policy.NewLedger(Audience.Tool);
        var context = new RunContext(files, arguments, Console.Error) { Ledger = ledger, DefersDoubts = true };

        var code = policy.Close(ledger, context.Run(() => Execute(parsed, given)), Console.Out, Console.Error);
        if (files.Outputs.Count > 0)
        {
            RunRecord.Of(context, policy, code, compiler: "").Save("report", files);
            drafts.Commit();
            RunRecord.Announce(files);
        }

        return code;
    }

    private static int Execute(ParseResult parsed, string[] given)
    {
        var options = new SeriesOptions(parsed);
        var job = options.Job();
        var files = FilesOf(job.Sizes.Sheet, given);
        RunContext.Current.Files.AddArguments(files);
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
                var option = error is ArgumentException { ParamName: "width" } ? " The width is that of --width." : "";
                Console.Error.WriteLine($"error: {cause}{option}");
                failures.Add(ReductionDoubt.TestLeftOut.Raise($"Left out of all results: {cause}").About(name));
            }
        }

        if (job.Entries.Count > 0)
        {
            RunContext.Current.Ledger.Add(failures, Notice.Seen);
            var report = new SeriesDocument(job, options.Text).Build(failures);
            job.SaveCsv("results.csv");
            report.Save("report.html");
            report.Save("report.xlsx");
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
