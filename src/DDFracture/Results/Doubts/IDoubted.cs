namespace DDFracture;

/// <summary>An input or a result that carries doubts: its own, and those of everything that went into it.</summary>
public interface IDoubted
{
    /// <summary>The reasons to distrust it, with those of everything that went into it; none if all looks sound.</summary>
    IReadOnlyList<Doubt> Doubts { get; }
}

/// <summary>The doubts of an input or a result as plain texts.</summary>
public static class DoubtMessages
{
    /// <summary>What every input and result has.</summary>
    /// <param name="doubted">An input or a result.</param>
    extension(IDoubted doubted)
    {
        /// <summary>The message of each of its <see cref="IDoubted.Doubts"/>.</summary>
        public IReadOnlyList<string> Warnings => [.. doubted.Doubts.Select(doubt => doubt.Message)];
    }
}
