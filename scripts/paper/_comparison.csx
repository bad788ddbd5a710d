#load "_setup.csx"

// A data-driven run beside its reference: what each of the paper's first twelve figures shows.
record Case(ResistanceData Data, Material Material, History Predicted, History Reference)
{
    public Figure Response => Figure.Response(Predicted, Reference).WithTitle("(a) Response");

    // The first step of the largest advance into the given part of the specimen.
    public int JumpStep(double beyond = 0) =>
        Predicted.JumpsOver(0).Where(jump => jump.After.Crack > beyond).Take(3).MaxBy(jump => jump.Advance).Step;

    public Figure Search(int step) =>
        Figure.Grid(
            columns: 2,
            Response.WithMark($"{step}", Predicted, step),
            Figure.EnergySearch(Data, Predicted, step, Material).WithTitle($"(b) Energy at step {step}"),
            Figure.ResistanceSearch(Data, Predicted, step, Material).WithTitle($"(c) Energy release rate at step {step}")
        );

    public Figure WholeRun(params int[] lettered) =>
        lettered
            .Index()
            .Aggregate(
                Figure.Grid(
                    columns: 2,
                    Response,
                    Figure.Energy(Data, Predicted, Material).WithTitle("(b) Energy"),
                    Figure.Resistance(Data, Predicted, Material).WithTitle("(c) Energy release rate")
                ),
                (figure, mark) => figure.WithMark($"{(char)('A' + mark.Index)}", Predicted, mark.Item)
            );
}

// Runs a solver and its reference, prints both, and saves both as CSV.
Case Solve(string name, Setup setup, Material material, ResistanceData data, Solver solver, Solver reference, Loading loading)
{
    var solved = new Case(data, material, solver.Run(setup, loading), reference.Run(setup, loading));
    Console.WriteLine(
        $"{name}: error {Comparison.CrackError(solved.Predicted, solved.Reference):G3}\n{solved.Predicted}\n{solved.Reference}"
    );
    solved.Predicted.SaveCsv($"{name}.csv");
    solved.Reference.SaveCsv($"{name}.reference.csv");
    return solved;
}

Case SolveLocally(string name, Setup setup, Material material, ResistanceData data, Loading loading) =>
    Solve(name, setup, material, data, ClosestPoint(data), Solver.LocalReference(material), loading);

void Save(Figure figure, string name) => figure.WithScales(scales).Save($"{name}.png");
