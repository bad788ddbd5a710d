namespace DDFracture.Parts;

/// <summary>The stiffness between two nodes: Xy is the force on the first in x, for a move of the second in y.</summary>
internal readonly record struct Block(double Xx, double Xy, double Yx, double Yy)
{
    public Block Transposed => new(Xx, Yx, Xy, Yy);
}

/// <summary>A symmetric weak form, element by element. It knows nothing of constraints, or of how it is solved.</summary>
internal interface IWeakForm
{
    /// <summary>Sets the block of each two of an element's n nodes, a ≤ b, at a·n + b.</summary>
    void Stiffness(int element, Span<Block> blocks);
}
