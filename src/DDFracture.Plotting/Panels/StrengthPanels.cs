using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>Failure under force control.</summary>
internal static class StrengthPanels
{
    public static Panel Tangent(Strength strength)
    {
        var (specimen, path) = (strength.Setup.Specimen, strength.Path);
        var cracks = MathNet.Numerics.Generate.LinearSpaced(
            300,
            double.Lerp(specimen.MinCrack, strength.Setup.InitialCrack, 1e-3),
            path[^1].Crack
        );
        var drive = strength.Drive;
        var symbol = drive.IsJ ? "J" : "G";

        // Past collapse J has no meaning, and a drawn part is solved only where its crack grows.
        var shown = drive.Plasticity is null ? cracks : cracks.Where(crack => crack >= strength.Setup.InitialCrack);
        bool Carries(double load, double crack) => load <= drive.CollapseLoad(crack);

        Curve Driving(double load, string when, Color color) =>
            new(
                Invariant($"{symbol} at {when}, {load:G6} N"),
                color,
                shown.Where(crack => Carries(load, crack)).Select(crack => (crack, drive.At(Control.Force, load, crack)))
            )
            {
                Width = 1.4f,
            };
        return new(
            Axis.Crack,
            Axis.Rate,
            [
                new Markers(
                    "Data",
                    Palette.Grey,
                    strength
                        .Data.PlacedIn(strength.Setup)
                        .Select(point => (point.Crack, point.Resistance))
                        .Where(point => point.Crack <= path[^1].Crack)
                ),
                new Curve("Resistance", Palette.Black, path.Select(point => (point.Crack, point.Resistance))),
                .. double.IsNaN(strength.OnsetLoad) ? [] : new[] { Driving(strength.OnsetLoad, "onset", Palette.Blue) },
                Driving(strength.Load, strength.IsCutShort ? "the end" : "failure", Palette.Vermilion),
                End(strength.IsLowerBound, [(strength.Crack, drive.At(Control.Force, strength.Load, strength.Crack))]),
            ]
        )
        {
            Top = 1.25 * path.Max(point => point.Resistance),
            Shows = [strength],
        };
    }

    public static Panel Equilibria(Strength strength)
    {
        var (drive, path, crack) = (strength.Drive, strength.Path, strength.Setup.InitialCrack);
        var onset = drive.Critical(Control.Displacement, crack, path[0].Resistance);
        var before = MathNet.Numerics.Generate.LinearSpaced(drive.IsLinear ? 2 : 50, 0, onset);
        var failure = path.First(point => point.Crack == strength.Crack);
        return new(
            Axis.Displacement,
            Axis.Load,
            [
                new Curve(
                    drive.Plasticity is null ? "Elastic" : "Before growth",
                    Palette.Grey,
                    before.Select(each => (each, drive.Load(each, crack)))
                ),
                new Curve("Equilibrium path", Palette.Blue, path.Select(point => (point.MachineDisplacement, point.Load))),
                End(strength.IsLowerBound, [(failure.MachineDisplacement, strength.Load)]),
            ]
        )
        {
            Shows = [strength],
        };
    }

    public static Panel Residual(Strength[] strengths)
    {
        var ordered = strengths.OrderBy(strength => strength.Setup.InitialCrack).ToList();
        IEnumerable<(double, double)> Of(IEnumerable<Strength> some, Func<Strength, double> load) =>
            some.Select(each => (each.Setup.InitialCrack, load(each)));
        var known = ordered.Where(each => !double.IsNaN(each.OnsetLoad));
        var intervals = ordered[0].HasScatter ? ordered.ToDictionary(each => each, each => each.Interval()) : [];
        return new(
            new("Initial crack (mm)"),
            Axis.Load,
            [
                new Area(
                    "90 % interval",
                    Palette.Sky,
                    [
                        .. Of(intervals.Keys, each => intervals[each].Upper),
                        .. Of(intervals.Keys, each => intervals[each].Lower).Reverse(),
                    ]
                ),
                new Curve("Failure", Palette.Vermilion, Of(ordered, each => each.Load)),
                new Curve("Onset of growth", Palette.Blue, Of(known, each => each.OnsetLoad)) { Pattern = LinePattern.Dashed },
                End(isLowerBound: true, Of(ordered.Where(each => each.IsLowerBound), each => each.Load)),
            ]
        )
        {
            Shows = strengths,
        };
    }

    public static Markers End(bool isLowerBound, IEnumerable<(double, double)> places) =>
        new(isLowerBound ? "Lower bound" : "Fails", Palette.Black, places)
        {
            Shape = isLowerBound ? MarkerShape.OpenCircle : MarkerShape.Eks,
            Size = 9,
        };
}
