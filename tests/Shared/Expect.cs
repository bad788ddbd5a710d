namespace DDFracture.Testing;

internal static class Expect
{
    /// <summary>Asserts agreement to a relative tolerance.</summary>
    public static void Close(double expected, double actual, double relative) =>
        Assert.Equal(expected, actual, Math.Abs(expected) * relative);

    /// <summary>Asserts that an action fails with a message that holds every one of the given parts.</summary>
    public static void Refusal<TException>(Func<object?> action, params string[] parts)
        where TException : Exception => Mentions(Assert.ThrowsAny<TException>(action).Message, parts);

    public static void Mentions(string text, params string[] parts) =>
        Assert.All(parts, part => Assert.True(text.Contains(part, StringComparison.Ordinal), $"'{part}' is not in:\n{text}"));
}
