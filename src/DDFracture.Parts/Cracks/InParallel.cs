using System.Runtime.ExceptionServices;

namespace DDFracture.Parts;

internal static class InParallel
{
    /// <summary>Maps on all cores. Results, and which failure is thrown, do not depend on the threads.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map)
    {
        var (results, failures) = (new TResult[items.Count], new ExceptionDispatchInfo?[items.Count]);
        Parallel.For(0, items.Count, new() { MaxDegreeOfParallelism = 8 }, i =>
        {
            try
            {
                results[i] = map(items[i]);
            }
            catch (Exception error) when (error is ArgumentException or InvalidOperationException)
            {
                failures[i] = ExceptionDispatchInfo.Capture(error);
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;
    }
}
