namespace DDFracture.Parts;

/// <summary>Fills a tree's fronts in their order. Each has to be eliminated before the next is asked for.</summary>
internal sealed class FrontAssembly(EliminationTree tree, IWeakForm form, bool[] isHeld)
{
    private readonly Stack<DenseFront> remainders = [];
    private readonly Block[] blocks = new Block[tree.PerElement * tree.PerElement];

    // Where each node is in the current front, and the same for the nodes of one element or child.
    private readonly int[] placeOf = new int[tree.NodeCount];
    private readonly int[] places = new int[tree.NodeCount + tree.PerElement];

    public DenseFront Next(Front front)
    {
        var dense = new DenseFront(front.Nodes.Length);
        for (var place = 0; place < front.Nodes.Length; place++)
        {
            placeOf[front.Nodes[place]] = place;
        }

        foreach (var element in front.Elements)
        {
            form.Stiffness(element, blocks);
            AddElement(dense, PlacesOf(tree.NodesOf(element)));
        }

        for (var child = front.Children.Length - 1; child >= 0; child--)
        {
            using var remainder = remainders.Pop();
            dense.AddRemainder(remainder, PlacesOf(front.Children[child].Remainder));
        }

        IsolateHeld(dense, front);
        remainders.Push(dense);
        return dense;
    }

    private ReadOnlySpan<int> PlacesOf(ReadOnlySpan<int> nodes)
    {
        for (var i = 0; i < nodes.Length; i++)
        {
            places[i] = placeOf[nodes[i]];
        }

        return places.AsSpan(0, nodes.Length);
    }

    /// <summary>Two nodes of an element that move as one have one place, and add their block both ways round.</summary>
    private void AddElement(DenseFront dense, ReadOnlySpan<int> at)
    {
        for (var a = 0; a < at.Length; a++)
        {
            for (var b = a; b < at.Length; b++)
            {
                var block = blocks[a * at.Length + b];
                if (at[a] <= at[b])
                {
                    dense.Add(at[a], at[b], block);
                }

                if (at[b] <= at[a] && a != b)
                {
                    dense.Add(at[b], at[a], block.Transposed);
                }
            }
        }
    }

    private void IsolateHeld(DenseFront dense, Front front)
    {
        for (var unknown = 0; unknown < 2 * front.Nodes.Length; unknown++)
        {
            if (isHeld[2 * front.Nodes[unknown / 2] + unknown % 2])
            {
                dense.Isolate(unknown);
            }
        }
    }
}
