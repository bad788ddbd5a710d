using System.CommandLine;
using DDFracture.IO;

namespace DDFracture.Cli;

internal static class NewCommand
{
    public static Command Create()
    {
        var name = new Argument<string>("NAME")
        {
            Description = "The script to write; .csx is added.",
            Arity = ArgumentArity.ZeroOrOne,
        }.Checked();
        var template = new Option<string>("--template") { Description = "Which kind of job; see --list.", HelpName = "KIND" };
        template.AcceptOnlyFromAmong([.. Template.All.Select(each => each.Name)]);
        var list = new Option<bool>("--list") { Description = "List the templates." };

        var command = new Command("new", "Write a scenario script that runs at once. Nothing is ever overwritten.")
        {
            name,
            template,
            list,
        };
        command.SetAction(parsed =>
            parsed.GetValue(list)
                ? List()
                : Write(
                    parsed.GetValue(name)
                        ?? throw new UsageException(
                            "Give the new script a name, as in: ddfracture new first. See: ddfracture new --help"
                        ),
                    Template.All.First(each => each.Name == (parsed.GetValue(template) ?? each.Name))
                )
        );
        return command;
    }

    private static int List()
    {
        Console.WriteLine(
            string.Concat(Template.All.Select(each => $"{each.Name,-14}{each.Purpose}\n"))
                + "\nStart one with: ddfracture new NAME --template KIND"
        );
        return ExitCode.Success;
    }

    private static int Write(string name, Template template)
    {
        var path = name.EndsWith(".csx", StringComparison.OrdinalIgnoreCase) ? name : $"{name}.csx";
        var stem = Path.GetFileNameWithoutExtension(path);
        if (stem == "" || !stem.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' or ' '))
        {
            throw new UsageException($"The name '{name}' must be made of letters, digits, spaces, '-', '_' and '.'.");
        }

        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
        if (!TryCreate(path, template.Text(stem)))
        {
            throw new UsageException($"{path} already exists, and was left as it is. Choose another name.");
        }

        foreach (
            var (file, text) in EditorFiles
                .All()
                .Concat(template.DataFiles.Select(data => (data, Embedded.Text("scripts", data))))
        )
        {
            TryCreate(Path.Combine(folder, file), text);
        }

        Console.WriteLine($"Run it with: ddfracture run {(path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path)}");
        return ExitCode.Success;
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
