using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace DDFracture.Cli;

/// <summary>
/// Finds the doubts of the inputs and results that a script keeps. It looks into arrays, generic types such as lists, tuples and
/// tasks, and the script's own types. It only reads their fields, so it runs no query and none of the script's code.
/// </summary>
internal static class KeptDoubts
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConcurrentDictionary<Type, FieldInfo[]> FieldsToOpen = [];

    public static IEnumerable<Doubt> In(IEnumerable<object?> values)
    {
        var opened = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var waiting = new Queue<IEnumerable>([values]);
        while (waiting.TryDequeue(out var next))
        {
            foreach (var value in next)
            {
                if (value is null || !HasAnything(value) || !opened.Add(value))
                {
                    continue;
                }

                foreach (var doubt in value is Doubt single ? [single] : (value as IDoubted)?.Doubts ?? [])
                {
                    yield return doubt;
                }

                waiting.Enqueue(value as Array ?? Array.ConvertAll(FieldsOf(value.GetType()), field => field.GetValue(value)));
            }
        }
    }

    /// <summary>The values of a script's top-level variables, which are the fields of its instance.</summary>
    public static IEnumerable<object?> VariablesOf(object script) =>
        from variable in script.GetType().GetFields(Declared | BindingFlags.Instance | BindingFlags.Static)
        select variable.GetValue(script);

    private static bool HasAnything(object value) =>
        value is Doubt or IDoubted || (value is Array ? MayHold(value.GetType()) : FieldsOf(value.GetType()).Length > 0);

    /// <summary>The fields of a type, and of its bases, that may lead to a doubt.</summary>
    private static FieldInfo[] FieldsOf(Type type) =>
        FieldsToOpen.GetOrAdd(type, _ =>
        {
            var isOpened = IsScripts(type) || (type.IsGenericType && MayHold(type));
            var own = isOpened ? type.GetFields(Declared | BindingFlags.Instance) : [];
            return [.. own.Where(field => MayHold(field.FieldType)), .. type.BaseType is { } parent ? FieldsOf(parent) : []];
        });

    /// <summary>Whether a variable of a type may lead to a doubt. An array of any other type may be millions long.</summary>
    private static bool MayHold(Type type) =>
        type switch
        {
            _ when type == typeof(Doubt) || type.IsAssignableTo(typeof(IDoubted)) => true,
            { IsArray: true } => MayHold(type.GetElementType()!),
            _ when IsScripts(type) => !type.IsValueType || !IsAllNumbers(type),
            { IsGenericType: true } => Array.Exists(type.GenericTypeArguments, MayHold),
            _ => !type.IsSealed && !type.IsPointer,
        };

    private static bool IsAllNumbers(Type type) =>
        type.GetFields(Declared | BindingFlags.Instance).All(field => field.FieldType.IsPrimitive);

    /// <summary>A script's assembly is loaded from memory.</summary>
    private static bool IsScripts(Type type) => type.Assembly.Location == "";
}
