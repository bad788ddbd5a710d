using System.CommandLine;
using DDFracture.IO;
using DDFracture.Reports;

namespace DDFracture.Cli;

/// <summary>The options of <c>report</c> that say what kind of series it is, and the job that they make.</summary>
internal sealed class SeriesOptions(ParseResult parsed)
{
    /// <summary>The kinds of test, the first by default.</summary>
    private static readonly TestKind[] Kinds =
    [
        new("dcb", [.. Dimension.OfBeams.Except([Dimension.HalfSpan])], ["--pin-height", "--block-length", "--toe"])
        {
            InSheet = Dimension.OfBeams,
        },
        new("enf", Dimension.OfBeams, ["--toe"]),
        new(
            "fatigue",
            Dimension.OfFatigue,
            ["--geometry", "--load-steps", .. TableOptions.OfGrowth.Select(option => option.Name)]
        ),
        new("compact", Dimension.OfCompact, []),
        new("bend", Dimension.OfBend, []),
    ];

    private static readonly Dictionary<string, LoadSteps> Steps = new()
    {
        ["gradual"] = LoadSteps.Gradual,
        ["up-to-reading"] = LoadSteps.UpToReading,
        ["from-reading"] = LoadSteps.FromReading,
    };

    public static void AddTo(Command command)
    {
        void AddChoice(string name, string help, params string[] choices) =>
            command.Add(new Option<string>(name) { Description = help }.AcceptOnlyFromAmong(choices));

        var dimensions = Dimension.All.DistinctBy(dimension => dimension.Option);
        AddChoice("--test", "The kind of test. [default: dcb]", [.. Kinds.Select(kind => kind.Name)]);
        AddChoice("--geometry", "fatigue: the specimen", "compact", "middle");
        command.AddTextOptions([
            .. dimensions.Select(dimension => (dimension.Option, dimension.Placeholder, dimension.Help)),
            ("--specimens", "FILE", "a CSV or workbook with a column 'file', and any of those dimensions for each"),
            ("--pin-height", "MM", "DCB: correct for large displacement, with the pins this far from the arms' mid-planes"),
            ("--block-length", "MM", "with it: from the pin to the load block's edge (0, for hinges)"),
            .. Detail.All.Select(detail => (detail.Option, "TEXT", $"the report's {detail.Name.ToLowerInvariant()}")),
        ]);
        AddChoice("--load-steps", "fatigue: what a changing load was between two readings (as the rates show)", [.. Steps.Keys]);
        command.Add(new Option<bool>("--toe") { Description = "DCB: correct each test's toe first" });
        command.Add(
            new Option<bool>("--no-prediction") { Description = "leave out the prediction of each test from the others" }
        );
    }

    /// <summary>The value of an option; null if it was not given.</summary>
    public string? Text(string option) => parsed.GetValue<string>(option);

    public SeriesJob Job()
    {
        var kind = Array.Find(Kinds, each => each.Name == Text("--test")) ?? Kinds[0];
        if (Kinds.SelectMany(each => each.Options).Except(kind.Options).FirstOrDefault(IsGiven) is { } odd)
        {
            throw new UsageException($"{odd} does not go with --test {kind.Name}. See: ddfracture report --help");
        }

        var shared = kind
            .Dimensions.Where(dimension => Text(dimension.Option) is not null)
            .ToDictionary(dimension => dimension, Size);
        var sheet = Text("--specimens") is { } path ? new SpecimenSheet(path, kind.InSheet, Text("--encoding")) : null;
        var sizes = new SeriesSizes(shared, sheet, SpecimenOf(kind));
        SeriesJob job = kind.Name switch
        {
            "fatigue" => FatigueJob(sizes),
            "compact" or "bend" => new ToughnessJob(kind.Name == "compact", sizes, Read),
            _ => BeamJob(kind.Name == "enf", sizes),
        };
        var missing = job.Required.Except(shared.Keys).Select(dimension => dimension.Option).ToList();
        return sizes.Sheet is null && missing.Count > 0
            ? throw new UsageException(
                $"Give {string.Join(" and ", missing)}, or a specimen sheet with --specimens. See: ddfracture report --help"
            )
            : job;
    }

    private string SpecimenOf(TestKind kind) =>
        (kind.Name == "fatigue" ? Text("--geometry") : kind.Name) switch
        {
            "compact" => StatedKind.Compact,
            "middle" => StatedKind.Middle,
            "bend" => StatedKind.Bend,
            "enf" => StatedKind.Enf,
            _ => StatedKind.Dcb,
        };

    private bool IsGiven(string option) =>
        parsed.GetResult(option) is { } result && result is not System.CommandLine.Parsing.OptionResult { Implicit: true };

    private Table Read(string file) => TableOptions.Read(file, Text);

    private FatigueJob FatigueJob(SeriesSizes sizes)
    {
        var geometry = Text("--geometry")
            ?? throw new UsageException("Give --geometry compact or --geometry middle. See: ddfracture report --help");
        return new(geometry == "compact", sizes, Read)
        {
            Steps = Text("--load-steps") is { } steps ? Steps[steps] : LoadSteps.Unknown,
        };
    }

    private BeamJob BeamJob(bool isEnf, SeriesSizes sizes)
    {
        var (pin, block) = (Length("--pin-height"), Length("--block-length"));
        if (pin is null && block is not null)
        {
            throw new UsageException("--block-length goes with --pin-height.");
        }

        return new(isEnf, sizes, Read)
        {
            CorrectsToe = parsed.GetValue<bool>("--toe"),
            WithPrediction = !parsed.GetValue<bool>("--no-prediction"),
            Corrections = pin is { } height ? new(height, block ?? 0) : null,
        };
    }

    private double Size(Dimension dimension)
    {
        var text = Text(dimension.Option)!;
        var value = ScriptOptions.Parse(dimension.Option, text);
        return dimension.Allows(value)
            ? value
            : throw new UsageException($"{dimension.Option} must be {dimension.Range}, not {text}.");
    }

    private double? Length(string option)
    {
        if (Text(option) is not { } text)
        {
            return null;
        }

        return ScriptOptions.Parse(option, text) is >= 0 and var value
            ? value
            : throw new UsageException($"{option} must be positive, not {text}.");
    }

    /// <summary>A kind of test, with the options that go with it and not with every kind.</summary>
    private sealed record TestKind(string Name, IReadOnlyList<Dimension> Dimensions, string[] Others)
    {
        /// <summary>The dimensions that a specimen sheet may have for it.</summary>
        public IReadOnlyList<Dimension> InSheet { get; init; } = Dimensions;

        public IEnumerable<string> Options => Dimensions.Select(dimension => dimension.Option).Concat(Others);
    }
}
