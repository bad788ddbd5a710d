namespace DDFracture.Parts;

/// <summary>A dense piece of a sparse matrix, in which some nodes are eliminated together.</summary>
/// <param name="Nodes">In increasing order: the pivots, and then all that they are coupled to.</param>
/// <param name="Pivots">How many nodes are eliminated.</param>
/// <param name="Elements">The elements that are assembled here.</param>
/// <param name="Children">The fronts whose remainders are added here.</param>
internal sealed record Front(int[] Nodes, int Pivots, int[] Elements, Front[] Children)
{
    public ReadOnlySpan<int> Remainder => Nodes.AsSpan(Pivots);
}

/// <summary>
/// The fronts of the multifrontal method of Duff and Reid (1983), for nodes that are eliminated in the order of their numbers.
/// They depend on the mesh alone, so they serve any number of factorisations.
/// </summary>
internal sealed class EliminationTree
{
    // A front takes in the next node if that fills no more than this many blocks with zeros. Larger fronts are copied less.
    private const int MostFill = 12;

    private readonly int[] elementNodes;

    // What waits for each node: the elements and the remainders that have it as their first.
    private readonly Waiting<int> waitingElements;
    private readonly Waiting<Front> waitingFronts;

    // For each node, the first pivot of the latest front that has it.
    private readonly int[] frontOf;

    public EliminationTree(int[] elementNodes, int perElement, int nodeCount)
    {
        this.elementNodes = elementNodes;
        PerElement = perElement;
        NodeCount = nodeCount;
        waitingElements = new(nodeCount);
        waitingFronts = new(nodeCount);
        frontOf = new int[nodeCount];
        Array.Fill(frontOf, -1);
        for (var element = 0; element < elementNodes.Length / perElement; element++)
        {
            waitingElements.Add(Least(NodesOf(element)), element);
        }

        Fronts = ChildrenFirst(Roots());
    }

    public int PerElement { get; }

    public int NodeCount { get; }

    /// <summary>Each front right after the subtrees of its children, in their order.</summary>
    public Front[] Fronts { get; }

    public ReadOnlySpan<int> NodesOf(int element) => elementNodes.AsSpan(element * PerElement, PerElement);

    private static int Least(ReadOnlySpan<int> nodes)
    {
        var least = int.MaxValue;
        foreach (var node in nodes)
        {
            least = Math.Min(least, node);
        }

        return least;
    }

    private static Front[] ChildrenFirst(List<Front> roots)
    {
        var reversed = new List<Front>();
        var open = new Stack<Front>(roots);
        while (open.TryPop(out var front))
        {
            reversed.Add(front);
            foreach (var child in front.Children)
            {
                open.Push(child);
            }
        }

        reversed.Reverse();
        return [.. reversed];
    }

    private List<Front> Roots()
    {
        var roots = new List<Front>();
        var nodes = new List<int>();
        for (var first = 0; first < NodeCount;)
        {
            var front = FrontFrom(first, nodes);
            if (front.Remainder is [var next, ..])
            {
                waitingFronts.Add(next, front);
            }
            else
            {
                roots.Add(front);
            }

            first += front.Pivots;
        }

        return roots;
    }

    private Front FrontFrom(int first, List<int> nodes)
    {
        nodes.Clear();
        Join([first], first, nodes);

        var pivot = first;
        while (pivot < NodeCount && frontOf[pivot] == first && TakesIn(pivot, first, nodes))
        {
            pivot++;
        }

        nodes.Sort();
        return new([.. nodes], pivot - first, waitingElements.Between(first, pivot), waitingFronts.Between(first, pivot));
    }

    /// <summary>Adds the nodes of all that waits for a pivot, unless they would fill the earlier pivots' rows too much.</summary>
    private bool TakesIn(int pivot, int first, List<int> nodes)
    {
        var before = nodes.Count;
        foreach (var element in waitingElements.At(pivot))
        {
            Join(NodesOf(element), first, nodes);
        }

        foreach (var child in waitingFronts.At(pivot))
        {
            Join(child.Remainder, first, nodes);
        }

        var added = nodes.Count - before;
        if (added * (pivot - first) <= MostFill)
        {
            return true;
        }

        nodes.RemoveRange(before, added);
        return false;
    }

    private void Join(ReadOnlySpan<int> more, int first, List<int> nodes)
    {
        foreach (var node in more)
        {
            if (frontOf[node] != first)
            {
                frontOf[node] = first;
                nodes.Add(node);
            }
        }
    }

    /// <summary>A few items for each node; most have none.</summary>
    private sealed class Waiting<T>(int nodeCount)
    {
        private readonly T[]?[] items = new T[]?[nodeCount];

        public void Add(int node, T item) => items[node] = [.. At(node), item];

        public T[] At(int node) => items[node] ?? [];

        /// <summary>Those of the nodes from one up to, but without, another.</summary>
        public T[] Between(int first, int end)
        {
            var all = At(first);
            for (var node = first + 1; node < end; node++)
            {
                all = items[node] is { } more ? [.. all, .. more] : all;
            }

            return all;
        }
    }
}
