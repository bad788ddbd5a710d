using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>What a study varied.</summary>
public enum StudyVariable
{
    /// <summary>The number of data points.</summary>
    Count,

    /// <summary>The noise amplitude.</summary>
    Noise,
}

/// <summary>The errors of each solver at each level of a <see cref="Study"/>. Immutable.</summary>
public sealed class StudyResult : IResult
{
    internal StudyResult(StudyVariable variable, IReadOnlyList<StudySeries> series, DoubtList doubts)
    {
        Variable = variable;
        Series = series;
        Doubts = doubts;
    }

    /// <summary>The doubts of the setup, and of the data that were sampled.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <summary>What was varied.</summary>
    public StudyVariable Variable { get; }

    /// <summary>One series per solver, in the order in which they were added.</summary>
    public IReadOnlyList<StudySeries> Series { get; }

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var runs = new Fact("replicates", "Runs at each level", Series[0].Levels[0].Errors.Count);
            var rows = Series.SelectMany(series => series.Levels, (series, level) => (Series: series, Level: level));
            var table = ResultTable.Of("Study", rows.ToList, [
                new("solver", row => row.Series.Label, "Solver"),
                new("points", row => row.Level.Count, "Points"),
                new("noise", row => row.Level.Noise, "Noise"),
                new("replicates", row => row.Level.Errors.Count, "Runs"),
                new("mean_error", row => row.Level.MeanError, "Mean error"),
                new("error_deviation", row => row.Level.ErrorDeviation, "Its deviation"),
                new("ended_early", row => row.Level.EndedEarly, "Ended early"),
                new("slope", row => row.Series.Slope, "Slope"),
            ]);
            return new(this, "Study", [$"Mean error of {runs} runs (and how many of them ended before the reference did)."])
            {
                Inputs = Series[0].Reference.Setup.Inputs,
                PrintedTable = PrintedTable(),
                Table = table.OnPage("Errors of each solver at each level"),
            };
        }
    }

    /// <summary>A table of mean errors, with the slopes and the runs that ended early.</summary>
    public override string ToString() => Summary.ToString();

    private string[] PrintedTable()
    {
        static string Row(string head, IEnumerable<string> cells) =>
            $"{head,-18}{string.Concat(cells.Select(cell => $"{cell,20}"))}";

        static string SlopeOf(StudySeries series) =>
            double.IsNaN(series.Slope) ? "none (a zero)" : Invariant($"{series.Slope:F2}      ");

        return
        [
            Row("points, noise", Series.Select(series => series.Label)),
            .. Series[0]
                .Levels.Select(
                    (level, i) =>
                        Row(
                            Invariant($"{level.Count}, ±{100 * level.Noise:G3} %"),
                            Series.Select(series =>
                                Invariant($"{series.Levels[i].MeanError:G3} ({series.Levels[i].EndedEarly, 3})")
                            )
                        )
                ),
            .. Series[0].Levels.Count > 1 ? [Row("slope", Series.Select(SlopeOf))] : Array.Empty<string>(),
        ];
    }
}

/// <summary>One solver's part of a <see cref="StudyResult"/>. Immutable.</summary>
public sealed class StudySeries
{
    internal StudySeries(StudyVariable variable, string label, History reference, IReadOnlyList<StudyLevel> levels)
    {
        (Label, Reference, Levels) = (label, reference, levels);
        Slope =
            levels.Count < 2
                ? double.NaN
                : LineFit.Through(levels.Select(level => (Math.Log(level.ValueOf(variable)), Math.Log(level.MeanError)))).Slope;
    }

    /// <summary>The solver's name.</summary>
    public string Label { get; }

    /// <summary>The run that errors are measured against.</summary>
    public History Reference { get; }

    /// <summary>The levels, in the order given.</summary>
    public IReadOnlyList<StudyLevel> Levels { get; }

    /// <summary>The least-squares slope of log mean error on log level; NaN for a single level or a zero error.</summary>
    public double Slope { get; }
}

/// <summary>One solver's replicates at one number of points and one noise amplitude. Immutable.</summary>
public sealed class StudyLevel
{
    internal StudyLevel(int count, double noise, StudyTrial[] trials)
    {
        (Count, Noise) = (count, noise);
        Errors = [.. trials.Select(trial => trial.Error)];
        (MeanError, ErrorDeviation) = Errors.MeanStandardDeviation();
        EndedEarly = trials.Count(trial => trial.EndedEarly);

        double[] shortest = [.. trials[0].Cracks],
            longest = [.. trials[0].Cracks];
        foreach (var trial in trials)
        {
            for (var k = 0; k < shortest.Length; k++)
            {
                (shortest[k], longest[k]) = (Math.Min(shortest[k], trial.Cracks[k]), Math.Max(longest[k], trial.Cracks[k]));
            }
        }

        (ShortestCracks, LongestCracks) = (shortest.AsReadOnly(), longest.AsReadOnly());
    }

    /// <summary>The number of data points.</summary>
    public int Count { get; }

    /// <summary>The noise amplitude.</summary>
    public double Noise { get; }

    /// <summary>Each replicate's <see cref="Comparison.CrackError"/>. None is left out.</summary>
    public IReadOnlyList<double> Errors { get; }

    /// <summary>The mean of the errors.</summary>
    public double MeanError { get; }

    /// <summary>Their sample standard deviation.</summary>
    public double ErrorDeviation { get; }

    /// <summary>How many replicates ended before the reference did.</summary>
    public int EndedEarly { get; }

    /// <summary>The lower envelope of the solutions, in mm, at each of the reference's states.</summary>
    public IReadOnlyList<double> ShortestCracks { get; }

    /// <summary>The upper envelope of the solutions, in mm, at each of the reference's states.</summary>
    public IReadOnlyList<double> LongestCracks { get; }

    internal double ValueOf(StudyVariable variable) => variable == StudyVariable.Count ? Count : Noise;
}
