using System.Xml.Linq;
using ScottPlot.Plottables;
using SkiaSharp;
using static DDFracture.Testing.PaperCase;

namespace DDFracture.Plotting.Tests;

public sealed class FigureTests : IDisposable
{
    private static readonly ResistanceData Data = Griffith.Sample(50, noise: 0.025, seed: 1);
    private static readonly History Run = Solver.Consistency(Data).Run(Dcb, Steps(100));

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_svg_has_units_on_its_axes_and_a_legend() =>
        Expect.Mentions(
            TextOf(Figure.Response(Run.WithLabel("Mine"), Solver.LocalReference(Griffith).Run(Dcb, Steps(100)))),
            "Machine displacement (mm)",
            "Load (N)",
            "Crack length (mm)",
            "Mine",
            "Local reference"
        );

    [Fact]
    public void Scales_change_both_the_numbers_and_the_labels()
    {
        var plot = Figure.Load(Run).WithScales(new(Length, Toughness)).Plot;

        Assert.Equal("Load / γL", plot.Axes.Left.Label.Text);
        Assert.Equal(
            Run.ToDimensionless(Toughness).Select(state => (state.MachineDisplacement, state.Load)),
            plot.GetPlottables<Scatter>().Single().Data.GetScatterPoints().Select(point => (point.X, point.Y))
        );
    }

    [Fact]
    public void The_search_shows_the_chosen_point_among_the_candidates()
    {
        var step = Run.Jumps[0].After;
        var plot = Figure.ResistanceSearch(Data, Run, step.Step).Plot;
        IEnumerable<(double, double)> Points(string label) =>
            plot.GetPlottables<Scatter>()
                .Single(each => each.LegendText == label)
                .Data.GetScatterPoints()
                .Select(point => (point.X, point.Y));

        Assert.Equal([(step.Crack, step.Resistance)], Points("Chosen"));
        Assert.Contains((step.Crack, step.Resistance), Points("Candidates"));
        Assert.All(Points("Candidates"), point =>
            Assert.True(point.Item2 >= Dcb.EnergyReleaseRate(step.MachineDisplacement, point.Item1))
        );
    }

    [Fact]
    public void Restyling_shows_in_the_file_and_the_legend_lies_below_the_axes()
    {
        var figure = Figure.Load(Run);
        figure.Plot.Title("My own title");
        using var image = SKBitmap.Decode(figure.Save(folder["load.png"]));
        var belowPanel = image.Pixels.Skip(image.Width * 2 * 390);

        Expect.Mentions(TextOf(figure), "My own title");
        Assert.Contains(SKColor.Parse("#0072B2"), belowPanel);
    }

    [Fact]
    public void Every_kind_draws_a_users_own_specimen_and_solver_with_data_by_extension()
    {
        var setup = new Setup(
            Specimen.FromCompliance(crack => 1e-5 * Math.Pow(crack, 2.5), width: 1, length: 30, minCrack: 2),
            initialCrack: 3
        );
        static Solver Own(ResistanceData data) =>
            Solver.FromStep("Own", Toughness, (at, state, displacement) =>
                Solver.RawFirstArrest(data).Prepare(at).Step(state, displacement)
            );
        var data = ResistanceData.Merge(Data.WithSource("a"), Data.Scale(resistanceFactor: 1.1).WithSource("b")).ToExtension(3);
        var (loading, run) = (Loading.Ramp(0.2, 0.002), Own(data).Run(setup, Loading.Ramp(0.2, 0.002)));
        var study = new Study(setup, loading, Griffith, 0, 33).WithSolver(Own).WithReplicates(4).OverCounts([20, 40]);
        var test = TestRecord.Simulated("test", run);

        var text = TextOf(
            Figure.Grid(
                4,
                Figure.Response(run).WithBand(ScatterBand.Predict(setup, loading, data, solver: Own)).WithMark("X", run, 50),
                Figure.AgainstTest(test, run),
                Figure.Resistance(data, run, Griffith),
                Figure.Energy(data, run),
                Figure.ResistanceSearch(data, run, 50),
                Figure.EnergySearch(data, run, 50, Griffith),
                Figure.Convergence(study),
                Figure.ErrorHistogram(study, 1),
                Figure.Envelope(study, 0),
                Figure.Calibration(Reduction.ComplianceCalibration(test, 1)),
                Figure.RCurves(data)
            )
        );

        Expect.Mentions(
            text,
            "90 % band",
            "Measured: test",
            "Own, slope",
            "Own: range of 4 runs",
            "Free energy Φ",
            "Crack extension (mm)",
            "test, R² 1.0000"
        );
    }

    [Fact]
    public void A_run_that_ends_at_once_still_draws() =>
        Expect.Mentions(TextOf(Figure.Grid(3, Figure.Response(Stillborn()), Figure.Resistance(Data, Stillborn()))), "Load (N)");

    [Fact]
    public void Bad_requests_are_refused()
    {
        Expect.Refusal<ArgumentException>(() => Figure.Load(Run).Save(folder["load.pdf"]), ".png or .svg", "load.pdf");
        Expect.Refusal<ArgumentException>(() => Figure.Response(), "histories", "empty");
        Expect.Refusal<ArgumentException>(() => Figure.EnergySearch(Data, Run, step: 0), "step", "between 1 and 100");
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    private static History Stillborn() => Solver.Consistency(Data).Run(Dcb, Loading.From([100]));

    private string TextOf(Figure figure) => XDocument.Load(figure.Save(folder["figure.svg"])).Root!.Value;

    [Fact]
    public void Many_series_differ_and_a_missing_character_is_no_doubt()
    {
        var run = Solver.FirstArrest(Samples.Flat(1, 50)).Run(new Setup(Samples.Dcb, 50), Loading.Ramp(10, 1));
        var figure = Figure.Load(Enumerable.Range(0, 40).Select(i => run.WithLabel($"Δ {i}")));

        Assert.Equal(40, figure.Plot.Legend.GetItems().Select(item => item.LineColor).Distinct().Count());
        Assert.Empty(figure.Warnings);
        Assert.Empty(figure.WithTitle("试样1").Warnings);
    }
}
