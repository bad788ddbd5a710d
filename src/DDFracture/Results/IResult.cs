namespace DDFracture;

/// <summary>A result. Its text, its part of a report, its CSV and its JSON all come from its summary.</summary>
public interface IResult : IDoubted
{
    /// <summary>Its inputs, its named values and its table. They are gathered anew each time.</summary>
    Summary Summary { get; }
}

/// <summary>The result of a test that the other tests of its series may cast doubt on.</summary>
internal interface IReplicate
{
    /// <summary>Tests of this kind, each with the doubts that the others raise about it.</summary>
    IEnumerable<IResult> Compared(IEnumerable<IResult> series);
}
