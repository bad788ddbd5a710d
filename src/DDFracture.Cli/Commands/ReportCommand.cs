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
        var kind = new Option<string>("--test") { Description = "The kind of test. [default: dcb]" };
        kind.AcceptOnlyFromAmong("dcb", "enf");
        var command = new Command("report", "Reduce a series of tests, and write report.html, report.xlsx and results.csv.")
        {
            files,
            kind,
        };
        command.AddTextOptions([
            .. Dimension.All.Select(dimension => (dimension.Option, dimension.IsModulus ? "MPA" : "MM", dimension.Help)),
            ("--specimens", "FILE", "a CSV or workbook with a column 'file', and any of those dimensions for each"),
            ("--pin-height", "MM", "DCB: correct for large displacement, with the pins this far from the arms' mid-planes"),
            ("--block-length", "MM", "with it: from the pin to the load block's edge (0, for hinges)"),
            ("--title", "TEXT", "the report's title"),
            ("--out", "DIR", "where the files land (out)"),
        ]);
        command.Add(new Option<bool>("--toe") { Description = "DCB: correct each test's toe first" });
        var doubts = new DoubtOptions(command);
        command.AddTextOptions(TableOptions.All);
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
        var job = Job(parsed);

        // A wildcard may have matched the sheet too.
        var sheet = parsed.GetValue<string>("--specimens");
        string[] files =
        [
            .. (given.Length > 0 ? given : job.Sheet?.Files ?? []).Where(file =>
                sheet is null || !FileIdentity.AreSame(file, sheet)
            ),
        ];
        if (files.Length == 0 || files.CountBy(Path.GetFullPath).Any(file => file.Value > 1))
        {
            throw new UsageException(
                $"{(files.Length == 0 ? "Give the tests' files" : "A file is given twice, and would count twice")}. See: "
                    + "ddfracture report --help"
            );
        }

        job.Sheet?.RequireOneFilePerRow(files);
        List<StandardResults> tests = [];
        List<(string Name, Dictionary<Dimension, double> Sizes)> sizes = [];
        List<Doubt> failures = [];
        foreach (var (file, name) in files.Zip(Names(files)))
        {
            try
            {
                tests.Add(job.Reduce(file, name));
                sizes.Add((name, job.DimensionsOf(file)));
            }
            catch (Exception error) when (error is TableException or ArgumentException or InvalidOperationException)
            {
                // The name of a parameter means nothing on the command line.
                var cause = error is TableException ? error.Message : $"{file}: {error.Message.Split(" (Parameter '")[0]}";
                Console.Error.WriteLine($"error: {cause}");
                failures.Add(ReductionDoubt.TestLeftOut.Raise($"Left out of all results: {cause}").About(name));
            }
        }

        if (tests.Count > 0)
        {
            failures.ForEach(failure => RunContext.Current.Ledger.Add(failure, Notice.Seen));
            Write(
                parsed.GetValue<string>("--title") ?? $"{(job.IsEnf ? "ENF" : "DCB")} test report",
                job,
                tests,
                sizes,
                failures
            );
        }

        Console.WriteLine(Invariant($"{tests.Count} of {files.Length} tests reduced."));
        return failures.Count == 0 ? ExitCode.Success : ExitCode.RunTime;
    }

    private static SeriesJob Job(ParseResult parsed)
    {
        string? Text(string option) =>
            parsed.CommandResult.Command.Options.Any(known => known.Name == option) ? parsed.GetValue<string>(option) : null;
        double? Number(string option, bool mayBeZero = false) =>
            Text(option) is not { } text ? null
            : ScriptOptions.Parse(option, text) is var value && (value > 0 || (mayBeZero && value == 0)) ? value
            : throw new UsageException($"{option} must be positive, not {text}.");

        var shared = Dimension
            .All.Where(dimension => Text(dimension.Option) is not null)
            .ToDictionary(dimension => dimension, dimension => Number(dimension.Option)!.Value);
        var (isEnf, pin, block) = (
            Text("--test") == "enf",
            Number("--pin-height", mayBeZero: true),
            Number("--block-length", mayBeZero: true)
        );
        if (
            (pin is null && block is not null)
            || (isEnf && pin is not null)
            || (!isEnf && shared.ContainsKey(Dimension.HalfSpan))
        )
        {
            throw new UsageException(
                "--block-length goes with --pin-height, those two with a DCB, and --half-span with --test enf."
            );
        }

        var job = new SeriesJob(isEnf, shared, Text("--specimens") is { } path ? new(path) : null, Text)
        {
            CorrectsToe = parsed.GetValue<bool>("--toe"),
            Corrections = pin is { } height ? new(height, block ?? 0) : null,
        };
        return
            job.Sheet is null
            && job.Required.Except(shared.Keys).Select(dimension => dimension.Option).ToArray() is [_, ..] missing
            ? throw new UsageException(
                $"Give {string.Join(" and ", missing)}, or a specimen sheet with --specimens. See: ddfracture report --help"
            )
            : job;
    }

    /// <summary>Each file's name; as it was given, where two share one.</summary>
    private static IEnumerable<string> Names(string[] files)
    {
        var namesakes = files.ToLookup(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
        return files.Select(file =>
            Path.GetFileNameWithoutExtension(file) is var stem && namesakes[stem].Count() == 1 ? stem : file
        );
    }

    private static void Write(
        string title,
        SeriesJob job,
        List<StandardResults> tests,
        List<(string Name, Dictionary<Dimension, double> Sizes)> sizes,
        List<Doubt> failures
    )
    {
        Dimension[] used = [.. Dimension.All.Where(dimension => sizes.Exists(test => test.Sizes.ContainsKey(dimension)))];
        var report = SeriesReport
            .Of(title, tests)
            .WithDoubtsOf(DoubtList.Of(job.Sheet?.Doubts).And(failures))
            .WithText(
                job.Corrections is { } corrections
                    ? "Tests with crack readings are corrected for large displacement and load blocks, "
                        + Invariant($"with t = {corrections.PinHeight} mm and L′ = {corrections.BlockLength} mm.")
                    : "Large displacement is not corrected for."
            )
            .WithTable(
                "Dimensions given",
                [
                    "Test",
                    .. used.Select(dimension =>
                        $"{dimension.Option[2..].Replace('-', ' ')} ({(dimension.IsModulus ? "MPa" : "mm")})"
                    ),
                ],
                sizes.Select(test =>
                    (object[])
                        [
                            test.Name,
                            .. used.Select(dimension =>
                                test.Sizes.TryGetValue(dimension, out var size) ? Invariant($"{size:G10}") : ""
                            ),
                        ]
                )
            );

        // All three are checked first, so that a refusal leaves no half of a report.
        string[] names = ["results.csv", "report.html", "report.xlsx"];
        Array.ForEach(names, name => RunContext.Current.OutputPath(name));
        tests.SaveCsv(names[0]);
        report.Save(names[1]);
        report.Save(names[2]);
    }
}
