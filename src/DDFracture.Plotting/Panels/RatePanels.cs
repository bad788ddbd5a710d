using MathNet.Numerics.Statistics;

namespace DDFracture.Plotting;

/// <summary>The data and the curve of G against the crack length.</summary>
internal sealed class RatePanels(ResistanceData data, History history, Material? material) : PathPanels(data, history)
{
    public Panel Run()
    {
        State[] grown = [.. History.States.Where(state => state.Kind == StepKind.Dissipative)];
        var highest = TypicalHighest();
        State[] shown =
            grown.Length == 0 ? [History.Final] : [.. new[] { grown[0], grown[grown.Length / 2], grown[^1] }.Distinct()];
        return new(
            Axis.Crack,
            Axis.Rate,
            [
                .. shown.Select(
                    (state, i) =>
                        new Curve(
                            i == 0 ? $"G at steps {string.Join(", ", shown.Select(each => each.Step))}" : "",
                            Palette.Green,
                            Sampled(Setup.InitialCrack, End, Rate(state))
                        )
                        {
                            Width = 1.2f,
                        }
                ),
                new Curve("G at the tip", Palette.Blue, History.States.Select(state => (state.Crack, state.EnergyReleaseRate)))
                {
                    Width = 1,
                },
                .. Laws(),
                new Markers("Data", Palette.Grey, Points(Data)),
                new Markers("Chosen", Palette.Vermilion, grown.Select(state => (state.Crack, state.Resistance)))
                {
                    Size = grown.Length > 60 ? 3.5f : 6,
                },
            ]
        )
        {
            Top = Math.Clamp(History.States.Max(state => state.EnergyReleaseRate), 1.4 * highest, 2 * highest),
            Shows = [Data, History],
        };
    }

    public Panel Search(Jump step)
    {
        var (rate, tip) = (Rate(step.After), step.Before.Crack);

        // Consistency and raw first arrest consider only the points that would arrest the crack.
        var mustArrest = History.Solver is ConsistencySolver or RawFirstArrestSolver;
        var isCandidate = Data.AsEnumerable()
            .ToLookup(point =>
                point.Crack >= tip
                && point.Crack <= Setup.Specimen.MaxCrack
                && (!mustArrest || point.Resistance >= rate(point.Crack))
            );
        var highest = TypicalHighest();
        var top = Math.Clamp(Sampled(tip, End, rate).Max(point => point.Y), 1.4 * highest, 4 * highest);
        return new(
            Axis.Crack,
            Axis.Rate,
            [
                RuledOut(tip, top),
                .. Laws(),
                .. AroundTip("G", Palette.Green, tip, rate),
                new Markers("Candidates", Palette.Blue, Points(isCandidate[true])),
                new Markers("Other data", Palette.Grey, Points(isCandidate[false])),
                .. Ends((tip, step.Before.Resistance), (step.After.Crack, step.After.Resistance)),
            ]
        )
        {
            Top = top,
            Shows = [Data, History],
        };
    }

    private static IEnumerable<(double, double)> Points(IEnumerable<ResistancePoint> points) =>
        points.Select(point => (point.Crack, point.Resistance));

    private Func<double, double> Rate(State state) => crack => Setup.EnergyReleaseRate(state.MachineDisplacement, crack);

    private double TypicalHighest() => Math.Max(Data.Columns.Resistances.Quantile(0.95), Data.Columns.Resistances.Max() / 1.4);

    private IEnumerable<Layer> Laws()
    {
        if (material is not null)
        {
            yield return new Curve("Exact resistance", Palette.Black, Sampled(Start, End, material.Resistance)) { Width = 1 };
        }

        if (History.Curve is { } ahead)
        {
            var used = new ResistanceData(CrackAxis.Length, ahead.ByLength);
            yield return new Curve("Running median", Palette.Purple, Points(used));
        }
    }
}
