using System.CommandLine;
using System.Text.RegularExpressions;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class NewCommand
{
    public static Command Create()
    {
        var name = new Argument<string>("NAME") { Description = "The script to write; .csx is added." }.Checked();
        var template = new Option<string>("--template")
        {
            Description =
                "basic: a first prediction (the default). lab: from test files to another geometry. "
                + "convergence: a study over many data sets. verification: check a solver's invariants.",
        };
        template.AcceptOnlyFromAmong("basic", "lab", "convergence", "verification");

        var command = new Command("new", "Write a scenario script that runs at once. Nothing is ever overwritten.")
        {
            name,
            template,
        };
        command.SetAction(parsed => Write(parsed.GetRequiredValue(name), parsed.GetValue(template)));
        return command;
    }

    private static int Write(string name, string? template)
    {
        var path = name.EndsWith(".csx", StringComparison.OrdinalIgnoreCase) ? name : $"{name}.csx";
        var stem = Path.GetFileNameWithoutExtension(path);
        if (stem == "" || !stem.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' or ' '))
        {
            throw new UsageException($"The name '{name}' must be made of letters, digits, spaces, '-', '_' and '.'.");
        }

        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        if (!TryCreate(path, Template(template, stem)))
        {
            throw new UsageException($"{path} already exists, and was left as it is. Choose another name.");
        }

        foreach (var (file, text) in EditorFiles.All())
        {
            TryCreate(Path.Combine(folder, file), text);
        }

        Console.WriteLine($"Run it with: ddfracture run {(path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path)}");
        return ExitCode.Success;
    }

    /// <summary>The template's text, with its own name changed to the user's in its command line and its outputs.</summary>
    private static string Template(string? template, string stem)
    {
        var source = template switch
        {
            "lab" => "new-geometry",
            "convergence" => "convergence",
            "verification" => "verify",
            _ => "quickstart",
        };
        using var reader = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream($"{source}.csx")!);
        return Regex.Replace(reader.ReadToEnd(), $"""(scripts/(lab/)?|(?<=")){source}(?=[.-])""", stem);
    }

    private static bool TryCreate(string path, string text)
    {
        if (Path.Exists(path))
        {
            return false;
        }

        using (var writer = new StreamWriter(new FileStream(path, FileMode.CreateNew, FileAccess.Write)))
        {
            writer.Write(text);
        }

        Console.WriteLine($"wrote {DisplayPath.Of(path)}");
        return true;
    }
}
