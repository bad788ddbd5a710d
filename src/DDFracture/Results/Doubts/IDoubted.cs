namespace DDFracture;

/// <summary>An input or a result that carries doubts: its own, and those of everything that went into it.</summary>
public interface IDoubted
{
    /// <summary>The reasons to distrust it, with those of everything that went into it; none if all looks sound.</summary>
    IReadOnlyList<Doubt> Doubts { get; }

    /// <summary>The message of each of its <see cref="Doubts"/>.</summary>
    IReadOnlyList<string> Warnings { get; }
}
