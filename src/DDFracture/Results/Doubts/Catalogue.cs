using System.Reflection;

namespace DDFracture;

/// <summary>Every kind of doubt, with its limit and the reason for it. docs/codes.md is checked against this.</summary>
internal static class Catalogue
{
    public static DoubtKind Own { get; } =
        new("own", Risk.Either, Subject: "")
        {
            When = "You added a warning yourself, with WithWarning, on a specimen or a solver of your own, or by printing one.",
            Why = "It travels with every result like any other doubt. Only you know what it could change.",
            Remedy = Remedy.None,
        };

    /// <summary>The kinds by topic, in the manual's order.</summary>
    public static IEnumerable<(string Topic, DoubtKind[] Kinds)> Topics =>
        [
            ("Files", KindsIn(typeof(FileDoubt))),
            ("Test records", KindsIn(typeof(RecordDoubt))),
            ("Reductions and series", KindsIn(typeof(ReductionDoubt))),
            ("Specimens and parts", KindsIn(typeof(SpecimenDoubt))),
            ("Resistance data", KindsIn(typeof(DataDoubt))),
            ("Metals", KindsIn(typeof(MetalDoubt))),
            ("Growth rates", KindsIn(typeof(RateDoubt))),
            ("Flaws and constant loads", KindsIn(typeof(FlawDoubt))),
            ("Results", [.. KindsIn(typeof(ResultDoubt)), Own]),
        ];

    public static IEnumerable<DoubtKind> All => Topics.SelectMany(topic => topic.Kinds);

    /// <summary>The kind with a code, in any letter case; null if there is none.</summary>
    public static DoubtKind? Find(string code) =>
        All.FirstOrDefault(kind => kind.Code.Equals(code, StringComparison.OrdinalIgnoreCase));

    /// <summary>By reflection, so that no kind can be raised without being listed.</summary>
    private static DoubtKind[] KindsIn(Type topic) =>
        [
            .. topic
                .GetProperties(BindingFlags.Public | BindingFlags.Static)
                .Select(property => (DoubtKind)property.GetValue(null)!)
                .OrderBy(kind => kind.Code, StringComparer.Ordinal),
        ];
}
