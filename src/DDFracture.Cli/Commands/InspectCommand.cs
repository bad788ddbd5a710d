using System.CommandLine;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class InspectCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "CSV, TSV, space-aligned text or an Excel workbook." }.Checked();
        var csv = new Option<bool>("--csv")
        {
            Description = "Print the cleaned table in N, mm and s, with standard column names.",
        };
        var command = new Command("inspect", "Show how a data file is understood.") { file, csv };
        command.AddTextOptions(TableOptions.All.Concat(TableOptions.OfGrowth));
        command.SetAction(parsed =>
        {
            // The description has the notes in it; beside a CSV they go to the other stream.
            var notes = parsed.GetValue(csv) ? Console.Error : TextWriter.Null;
            return new RunContext(Environment.CurrentDirectory, [], notes) { Ledger = new(Audience.Tool) }.Run(() =>
                Print(TableOptions.Read(OneFile(parsed.GetRequiredValue(file)), parsed.GetValue<string>), parsed.GetValue(csv))
            );
        });
        return command;
    }

    private static string OneFile(string pattern) =>
        Wildcards.InArguments([pattern]) is [var only]
            ? only
            : throw new UsageException($"'{pattern}' matches several files; inspect takes one.");

    private static int Print(Table table, bool asCsv)
    {
        if (!asCsv)
        {
            Console.WriteLine(table);
        }

        // Even when it is not printed: a column that could not be used is an error, and the error has the remedy.
        var (header, rows) = table.Cleaned();
        if (asCsv)
        {
            using var writer = new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16);
            Csv.Write(writer, header, rows);
        }

        return ExitCode.Success;
    }
}
