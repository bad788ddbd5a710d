using MathNet.Numerics.Statistics;

namespace DDFracture;

/// <summary>The storage of a data set: one array per column, never written once it is sorted.</summary>
internal sealed record PointColumns(double[] Cracks, double[] Resistances, double[]? Energies, string[]? Sources)
{
    /// <summary>The resistance against the crack, straight between the sorted points.</summary>
    public Polyline ResistanceLine() => new(Cracks, Resistances);

    /// <summary>The median share by which a resistance differs from the mean of its neighbours.</summary>
    public double Roughness() =>
        Enumerable
            .Range(1, Math.Max(0, Cracks.Length - 2))
            .Where(i => Resistances[i] > 0)
            .Select(i => Math.Abs(0.5 * (Resistances[i - 1] + Resistances[i + 1]) / Resistances[i] - 1))
            .DefaultIfEmpty(0)
            .Median();

    /// <summary>
    /// The standard deviation of the resistances' noise, as a share of them. Noise makes neighbouring points miss their chords on
    /// opposite sides, whereas a bend makes them miss on the same side.
    /// </summary>
    public double Noise()
    {
        // A real step gives one great product, which is always left out.
        var products = OpposedMisses();
        var noise = Deviation(products.Skip(1));
        if (noise == 0)
        {
            return 0;
        }

        // One patch or one stray is no noise, if the other points have less than half as much.
        var stray = Enumerable.Range(1, Cracks.Length - 2).MaxBy(i => Math.Abs(Math.Log(1 + Miss(i))));
        var others = Pick([.. Enumerable.Range(0, Cracks.Length).Where(row => row != stray)]);
        var rest = Math.Min(Deviation(products.Skip(2)), Deviation(others.OpposedMisses()));
        return rest < noise / 2 ? rest : noise;
    }

    public PointColumns Pick(int[] rows) => WithRows(Pick(Cracks, rows), rows);

    /// <summary>Sorts by crack, resistance, energy and source: a total order, so the order of the rows never matters.</summary>
    public PointColumns Sorted()
    {
        if (IsSorted())
        {
            return this;
        }

        double[] keys = [.. Cracks];
        var rows = Enumerable.Range(0, keys.Length).ToArray();
        Array.Sort(keys, rows);

        Comparison<int> compare = Compare;
        for (int start = 0, end; start < keys.Length; start = end)
        {
            end = start + 1;
            while (end < keys.Length && keys[end] == keys[start])
            {
                end++;
            }

            if (end - start > 1)
            {
                rows.AsSpan(start..end).Sort(compare);
            }
        }

        return WithRows(keys, rows);
    }

    /// <summary>F_R by the trapezoid rule, with the first resistance held back to a crack of zero.</summary>
    public double[] IntegratedEnergies()
    {
        var energies = new double[Cracks.Length];
        energies[0] = Cracks[0] * Resistances[0];
        for (var i = 1; i < energies.Length; i++)
        {
            energies[i] = energies[i - 1] + 0.5 * (Resistances[i - 1] + Resistances[i]) * (Cracks[i] - Cracks[i - 1]);
        }

        return energies;
    }

    /// <summary>For normal noise, the product of two opposed misses has a mean of 1.09·σ².</summary>
    private static double Deviation(IEnumerable<double> products) => Math.Sqrt(products.DefaultIfEmpty(0).Average() / 1.09);

    /// <summary>The share by which a point lies above the line between its neighbours.</summary>
    private double Miss(int i)
    {
        var chord = Polyline.Between(Cracks[i - 1], Resistances[i - 1], Cracks[i + 1], Resistances[i + 1], Cracks[i]);
        return chord > 0 ? Resistances[i] / chord - 1 : 0;
    }

    /// <summary>The products of neighbouring misses on opposite sides, the greatest first; zero for those on one side.</summary>
    private double[] OpposedMisses()
    {
        double Opposed(int i) => Math.Max(0, -Miss(i) * Miss(i + 1));

        double[] products = [.. Enumerable.Range(1, Math.Max(0, Cracks.Length - 3)).Select(Opposed)];
        Array.Sort(products);
        Array.Reverse(products);
        return products;
    }

    private static T[] Pick<T>(T[] column, int[] rows)
    {
        var picked = new T[rows.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            picked[i] = column[rows[i]];
        }

        return picked;
    }

    private PointColumns WithRows(double[] cracks, int[] rows) =>
        new(
            cracks,
            Pick(Resistances, rows),
            Energies is null ? null : Pick(Energies, rows),
            Sources is null ? null : Pick(Sources, rows)
        );

    private bool IsSorted()
    {
        for (var i = 1; i < Cracks.Length; i++)
        {
            if (Cracks[i - 1] >= Cracks[i] && Compare(i - 1, i) > 0)
            {
                return false;
            }
        }

        return true;
    }

    private int Compare(int i, int j)
    {
        var order = (Cracks[i], Resistances[i], Energies?[i] ?? 0).CompareTo((Cracks[j], Resistances[j], Energies?[j] ?? 0));
        return order != 0 ? order : string.CompareOrdinal(Sources?[i], Sources?[j]);
    }
}
