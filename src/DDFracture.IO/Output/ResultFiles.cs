namespace DDFracture.IO;

/// <summary>
/// Saves results as CSV, as <see cref="Csv.Save"/> does: a relative path lands in the output folder, the file is replaced
/// whole or not at all, and its full path is returned. A result's doubts then count for the run.
/// </summary>
public static class ResultFiles
{
    /// <summary>One row per state. The last row's <c>outcome</c> says why the run ended.
    /// A specimen with a gauge adds a column for it.</summary>
    public static string SaveCsv(this History history, string path) =>
        Save(
            path,
            Guard.NotNull(history),
            [
                "step",
                "machine_displacement_mm",
                "opening_mm",
                "load_N",
                "crack_mm",
                "energy_release_rate_N_per_mm",
                "resistance_N_per_mm",
                "dissipated_energy_Nmm",
                "kind",
                "outcome",
                .. history.Setup.Specimen.HasGauge ? [OwnColumns.Gauge] : Array.Empty<string>(),
            ],
            history.States.Select(state =>
                Row(
                        state.Step,
                        state.MachineDisplacement,
                        state.Opening,
                        state.Load,
                        state.Crack,
                        state.EnergyReleaseRate,
                        state.Resistance,
                        state.DissipatedEnergy,
                        state.Kind,
                        ReferenceEquals(state, history.Final) ? history.Outcome : ""
                    )
                    .Concat(history.Setup.Specimen.HasGauge ? [history.GaugeOpening(state)] : [])
            )
        );

    /// <summary>
    /// One row per point. <see cref="Table.ToResistanceData"/> reads it back with its axis, energies and sources, with what it
    /// was measured on, and with its doubts.
    /// </summary>
    public static string SaveCsv(this ResistanceData data, string path)
    {
        var (header, rows) = DataFiles.Of(Guard.NotNull(data));
        return Save(path, data, header, rows);
    }

    /// <summary>One row per solver and level.</summary>
    public static string SaveCsv(this StudyResult result, string path) =>
        Save(
            path,
            Guard.NotNull(result),
            ["solver", "points", "noise", "replicates", "mean_error", "error_deviation", "ended_early", "slope"],
            result.Series.SelectMany(series =>
                series.Levels.Select(level =>
                    Row(
                        series.Label,
                        level.Count,
                        level.Noise,
                        level.Errors.Count,
                        level.MeanError,
                        level.ErrorDeviation,
                        level.EndedEarly,
                        series.Slope
                    )
                )
            )
        );

    /// <summary>One row per equilibrium along the path.</summary>
    public static string SaveCsv(this Strength strength, string path) =>
        Save(
            path,
            Guard.NotNull(strength),
            ["crack_mm", "resistance_N_per_mm", "load_N", "machine_displacement_mm"],
            strength.Path.Select(point => Row(point.Crack, point.Resistance, point.Load, point.MachineDisplacement))
        );

    /// <summary>
    /// One row per rate: secants or bare points, or else seven-point rates. From the first two,
    /// <see cref="GrowthTables.ToRatePoints"/> gives the same lives and doubts again.
    /// </summary>
    public static string SaveCsv(this RateData rates, string path, bool sevenPoint = false)
    {
        var (header, rows) = DataFiles.Of(Guard.NotNull(rates), sevenPoint);
        return Save(path, rates, header, rows);
    }

    /// <summary>
    /// One row per crack length, with the 90 % band if the tests show a scatter. The last row's <c>end</c> says why it ended.
    /// </summary>
    public static string SaveCsv(this Life life, string path)
    {
        var (unit, hasBand) = (Guard.NotNull(life).Data.Axis.IsPerSecond() ? "time_s" : "cycles", life.TestLives.Count > 1);
        return Save(
            path,
            life,
            ["crack_mm", unit, $"lower_{unit}", $"upper_{unit}", "end"],
            from state in life.States
            let band = hasBand ? life.IntervalAt(state.Crack) : null
            select Row(
                state.Crack,
                state.Elapsed,
                band?.Lower ?? double.NaN,
                band?.Upper ?? double.NaN,
                state.Crack == life.Crack ? life.End : ""
            )
        );
    }

    /// <summary>One row per size, with the 90 % band if the tests show a scatter. The last row says why the life ended.</summary>
    public static string SaveCsv(this FlawLife life, string path)
    {
        var unit = Guard.NotNull(life).Data.Axis.IsPerSecond() ? "time_s" : "cycles";
        object[] Cells(FlawState state, int place)
        {
            var band = life.BandAt(place);
            return Row(
                state.Depth,
                state.SurfaceLength,
                state.Elapsed,
                band?.Lower ?? double.NaN,
                band?.Upper ?? double.NaN,
                place == life.States.Count - 1 ? life.End : ""
            );
        }

        return Save(
            path,
            life,
            ["depth_mm", "surface_length_mm", unit, $"lower_{unit}", $"upper_{unit}", "end"],
            life.States.Select(Cells)
        );
    }

    /// <summary>One row per state.</summary>
    public static string SaveCsv(this RampResponse response, string path) =>
        Save(
            path,
            Guard.NotNull(response),
            ["time_s", "machine_displacement_mm", "load_N", "crack_mm"],
            response.States.Select(state => Row(state.Time, state.MachineDisplacement, state.Load, state.Crack))
        );

    /// <summary>One row of errors per test, and then their medians.</summary>
    public static string SaveCsv(this LeaveOneOut check, string path) =>
        Save(
            path,
            Guard.NotNull(check),
            ["test", .. LeaveOneOut.Columns.Select(column => column.Name)],
            check.Rows.Select(row => row.Scores.Cast<object>().Prepend(row.Name))
        );

    /// <summary>One row per test, in the order given. A value that a test does not have is an empty cell.</summary>
    public static string SaveCsv(this IEnumerable<StandardResults> series, string path)
    {
        var tests = StandardResults.Compared(series);
        var columns = SeriesColumn.For(tests);
        return Save(
            path,
            DoubtList.Of(tests),
            ["test", .. columns.Select(column => column.Name), "method", "warnings"],
            tests.Select(test => Row([test.Name, .. columns.Select(column => column.Of(test)), test.Test.Method, Warnings(test)]))
        );
    }

    /// <summary>
    /// One row per fatigue test, in the order given, with C for ΔK in MPa√m. A value that a test lacks is an empty cell.
    /// </summary>
    public static string SaveCsv(this IEnumerable<FatigueResults> series, string path)
    {
        var tests = FatigueResults.Compared(series);
        return Save(
            path,
            DoubtList.Of(tests),
            ["test", .. FatigueColumn.All.Select(column => column.Name), "warnings"],
            tests.Select(test => Row([test.Name, .. FatigueColumn.All.Select(column => column.Of(test)), Warnings(test)]))
        );
    }

    /// <summary>One row per test, with whether its K_Q is a K_Ic and its J_Q a J_Ic.</summary>
    /// <exception cref="ArgumentException">There is no test.</exception>
    public static string SaveCsv(this IEnumerable<ToughnessResults> series, string path)
    {
        var tests = Guard.NotEmpty(series);
        object[] Cells(ToughnessResults test) =>
            [
                test.Record.Name,
                .. ToughnessColumn.All.Select(column => column.Of(test)),
                ToughnessColumn.Verdict(test.Secant?.IsValid),
                ToughnessColumn.Verdict(test.Unloading?.IsValid),
                Warnings(test),
            ];

        return Save(
            path,
            DoubtList.Of(tests),
            ["test", .. ToughnessColumn.All.Select(column => column.Name), "is_K_Ic", "is_J_Ic", "warnings"],
            tests.Select(Cells)
        );
    }

    /// <summary>One row per load step.</summary>
    public static string SaveCsv(this ScatterBand band, string path) =>
        Save(
            path,
            Guard.NotNull(band),
            ["step", "machine_displacement_mm", "mean_load_N", "lower_load_N", "upper_load_N", "tests", "confidence"],
            band.Points.Select(
                (point, step) =>
                    Row(
                        step,
                        point.MachineDisplacement,
                        point.MeanLoad,
                        point.LowerLoad,
                        point.UpperLoad,
                        point.Tests,
                        band.Confidence
                    )
            )
        );

    private static string Save(string path, IDoubted result, string[] header, IEnumerable<IEnumerable<object>> rows)
    {
        RunContext.Current.Warn(result.Doubts);
        return Csv.Save(path, header, rows);
    }

    private static string Warnings(IDoubted test) =>
        string.Join(" | ", test.Doubts.Select(doubt => doubt.WordedFor(RunContext.Current.Ledger.Audience)));

    private static object[] Row(params object[] cells) => cells;
}
