using System.Text.RegularExpressions;

namespace DDFracture.Cli;

/// <summary>A script to start from.</summary>
/// <param name="Name">Its name on the command line.</param>
/// <param name="Source">The repository's script; empty for the paper's, which are several.</param>
/// <param name="Purpose">What it does.</param>
/// <param name="DataFiles">The files that it reads from beside it.</param>
internal sealed partial record Template(string Name, string Source, string Purpose, params string[] DataFiles)
{
    public static IReadOnlyList<Template> All { get; } =
    [
        new("basic", "quickstart", "a first prediction (the default)"),
        new("lab", "new-geometry", "from DCB test files to another geometry, with a band"),
        new("part", "bracket", "the crack's path and the load curve of a part with holes"),
        new("drawing", "from-drawing", "a part from a DXF file: its mesh, stress and K", "lug.dxf"),
        new("strength", "panel", "the failure load of a cracked panel"),
        new(
            "metal",
            "metal",
            "from a tensile test and compact tests to a failure load with plasticity",
            "simulated-tensile.csv",
            "simulated-compact.csv"
        ),
        new("fatigue", "life", "from fatigue tests to a life and its interval"),
        new("flaw", "surface-crack", "the life and the inspection interval of a surface crack"),
        new("slow-growth", "slow-growth", "time to failure, and strength against loading speed"),
        new("paper", "", "all 14 result figures of Carrara et al. (2020)"),
        new("convergence", "convergence", "a study over many data sets"),
        new("verification", "verify", "a check of a solver's invariants"),
    ];

    /// <summary>One file, with its own name changed to the user's in its command line and its outputs.</summary>
    public string Text(string stem) =>
        Source == ""
            ? Paper(stem)
            : Regex.Replace(Script($"{Source}.csx"), $"""(scripts/([a-z]+/)?|(?<=")){Source}(?=[.-])""", stem);

    private static string Script(string name) => Embedded.Text("scripts", name);

    /// <summary>What the paper's scripts share, once, and then each of them in a block of its own.</summary>
    private static string Paper(string stem)
    {
        List<string> shared = [];
        void Load(string name) =>
            Loads()
                .Matches(Script(name))
                .Select(match => match.Groups[1].Value)
                .Where(part => !shared.Contains(part))
                .ToList()
                .ForEach(part =>
                {
                    Load(part);
                    shared.Add(part);
                });

        var scripts = Embedded.In("scripts").Where(name => char.IsAsciiDigit(name[0])).ToList();
        scripts.ForEach(Load);
        static string Body(string name) => Loads().Replace(Script(name), "").Trim();
        return string.Join(
                "\n\n",
                [
                    "// The result figures of Carrara, De Lorenzis, Stainier and Ortiz (2020).\n// Run "
                        + $"it with: ddfracture run {stem}.csx",
                    $"Script.Options(\"Usage: ddfracture run {stem}.csx   (it takes no arguments)\").FilesUpTo(0);",
                    .. shared.Select(Body),
                    .. scripts.Select(name => $"{{\n{LineStarts().Replace(Body(name), "    ")}\n}}"),
                ]
            ) + "\n";
    }

    [GeneratedRegex("^#load \"(.*)\"\n", RegexOptions.Multiline)]
    private static partial Regex Loads();

    [GeneratedRegex("^(?=.)", RegexOptions.Multiline)]
    private static partial Regex LineStarts();
}
