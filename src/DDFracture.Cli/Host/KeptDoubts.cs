using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace DDFracture.Cli;

/// <summary>Finds the doubts of the inputs and results that a script keeps in its variables.</summary>
internal static class KeptDoubts
{
    /// <summary>
    /// Those of the values, and of what they hold as collections, tuples or objects of the script's own types. A query that is
    /// not a list yet holds nothing, and is not run.
    /// </summary>
    public static IEnumerable<Doubt> In(IEnumerable<object?> values)
    {
        var visited = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var waiting = new Queue<object?>(values);
        while (waiting.TryDequeue(out var value))
        {
            if (value is null || IsPlain(value.GetType()) || !visited.Add(value))
            {
                continue;
            }

            foreach (var doubt in value is Doubt single ? [single] : (value as IDoubted)?.Doubts ?? [])
            {
                yield return doubt;
            }

            foreach (var part in PartsOf(value))
            {
                waiting.Enqueue(part);
            }
        }
    }

    public static IEnumerable<object?> FieldsOf(object value, BindingFlags scope = BindingFlags.Instance) =>
        value.GetType().GetFields(scope | BindingFlags.Public | BindingFlags.NonPublic).Select(field => field.GetValue(value));

    private static IEnumerable<object?> PartsOf(object value) =>
        value switch
        {
            IDoubted => [],
            IDictionary dictionary => dictionary.Keys.Cast<object?>().Concat(dictionary.Values.Cast<object?>()),
            IEnumerable items when IsCollection(value.GetType()) => items.Cast<object?>(),
            ITuple => FieldsOf(value),
            _ when IsScripts(value.GetType()) && value is not IEnumerable => FieldsOf(value),
            _ => [],
        };

    private static bool IsCollection(Type type) =>
        type.GetInterface(nameof(ICollection)) is not null
        || Array.Exists(type.GetInterfaces(), each => each.Name is "IReadOnlyCollection`1" or "ILookup`2" or "IGrouping`2");

    /// <summary>A script's assembly is loaded from memory.</summary>
    private static bool IsScripts(Type type) => type.Assembly.Location == "";

    /// <summary>Numbers, texts, and arrays and lists of those, which may be millions long.</summary>
    private static bool IsPlain(Type type) =>
        type.IsPrimitive
        || type == typeof(string)
        || (type.IsArray && IsPlain(type.GetElementType()!))
        || (type.GenericTypeArguments is [_, ..] parts && Array.TrueForAll(parts, IsPlain) && !IsScripts(type));
}
