namespace DDFracture.Testing;

internal sealed class MeasuredFactAttribute : FactAttribute
{
    public MeasuredFactAttribute() => Skip = Repository.SkipWithoutMeasuredData;
}

internal sealed class MeasuredTheoryAttribute : TheoryAttribute
{
    public MeasuredTheoryAttribute() => Skip = Repository.SkipWithoutMeasuredData;
}
