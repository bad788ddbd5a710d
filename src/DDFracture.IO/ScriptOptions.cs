using System.Collections.Concurrent;
using System.CommandLine;
using System.Globalization;

namespace DDFracture.IO;

/// <summary>
/// A script's command line, parsed by <see cref="Script.Options"/>. Every fault in it is a <see cref="UsageException"/>.
/// </summary>
public sealed class ScriptOptions
{
    private const string SeeHelp = "See the script's options with: -- --help";

    private readonly Dictionary<string, Option> declared = [];
    private readonly ParseResult parsed;
    private readonly ConcurrentDictionary<string, bool> asked = [];

    internal ScriptOptions(string usage, IReadOnlyList<string> arguments)
    {
        if (arguments.Any(argument => argument is "--help" or "-h"))
        {
            throw new UsageException(usage) { IsHelp = true };
        }

        foreach (var words in usage.Split('\n').Select(line => line.Trim().Split(' ')).Where(words => IsDeclaration(words[0])))
        {
            var (name, takesValue) = (words[0], words is [_, not "", ..]);
            declared[name] = takesValue ? new Option<string>(name) : new Option<bool>(name) { Arity = ArgumentArity.Zero };
        }

        // The parser drops a first argument that is the command's name, so that name is no file's.
        var files = new Argument<string[]>("FILE");
        var command = new Command("<script>") { files };
        declared.Values.ToList().ForEach(command.Add);
        parsed = StrictParser.Parse(command, arguments);
        Files = StrictParser.FaultIn(parsed, arguments) is { } fault
            ? throw new UsageException($"{fault} {SeeHelp}")
            : [.. parsed.GetValue(files) ?? []];
    }

    /// <summary>The usage lines of the options that <see cref="ReadTable"/> obeys. Append them to your usage text.</summary>
    public static string TableUsage { get; } = Usage(TableOptions.All);

    /// <summary>The same, with the columns of growth rates.</summary>
    public static string GrowthTableUsage { get; } = Usage(TableOptions.All.Concat(TableOptions.OfGrowth));

    /// <summary>The arguments that are not options, in order.</summary>
    public IReadOnlyList<string> Files { get; }

    /// <summary>The usage lines of the column options of some quantities.</summary>
    public static string UsageOf(params Quantity[] quantities) => Usage(Guard.NotNull(quantities).Select(TableOptions.Of));

    /// <summary>The files, for a script that can use only so many.</summary>
    /// <exception cref="UsageException">More were given.</exception>
    public IReadOnlyList<string> FilesUpTo(int most) =>
        Files.Count <= most
            ? Files
            : throw new UsageException($"The script has no use for '{Files[Guard.AtLeast(most, 0)]}'. {SeeHelp}");

    /// <summary>Whether a flag or an option was given.</summary>
    /// <exception cref="ArgumentException">The usage text does not declare it.</exception>
    public bool Has(string name) =>
        declared.ContainsKey(name)
            ? Given(name) is not null
            : throw new ArgumentException($"The usage text has no line for {name}.", nameof(name));

    /// <summary>An option's text. Without a fallback, the option is required.</summary>
    public string Text(string name, string? fallback = null) =>
        Has(name) ? Given(name)! : fallback ?? throw new UsageException($"{name} is required. {SeeHelp}");

    /// <summary>An option's number. Without a fallback, the option is required.</summary>
    public double Number(string name, double? fallback = null) =>
        !Has(name) && fallback is { } value ? value : Parse(name, Text(name));

    /// <summary>An option's whole number. Without a fallback, the option is required.</summary>
    public int WholeNumber(string name, int? fallback = null) =>
        Number(name, fallback) is var value && value == (int)value
            ? (int)value
            : throw new UsageException($"{name} takes a whole number, not '{Text(name)}'.");

    /// <summary>A required option's numbers, separated by colons.</summary>
    public IReadOnlyList<double> Numbers(string name) => [.. Text(name).Split(':').Select(text => Parse(name, text))];

    /// <summary>A required option's number for each of the <see cref="Files"/>. It has one for all, or one each.</summary>
    /// <exception cref="UsageException">It has another number of values.</exception>
    public IReadOnlyList<double> NumberPerFile(string name) =>
        Numbers(name) switch
        {
            [var shared] => [.. Enumerable.Repeat(shared, Files.Count)],
            var each when each.Count == Files.Count => each,
            var each => throw new UsageException(Invariant($"{name} has {each.Count} values for {Files.Count} files.")),
        };

    /// <summary>Reads a table, with the columns, units and format that the options of <see cref="TableUsage"/> give.</summary>
    /// <exception cref="TableException">The file cannot be read, or lacks a column that was named.</exception>
    public Table ReadTable(string path) => TableOptions.Read(path, Given);

    /// <summary>
    /// Reads a table of another kind, such as a tensile test, with the column options of its own quantities only.
    /// </summary>
    /// <exception cref="TableException">The file cannot be read, or lacks a column that was named.</exception>
    public Table ReadTableOf(string path, params Quantity[] quantities) =>
        TableOptions.Read(path, name => Names(quantities).Concat(TableOptions.OfText).Contains(name) ? Given(name) : null);

    /// <summary>Reads a table with all options but the columns of some quantities, which belong to another file.</summary>
    /// <exception cref="TableException">The file cannot be read, or lacks a column that was named.</exception>
    public Table ReadTableWithout(string path, params Quantity[] quantities) =>
        TableOptions.Read(path, name => Names(quantities).Contains(name) ? null : Given(name));

    /// <summary>Reads each of the <see cref="Files"/> as a coupon's resistance points.</summary>
    /// <param name="modulus">E′, in MPa, by which a column of K becomes G.</param>
    /// <param name="initialCracks">
    /// The option with the coupons' initial cracks, one for all or one each. If it is given, crack lengths become extensions.
    /// </param>
    /// <exception cref="TableException">A file cannot be read.</exception>
    /// <exception cref="UsageException">The option has another number of values.</exception>
    public IEnumerable<ResistanceData> ReadRCurves(double modulus, string initialCracks)
    {
        var coupons = Files.Select(file => ReadTable(file).ToResistanceData(modulus: modulus)).ToList();
        if (coupons.TrueForAll(data => data.Axis != CrackAxis.Length) || !Has(initialCracks))
        {
            return coupons;
        }

        var cracks = NumberPerFile(initialCracks);
        return [.. coupons.Zip(cracks, (data, crack) => data.Axis == CrackAxis.Length ? data.ToExtension(crack) : data)];
    }

    private static IEnumerable<string> Names(Quantity[] quantities) =>
        Guard.NotNull(quantities).Select(quantity => TableOptions.Of(quantity).Name);

    private static string Usage(IEnumerable<(string Name, string Placeholder, string Help)> options) =>
        string.Join('\n', options.Select(option => $"  {$"{option.Name} {option.Placeholder} ",-28}{option.Help}"));

    private static bool IsDeclaration(string word) => word is ['-', '-', _, ..];

    internal static double Parse(string name, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : throw new UsageException($"{name} takes a finite number with a decimal point, such as 24.65, not '{text}'.");

    /// <summary>Those that were given, and that nothing has asked for.</summary>
    internal IEnumerable<string> Idle() => declared.Keys.Where(name => !asked.ContainsKey(name) && ValueOf(name) is not null);

    private string? Given(string name)
    {
        asked[name] = true;
        return ValueOf(name);
    }

    /// <summary>Empty for a flag, and null for what was not given.</summary>
    private string? ValueOf(string name) =>
        declared.TryGetValue(name, out var option) && parsed.GetResult(option) is { Implicit: false } given
            ? string.Concat(given.Tokens.Select(token => token.Value))
            : null;
}
