namespace DDFracture;

/// <summary>The cycle that each reading of a test states, and the drive that it gives.</summary>
/// <param name="Specimen">The specimen that was tested.</param>
/// <param name="Axis">What the drive is.</param>
/// <param name="MaxLoad">The greatest force of a row, at a crack length.</param>
/// <param name="Ratio">The load ratio of a row.</param>
internal sealed record TestCycles(Specimen Specimen, RateAxis Axis, Func<int, double, double> MaxLoad, Func<int, double> Ratio)
{
    public LoadSteps Steps { get; init; } = LoadSteps.Gradual;

    /// <summary>ln(drive) at a crack length, under the cycle of a row.</summary>
    public double LogDrive(int row, double crack) =>
        Axis.LogDrive(Specimen, MaxLoad(row, crack), crack) + Axis.LogFactor(1, Ratio(row));

    /// <summary>Whether two rows load a crack in the same way.</summary>
    public bool AreAlike(int one, int other, double crack) =>
        MaxLoad(one, crack) == MaxLoad(other, crack) && Ratio(one) == Ratio(other);

    /// <summary>By how much ln(load range) changes from one row to another, at one crack length.</summary>
    public double Change(int from, int to, double crack) =>
        Math.Log(MaxLoad(to, crack) * (1 - Ratio(to)) / (MaxLoad(from, crack) * (1 - Ratio(from))));
}

/// <summary>The growth between two readings.</summary>
/// <param name="From">The earlier reading's row.</param>
/// <param name="To">The later one's.</param>
/// <param name="FirstLoad">The row whose cycle acted at its start.</param>
/// <param name="LastLoad">The row whose cycle acted at its end.</param>
internal readonly record struct ReadingPair(int From, int To, int FirstLoad, int LastLoad)
{
    public ReadingPair Under(LoadSteps steps) =>
        steps switch
        {
            LoadSteps.UpToReading => this with { FirstLoad = LastLoad },
            LoadSteps.FromReading => this with { LastLoad = FirstLoad },
            _ => this,
        };
}
