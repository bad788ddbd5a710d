using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace DDFracture;

/// <summary>
/// The pressure between the faces of a surface crack, where a compressive layer shuts them behind an open tip. The crack's
/// section through its deepest point is taken for half of a crack in a wide plate, whose opening has a closed form.
/// </summary>
internal sealed class FlawContact
{
    private const int Cells = 32;
    private const int Levels = 16;

    // Shares of the depth. They crowd towards the face, where layers are thin, and towards the tip.
    private static readonly double[] Edges = Generate.LinearSpacedMap(Cells + 1, 0, 0.5, turn => Math.Pow(double.SinPi(turn), 2));
    private static readonly double[] Middles = [.. Edges.Zip(Edges.Skip(1), (from, to) => (from + to) / 2)];

    // The opening of each cell under a unit stress on each.
    private static readonly Matrix<double> Compliance = Matrix<double>.Build.Dense(
        Cells,
        Cells,
        (at, loaded) => Opening(Middles[at], Edges[loaded + 1]) - Opening(Middles[at], Edges[loaded])
    );

    private readonly FlawFormula formula;
    private readonly CrackSize size;
    private readonly Vector<double> ofResidual;
    private readonly Vector<double> ofUnitLoad;

    // The load from which the faces touch nowhere.
    private readonly double partingLoad;
    private readonly Lazy<Contact>[] levels;

    private FlawContact(FlawFormula formula, CrackSize size, Vector<double> ofResidual, Vector<double> ofUnitLoad)
    {
        (this.formula, this.size, this.ofResidual, this.ofUnitLoad) = (formula, size, ofResidual, ofUnitLoad);
        partingLoad = ofResidual.Zip(ofUnitLoad, (own, unit) => unit > 0 ? -own / unit : 0).Max();
        levels = [.. Generate.LinearSpaced(Levels + 1, 0, partingLoad).Select(load => new Lazy<Contact>(() => Under(load)))];
    }

    /// <summary>Null if the residual stress shuts the faces under no load that pulls.</summary>
    public static FlawContact? Of(
        StressProfile residual,
        FlawFormula formula,
        CrackSize size,
        (double Tension, double Bending) shares
    )
    {
        if (residual.LeastUpTo(size.Depth) >= 0)
        {
            return null;
        }

        Vector<double> Openings(Func<int, double> stress) => Compliance * Vector<double>.Build.Dense(Cells, stress);
        var contact = new FlawContact(
            formula,
            size,
            Openings(cell => residual.Mean(size.Depth * Edges[cell], size.Depth * Edges[cell + 1])),
            Openings(cell => shares.Tension + shares.Bending * (1 - 2 * size.Depth * Middles[cell] / formula.Thickness))
        );
        return contact.partingLoad > 0 ? contact : null;
    }

    /// <summary>
    /// The K that the pressure adds at both tips. A tip that is shut keeps its negative K, which gives a cycle its ratio. The
    /// lift falls ever more slowly with the load, so straight lines between some levels lie above it.
    /// </summary>
    public (double Deepest, double Surface) LiftUnder(double load)
    {
        var place = Levels * load / partingLoad;
        if (place is < 0 or >= Levels || levels[(int)Math.Ceiling(place)].Value.ShutsTip)
        {
            return default;
        }

        var (below, above) = (levels[(int)place].Value, levels[(int)place + 1].Value);
        return (double.Lerp(below.Deepest, above.Deepest, place % 1), double.Lerp(below.Surface, above.Surface, place % 1));
    }

    private Contact Under(double load)
    {
        var pressures = Pressures(ofResidual + load * ofUnitLoad);
        var corners = Enumerable.Range(0, 2 * Math.Min(Cells, Array.FindLastIndex(pressures, each => each > 0) + 2)).ToList();
        var profile = new StressProfile(
            corners.Select(corner => size.Depth * Edges[(corner + 1) / 2]),
            corners.Select(corner => pressures[corner / 2])
        );
        var (deepest, surface) = WeightFunction.AtTips(profile, formula, size);
        return new(deepest, surface, ShutsTip: pressures[^1] > 0);
    }

    /// <summary>
    /// The faces touch at most where they would overlap. Cells that would have to pull are let go, until none does.
    /// </summary>
    private static double[] Pressures(Vector<double> gaps)
    {
        var pressures = new double[Cells];
        int[] cells = [.. Enumerable.Range(0, Cells).Where(cell => gaps[cell] < 0)];
        while (cells.Length > 0)
        {
            double Between(int row, int column) => Compliance[cells[row], cells[column]];
            var among = Matrix<double>.Build.Dense(cells.Length, cells.Length, Between);
            var needed = among.Solve(Vector<double>.Build.Dense(cells.Length, row => -gaps[cells[row]]));
            if (needed.Minimum() >= 0)
            {
                foreach (var (row, cell) in cells.Index())
                {
                    pressures[cell] = needed[row];
                }

                break;
            }

            cells = [.. cells.Where((_, row) => needed[row] >= 0)];
        }

        return pressures;
    }

    /// <summary>
    /// The opening at x of a crack of unit half length, but for a factor, under a unit stress from −b to b (Tada).
    /// </summary>
    private static double Opening(double x, double b)
    {
        double FromEdge(double edge) => (b - edge * x) * Math.Acosh(Math.Max(1, (1 - edge * b * x) / Math.Abs(b - edge * x)));

        return FromEdge(1) + FromEdge(-1) + 2 * Math.Sqrt(1 - x * x) * Math.Asin(b);
    }

    private sealed record Contact(double Deepest, double Surface, bool ShutsTip);
}
