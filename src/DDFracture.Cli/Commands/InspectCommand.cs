using System.CommandLine;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class InspectCommand
{
    private static readonly (string Name, string Placeholder, string Help)[] DrawingOptions =
    [
        ("--unit", "UNIT", "a drawing's unit, such as in; or 0.5mm for a view at 2:1"),
        ("--layer", "NAME", "the only layer of a drawing to read"),
        ("--out", "DIR", "where a drawing's picture lands (out)"),
    ];

    public static Command Create()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "CSV, TSV, space-aligned text, an Excel workbook, or a DXF drawing.",
        }.Checked();
        var csv = new Option<bool>("--csv")
        {
            Description = "Print the cleaned table in N, mm and s, with standard column names.",
        };
        var command = new Command("inspect", "Show how a data file is understood.") { file, csv };
        command.AddTextOptions(TableOptions.All.Concat(TableOptions.OfGrowth));
        command.AddTextOptions(DrawingOptions);
        command.SetAction(parsed =>
        {
            var path = OneFile(parsed.GetRequiredValue(file));
            var isDrawing = Path.GetExtension(path).Equals(".dxf", StringComparison.OrdinalIgnoreCase);
            RequireOwnOptions(parsed, isDrawing);
            if (isDrawing)
            {
                return Draw(path, parsed.GetValue<string>);
            }

            // The description has the notes in it; beside a CSV they go to the other stream.
            var notes = parsed.GetValue(csv) ? Console.Error : TextWriter.Null;
            return new RunContext(Environment.CurrentDirectory, [], notes) { Ledger = new(Audience.Tool) }.Run(() =>
                Print(TableOptions.Read(path, parsed.GetValue<string>), parsed.GetValue(csv))
            );
        });
        return command;
    }

    private static void RequireOwnOptions(ParseResult parsed, bool isDrawing)
    {
        var given = parsed
            .CommandResult.Children.OfType<System.CommandLine.Parsing.OptionResult>()
            .Where(option => !option.Implicit);
        if (given.FirstOrDefault(option => DrawingOptions.Any(own => own.Name == option.Option.Name) != isDrawing) is { } odd)
        {
            throw new UsageException($"{odd.Option.Name} does not go with a {(isDrawing ? "drawing" : "table")}.");
        }
    }

    private static int Draw(string path, Func<string, string?> option)
    {
        // The description has the notes and the doubts in it.
        var context = new RunContext(Operands.OutputFolder(option("--out")), [], TextWriter.Null) { Ledger = new(Audience.Tool) };
        return context.Run(() =>
        {
            var drawing = DxfDrawing.Read(path, option("--unit"), option("--layer"));
            Console.WriteLine(drawing);

            // The whole name, since a script about lug.dxf is likely to save a lug.png.
            var picture = Plotting.Figure.AsRead(drawing).Save($"{Path.GetFileName(path)}.png");
            Console.WriteLine($"wrote {DisplayPath.Of(picture)}");
            return ExitCode.Success;
        });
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
