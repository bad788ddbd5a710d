using System.Reflection;

namespace DDFracture;

/// <summary>Every kind of doubt, with its limit and its remedy. docs/codes.md is checked against this.</summary>
internal static class Catalogue
{
    private static readonly Type[] Topics =
    [
        typeof(FileDoubt),
        typeof(RecordDoubt),
        typeof(ReductionDoubt),
        typeof(SpecimenDoubt),
        typeof(DataDoubt),
        typeof(MetalDoubt),
        typeof(RateDoubt),
        typeof(FlawDoubt),
        typeof(ResultDoubt),
    ];

    public static DoubtKind Own { get; } = new("own", Risk.Either, Subject: "") { Remedy = Remedy.None };

    public static IEnumerable<DoubtKind> All => Topics.SelectMany(KindsIn).Append(Own);

    /// <summary>The kind with a code, in any letter case; null if there is none.</summary>
    public static DoubtKind? Find(string code) =>
        All.FirstOrDefault(kind => kind.Code.Equals(code, StringComparison.OrdinalIgnoreCase));

    /// <summary>By reflection, so that no kind can be raised without being listed.</summary>
    private static IEnumerable<DoubtKind> KindsIn(Type topic) =>
        topic.GetProperties(BindingFlags.Public | BindingFlags.Static).Select(property => (DoubtKind)property.GetValue(null)!);
}
