using CSparse;
using CSparse.Double;
using CSparse.Ordering;

namespace DDFracture.Parts;

/// <summary>Which nodes share an element: for each node, the others up to itself, in increasing order.</summary>
internal sealed class NodeGraph
{
    public NodeGraph(int[] elementNodes, int perElement, int nodeCount)
    {
        // Elements by node, by a counting sort.
        var firstElement = new int[nodeCount + 2];
        Array.ForEach(elementNodes, node => firstElement[node + 2]++);
        RunningSum(firstElement);
        var elements = new int[elementNodes.Length];
        for (var i = 0; i < elementNodes.Length; i++)
        {
            elements[firstElement[elementNodes[i] + 1]++] = i / perElement;
        }

        var (neighbours, seenBy) = (new List<int>(elementNodes.Length * (perElement + 1) / 2), new int[nodeCount]);
        Starts = new int[nodeCount + 1];
        for (var node = 0; node < nodeCount; node++)
        {
            // Also a node in no element needs its place on the diagonal.
            seenBy[node] = node + 1;
            neighbours.Add(node);
            foreach (var element in elements.AsSpan(firstElement[node]..firstElement[node + 1]))
            {
                foreach (var other in elementNodes.AsSpan(element * perElement, perElement))
                {
                    if (other <= node && seenBy[other] != node + 1)
                    {
                        seenBy[other] = node + 1;
                        neighbours.Add(other);
                    }
                }
            }

            Starts[node + 1] = neighbours.Count;
            neighbours.Sort(Starts[node], Starts[node + 1] - Starts[node], null);
        }

        Neighbours = [.. neighbours];
    }

    public int[] Starts { get; }

    public int[] Neighbours { get; }

    public ReadOnlySpan<int> Of(int node) => Neighbours.AsSpan(Starts[node]..Starts[node + 1]);

    /// <summary>The nodes in an order of elimination that keeps the Cholesky factor sparse.</summary>
    public ArraySegment<int> MinimumDegreeOrder()
    {
        var count = Starts.Length - 1;
        var pattern = new SparseMatrix(count, count, new double[Neighbours.Length], Neighbours, Starts);
        return new(AMD.Generate(pattern, ColumnOrdering.MinimumDegreeAtPlusA), 0, count);
    }

    private static void RunningSum(int[] counts)
    {
        for (var i = 1; i < counts.Length; i++)
        {
            counts[i] += counts[i - 1];
        }
    }
}
