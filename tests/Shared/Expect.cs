namespace DDFracture.Testing;

internal static class Expect
{
    /// <summary>Asserts agreement to a relative tolerance.</summary>
    public static void Close(double expected, double actual, double relative) =>
        Assert.Equal(expected, actual, Math.Abs(expected) * relative);

    /// <summary>Asserts that an action fails with a message that holds every one of the given parts.</summary>
    public static void Refusal<TException>(Func<object?> action, params string[] parts)
        where TException : Exception => Mentions(Assert.ThrowsAny<TException>(action).Message, parts);

    /// <summary>Asserts that a result has one doubt with a code, and gives it.</summary>
    public static Doubt Doubted(IDoubted result, string code)
    {
        var found = result.Doubts.Where(doubt => doubt.Code == code).ToList();
        Assert.True(found.Count == 1, $"Not one doubt is '{code}':\n{string.Join('\n', result.Doubts)}");
        return found[0];
    }

    /// <summary>Asserts that a result has a doubt with a code, or that it has none.</summary>
    public static void DoubtedIf(bool expected, IDoubted result, string code) =>
        Assert.True(
            result.Doubts.Any(doubt => doubt.Code == code) == expected,
            $"'{code}' should {(expected ? "" : "not ")}be among:\n{string.Join('\n', result.Doubts)}"
        );

    public static void Mentions(string text, params string[] parts) =>
        Assert.All(parts, part => Assert.True(text.Contains(part, StringComparison.Ordinal), $"'{part}' is not in:\n{text}"));
}
