using MathNet.Numerics;

namespace DDFracture.Plotting;

/// <summary>Surface, corner and embedded cracks.</summary>
internal static class FlawPanels
{
    private const int PointsPerQuarter = 45;

    // The section is shown out to this many times the last length.
    private const double Margin = 1.15;

    public static Panel Fronts(FlawLife life, int shares)
    {
        var formula = life.Flaw.Formula;
        var whole = life.States[^1].Elapsed;
        var states = Enumerable.Range(0, shares + 1).Select(share => life.StateAt(whole * share / shares)).ToList();
        var reach = Math.Min(Math.Max(Margin * life.SurfaceLength, formula.Thickness), formula.Room / 0.95);
        var isMirrored = formula is not (CornerFlaw or HoleFlaw);
        var (left, bottom) = (isMirrored ? -reach : 0, formula is EmbeddedFlaw ? -formula.Thickness : 0);
        (double, double)[] section = [(left, bottom), (reach, bottom), (reach, formula.Thickness), (left, formula.Thickness)];

        List<(double X, double Y)[]> Of(IEnumerable<FlawState> some) =>
            [.. some.SelectMany(state => Images(Quarter(state, life, bottom), isMirrored, formula is EmbeddedFlaw))];

        return new(
            new(formula is HoleFlaw ? "From the hole's edge (mm)" : "Along the surface (mm)"),
            new("Depth (mm)"),
            [
                new Shapes(reach < formula.Room ? "Part of the section" : "", PartPanels.Material, [section]),
                new Shapes("", Palette.Black, [section[..2], section[2..]]) { Width = 1.1f },
                new Shapes(Invariant($"Each 1/{shares} of the life"), Palette.Blue, Of(states[1..^1])) { Width = 1.1f },
                new Shapes("Start", Palette.Black, Of(states[..1])) { Width = 1.8f },
                new Shapes("End", Palette.Vermilion, Of(states[^1..])) { Width = 1.8f },
            ]
        )
        {
            StartsAtZero = false,
            HasEqualAxes = true,
            Shows = [life],
        };
    }

    public static Panel Growth(FlawLife life)
    {
        var bands = life
            .States.Select((state, place) => (State: state, Band: life.BandAt(place)))
            .Where(each => each.Band is not null)
            .ToList();
        Layer[] Of(string label, ScottPlot.Color colour, Func<FlawState, double> size, string bandLabel) =>
            [
                new Area(
                    bandLabel,
                    colour,
                    [
                        .. bands.Select(each => (each.Band!.Lower, size(each.State))),
                        .. bands.Select(each => (each.Band!.Upper, size(each.State))).Reverse(),
                    ]
                ),
                new Curve(label, colour, life.States.Select(state => (state.Elapsed, size(state)))) { Width = 2 },
            ];

        return new(
            new(life.Data.Axis.IsPerSecond() ? "Time (s)" : "Cycles"),
            new("Size (mm)"),
            [
                .. Of("Length c", Palette.Vermilion, state => state.SurfaceLength, ""),
                .. Of("Depth a", Palette.Blue, state => state.Depth, "90 % band"),
                FatiguePanels.End(life.End, (life.States[^1].Elapsed, life.SurfaceLength)),
            ]
        )
        {
            Shows = [life],
        };
    }

    public static Panel Intensity(Flaw flaw, double load)
    {
        var angles = Generate.LinearSpaced(91, 0, 90);
        Curve Under(string label, ScottPlot.Color colour, double stress) =>
            new(label, colour, angles.Select(angle => (angle, flaw.StressIntensity(stress, angle) / Units.MPaSqrtM)));

        Layer[] residual = flaw.Residual is null ? [] : [Under("Residual stress alone", Palette.Vermilion, 0)];
        return new(
            new("Angle from the tip of c to that of a (°)"),
            Axis.Intensity,
            [Under(Invariant($"Under {load:G4} MPa"), Palette.Blue, load), .. residual]
        )
        {
            Shows = [flaw],
        };
    }

    /// <summary>A quarter of the ellipse or, for a through crack, a straight front.</summary>
    private static (double X, double Y)[] Quarter(FlawState state, FlawLife life, double bottom) =>
        state.Elapsed > life.ElapsedAtBreakThrough
            ? [(state.SurfaceLength, Math.Max(0, bottom)), (state.SurfaceLength, state.Depth)]
            :
            [
                .. Generate
                    .LinearSpaced(PointsPerQuarter, 0, Math.PI / 2)
                    .Select(angle => (state.SurfaceLength * Math.Cos(angle), state.Depth * Math.Sin(angle))),
            ];

    private static IEnumerable<(double X, double Y)[]> Images((double X, double Y)[] quarter, bool acrossX, bool acrossY) =>
        from x in acrossX ? new[] { 1, -1 } : [1]
        from y in acrossY ? new[] { 1, -1 } : [1]
        select Array.ConvertAll(quarter, point => (x * point.X, y * point.Y));
}
