// Data and criteria for the cases in which the paper's solvers go wrong.
#load "_setup.csx"

// One point in 50 is three times too high or too low.
ResistanceData WithOutliers(int count, double noise, int seed)
{
    double Outlier(int row) => row % 100 == 0 ? 3 : 1 / 3.0;

    var data = griffith.Sample(count, 0, 1.1 * Length, noise, seed);
    var random = new Random(seed);
        var inOrder = Enumerable.Range(0, count).Select(row => row % 50 == 0 ? Outlier(row) : 1);
        var factors = inOrder.OrderBy(_ => random.Next()).ToArray();
    return ResistanceData.From(
        data.Select(point => point.Crack),
        data.Zip(factors, (point, factor) => factor * point.Resistance),
        data.Zip(factors, (point, factor) => factor * point.Energy)
    );
}

// A jump that stops short of the place where the second one starts, then growth in small steps, then a jump from there.
bool JumpsTwice(History history, double secondStart) =>
    history.Jumps is [var first, var second, ..]
    && first.After.Crack < secondStart - 0.05 * Length
    && Math.Abs(second.Before.Crack - secondStart) < 0.025 * Length
    && history.States.Count(state => state.Step > first.Step && state.Step < second.Step && state.Kind == StepKind.Dissipative)
        >= 3;

bool WaitsAtInterface(History history) =>
    history.Final.Step >= 150 && history.States.Skip(80).Take(71).All(state => Math.Abs(state.Crack / Length - 0.5) <= 0.01);
