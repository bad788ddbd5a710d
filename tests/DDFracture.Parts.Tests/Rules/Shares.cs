using System.Collections.Concurrent;

namespace DDFracture.Parts.Tests;

/// <summary>Keeps the progress that it is told of, in order.</summary>
internal sealed class Shares : ConcurrentQueue<double>, IProgress<double>
{
    public void Report(double value) => Enqueue(value);
}
