using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Growth rates, and lives from them.</summary>
internal static class FatiguePanels
{
    private static readonly double[] Percents = [1, 5, 20, 50, 80, 95, 99];

    public static Panel Rates(RateData data, Life? life)
    {
        var (axis, byLevel) = (data.Axis, data.Points.ToLookup(point => data.Around(point.Ratio).Lower));
        IEnumerable<(double, double)> Line(RateCurve curve) =>
            curve.Nodes.Select(node => (axis.Shown(Math.Exp(node.Drive)), Math.Exp(node.Rate)));
        List<Layer> layers =
        [
            .. data.Levels.Select(
                (level, i) =>
                    new Markers(
                        axis.IsPerSecond() ? "Measured" : Invariant($"R = {level.Ratio:G3}"),
                        Palette.Series(i).WithAlpha(0.55),
                        byLevel[level].Select(point => (axis.Shown(point.Drive), point.Rate))
                    )
                    {
                        Shape = Palette.Shape(i),
                    }
            ),
            .. data.Levels.Select(
                (level, i) => new Curve(i == 0 ? "Pooled" : "", Palette.Black, Line(level.Mean)) { Width = 1.1f }
            ),
        ];
        if (life is not null)
        {
            var (from, to) = (axis.Shown(Math.Exp(life.Needed.Min)), axis.Shown(Math.Exp(life.Needed.Max)));
            var (least, greatest) = (data.Points.Min(point => point.Rate), data.Points.Max(point => point.Rate));
            layers.Insert(0, new Area("Needed", Palette.Grey, [(from, least), (to, least), (to, greatest), (from, greatest)]));
            if (
                life.Cycling.Cycles is [var only]
                && data.Around(only.Ratio) is var (lower, upper)
                && lower != upper
                && data.CurveAt(only.Ratio) is { } between
            )
            {
                layers.Add(
                    new Curve(Invariant($"Used, R = {only.Ratio:G3}"), Palette.Black, Line(between))
                    {
                        Width = 2,
                        Pattern = LinePattern.DenselyDashed,
                    }
                );
            }
        }

        return new(
            new($"{axis.Symbol()} ({axis.ShownUnit()})") { IsLogarithmic = true },
            new(axis.IsPerSecond() ? "da/dt (mm/s)" : "da/dN (mm/cycle)") { IsLogarithmic = true },
            layers
        )
        {
            Shows = [data, life],
        };
    }

    public static Panel Growth(Life life, RateData? measured)
    {
        var band =
            life.TestLives.Count > 1
                ? life.States.Select(state => (state.Crack, Interval: life.IntervalAt(state.Crack))).ToList()
                : [];

        // Each test counts from where it passed the initial crack.
        var tests =
            from test in measured?.Tests ?? []
            where
                test.Readings.Count > 0
                && test.Readings[0].Crack <= life.Setup.InitialCrack
                && test.Readings[^1].Crack > life.Setup.InitialCrack
            let after = test.Readings.TakeWhile(reading => reading.Crack <= life.Setup.InitialCrack).Count()
            let last = test.Readings[after - 1]
            let next = test.Readings[after]
            let start = Polyline.Between(last.Crack, last.Cycles, next.Crack, next.Cycles, life.Setup.InitialCrack)
            select test
                .Readings.Skip(after)
                .Select(reading => (reading.Cycles - start, reading.Crack))
                .Prepend((0, life.Setup.InitialCrack))
                .ToArray();
        return new(
            Elapsed(life),
            Axis.Crack,
            [
                new Area(
                    "90 % band",
                    Palette.Sky,
                    [
                        .. band.Select(each => (each.Interval.Lower, each.Crack)),
                        .. band.Select(each => (each.Interval.Upper, each.Crack)).Reverse(),
                    ]
                ),
                new Shapes("Measured", Palette.Grey, [.. tests]) { Width = 0.6f },
                new Curve("Predicted", Palette.Blue, life.States.Select(state => (state.Elapsed, state.Crack))) { Width = 2 },
                End(life.End, (life.States[^1].Elapsed, life.Crack)),
            ]
        )
        {
            Shows = [life, measured],
        };
    }

    public static Panel Probability(Life life)
    {
        var interval = life.Interval();
        double[] lives = [.. life.TestLives.Order()];
        var (mean, deviation) = lives.Select(each => Math.Log(each)).MeanStandardDeviation();
        static double Score(double share) => Normal.InvCDF(0, 1, share);
        double[] ends = [Score(0.01), Score(0.99)];
        return new(
            Elapsed(life) with
            {
                IsLogarithmic = true,
            },
            new("Share failed (%)") { Ticks = [.. Percents.Select(percent => (Score(percent / 100), Invariant($"{percent}")))] },
            [
                new Area(
                    "90 % interval",
                    Palette.Sky,
                    [(interval.Lower, ends[0]), (interval.Upper, ends[0]), (interval.Upper, ends[1]), (interval.Lower, ends[1])]
                ),
                new Curve("Log-normal", Palette.Black, ends.Select(score => (Math.Exp(mean + score * deviation), score)))
                {
                    Width = 1.1f,
                },
                // Blom's plotting positions.
                new Markers(
                    "Life from each test",
                    Palette.Blue,
                    lives.Select((each, i) => (each, Score((i + 0.625) / (lives.Length + 0.25))))
                ),
            ]
        )
        {
            Shows = [life],
        };
    }

    public static Panel Ramps(RampResponse[] responses) =>
        new(
            Axis.Displacement,
            Axis.Load,
            [
                .. responses.Select(
                    (response, i) =>
                        new Curve(
                            Invariant($"Peak after {response.States.MaxBy(state => state.Load).Time:G4} s"),
                            Palette.Series(i),
                            response.States.Select(state => (state.MachineDisplacement, state.Load))
                        )
                        {
                            Pattern = Palette.Pattern(i),
                        }
                ),
                .. responses
                    .GroupBy(
                        response => response.End,
                        response => (response.States[^1].MachineDisplacement, response.States[^1].Load)
                    )
                    .Select(ends => End(ends.Key, [.. ends])),
            ]
        )
        {
            Shows = responses,
        };

    private static Axis Elapsed(Life life) => new(life.Data.Axis.IsPerSecond() ? "Time (s)" : "Cycles");

    public static Markers End(LifeEnd end, params (double, double)[] places) =>
        end switch
        {
            LifeEnd.FinalCrack => new("", Palette.Black, []),
            LifeEnd.HeldShut => new("Held shut", Palette.Black, places) { Shape = MarkerShape.OpenSquare, Size = 9 },
            LifeEnd.BreakThrough => new("Breaks through", Palette.Black, places) { Shape = MarkerShape.OpenDiamond, Size = 11 },
            LifeEnd.Fracture => ResponsePanels.Ending(Outcome.UnstablePropagation, places),
            LifeEnd.SpecimenSeparated => ResponsePanels.Ending(Outcome.SpecimenSeparated, places),
            LifeEnd.ComplianceExhausted => ResponsePanels.Ending(Outcome.ComplianceExhausted, places),
            _ => ResponsePanels.Ending(Outcome.DataExhausted, places),
        };
}
