namespace DDFracture.Cli.Tests;

public class LookUpTests : ToolFixture
{
    private static readonly ApiReference Reference = new();

    [Fact]
    public void A_member_is_printed_with_its_arguments_units_and_ranges() =>
        Expect.Mentions(
            Tool("manual", "Specimen.NotchedBeam").Succeeded(),
            "Specimen.NotchedBeam(double modulus, double thickness, double depth, double span, double poisson = 0.25)",
            "span: S, between the supports, in mm; at least 1.5W.",
            "ArgumentOutOfRangeException: An argument"
        );

    [Theory]
    [InlineData("docs/fatigue")]
    [InlineData("docs/Fatigue.md")]
    public void A_page_may_be_named_by_its_path(string path) =>
        Assert.Equal(Tool("manual", "fatigue").Succeeded(), Tool("manual", path).Succeeded());

    [Fact]
    public void Words_find_pages_and_members() =>
        Expect.Mentions(
            Tool("manual", "residual", "stress").Succeeded(),
            "flaws: A constant load",
            "Flaw.WithResidualStress(): "
        );

    [Fact]
    public void A_member_that_is_not_there_gives_its_type() =>
        Expect.Mentions(Tool("manual", "ResistanceData.FromKIc").Succeeded(), "no member 'FromKIc'", "FromToughness");

    [Theory]
    [InlineData("Setup", "new Setup(Specimen specimen, double initialCrack")]
    [InlineData("Setup", "Setup.WithTensile(): ")]
    [InlineData("strength.of", "Strength.Of(Setup setup")]
    [InlineData("DDFracture.Strength", "Strength.OnsetLoad: ")]
    [InlineData("Life.SaveCsv", "SaveCsv(this IResult result")]
    [InlineData("Strength.SaveJson", "SaveJson(this IResult result")]
    [InlineData("FlawLife.Cycles", "in cycles")]
    [InlineData("DDFracture.Life", "Life.Interval(): ")]
    [InlineData("Life.Warnings", "The message of each")]
    [InlineData("Reduction.CbbmDcb", "armHeight: ")]
    public void Types_constructors_extensions_and_inherited_comments_are_found(string name, string part) =>
        Expect.Mentions(string.Concat(Reference.Named(name).Select(Reference.Page)), part);

    [Fact]
    public void Every_member_says_what_it_is() =>
        Assert.DoesNotContain(Reference.Entries.Where(entry => entry.Summary == "").Select(entry => entry.Name), name =>
            name.Split('.')[^1] is not ("GetEnumerator" or "Equals" or "GetHashCode" or "ToString")
        );

    [Theory]
    [InlineData("Specimen.Dcb(\"1\", 2, 3, 4);", "(modulus, armHeight, width, length, [crackOffset])", "manual Specimen.Dcb")]
    [InlineData("new Setup(Material.Griffith(1), 3);", "(specimen, initialCrack", "manual Setup")]
    [InlineData("Flaw.Surface(1, 2, 10, 100).K(3);", "its members", "manual DDFracture.Flaw")]
    [InlineData("RateData.FromParis(1, 3);", "its members", "manual DDFracture.RateData")]
    [InlineData("Strength.Of(Flaw.Surface(1, 2, 10, 100), null);", "A Flaw goes to FlawStrength.Of", "manual Strength.Of")]
    [InlineData("Study s = null; s.WithSolver(Solver.FirstArrest);", "data => Solver.FirstArrest(data)", "Study.WithSolver")]
    [InlineData("Loading.Ramp(step: 1, 2);", "step", "manual Loading.Ramp")]
    public void A_compile_error_shows_the_right_arguments(string script, string arguments, string command) =>
        Expect.Mentions(ScriptCompiler.Compile(Folder.Write("slip.csx", script)).Messages[0].Text, arguments, command);
}
