namespace DDFracture.Cli.Tests;

/// <summary>The tool, with simulated DCB tests to report on.</summary>
public abstract class SeriesFixture : ToolFixture
{
    protected static readonly string[] Sizes = ["--width", "25", "--arm-height", "2.7"];

    /// <summary>Writes the exact record of a 25 mm wide DCB of constant toughness.</summary>
    protected string Simulate(string file, double toughness, double reach = 15)
    {
        var history = Solver
            .LocalReference(Material.Griffith(toughness))
            .Run(new Setup(Samples.Dcb, initialCrack: 40), Loading.Ramp(reach, step: reach / 300));
        var rows = history.States.Select(state => FormattableString.Invariant($"{state.Opening},{state.Load},{state.Crack}"));
        Folder.Write(file, string.Join('\n', rows.Prepend("opening (mm),load (N),crack (mm)")));
        return file;
    }

    protected string[] SimulateSeries() => [Simulate("c.csv", 1.1), Simulate("a.csv", 0.9), Simulate("b.csv", 1)];

    protected string Output(string file) => File.ReadAllText(Folder[$"out/{file}"]);
}
