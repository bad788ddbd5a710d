namespace DDFracture;

internal sealed class PiecewiseMaterial(double[] interfaces, double[] toughnesses) : Material([.. interfaces])
{
    private protected override double ResistanceAt(double crack) => toughnesses[Bisect.FirstAbove(interfaces, crack)];

    private protected override double EnergyAt(double crack)
    {
        var (layer, start, energy) = (0, 0.0, 0.0);
        for (; layer < interfaces.Length && interfaces[layer] < crack; layer++)
        {
            energy += toughnesses[layer] * (interfaces[layer] - start);
            start = interfaces[layer];
        }

        return energy + toughnesses[layer] * (crack - start);
    }
}
