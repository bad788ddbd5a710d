using System.Text.RegularExpressions;

namespace DDFracture;

/// <summary>One doubt about one or more subjects, such as many files that all lack a unit. It is shown as one.</summary>
/// <param name="Doubts">At least one; they have different subjects, and differ at most in their numbers.</param>
internal sealed partial record DoubtGroup(IReadOnlyList<Doubt> Doubts)
{
    public string Code => Doubts[0].Code;

    public Risk Risk => Doubts[0].Risk;

    /// <summary>The groups, the unsafe ones first, and otherwise in the order met.</summary>
    public static IEnumerable<DoubtGroup> Of(IEnumerable<Doubt> doubts) =>
        doubts
            .GroupBy(doubt => (doubt.Code, doubt.Risk, Numbers().Replace(doubt.Body(Audience.Script), "#")))
            .SelectMany(OnePerSubject)
            .OrderBy(group => group.Risk);

    /// <summary>The text, with the numbers of the first subject where they differ.</summary>
    public string WordedFor(Audience audience)
    {
        var body = Doubts[0].Body(audience);
        var isSame = Doubts.ToLookup(doubt => doubt.Body(Audience.Script) == Doubts[0].Body(Audience.Script));
        var text = Doubts[0].Subject == "" ? body : $"{Subjects(isSame[true])}: {body}";
        return isSame[false].Any() ? $"{text} The same, with other numbers, holds for {Subjects(isSame[false])}." : text;
    }

    /// <summary>Two doubts about one subject say different things, however alike they look.</summary>
    private static IEnumerable<DoubtGroup> OnePerSubject(IEnumerable<Doubt> alike) =>
        alike
            .GroupBy(doubt => doubt.Subject)
            .SelectMany(sameSubject => sameSubject.Index())
            .GroupBy(each => each.Index, each => each.Item)
            .Select(group => new DoubtGroup([.. group]));

    private static string Subjects(IEnumerable<Doubt> doubts)
    {
        string[] names = [.. doubts.Select(doubt => doubt.Subject)];
        return names.Length == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }

    [GeneratedRegex(@"[-+]?[0-9]+([.,][0-9]+)*(E[-+][0-9]+)?")]
    private static partial Regex Numbers();
}
