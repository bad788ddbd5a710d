namespace DDFracture.Reports;

/// <summary>One reduced test of a series.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Sizes">What it was reduced with.</param>
/// <param name="Headline">The one number by which groups of tests are compared; NaN if there is none.</param>
internal sealed record SeriesEntry(string Name, SpecimenSizes Sizes, double Headline);

/// <summary>How the files of one kind of test are reduced and reported. It keeps the results of those that were added.</summary>
internal abstract class SeriesJob(SeriesSizes sizes)
{
    public SeriesSizes Sizes => sizes;

    public List<SeriesEntry> Entries { get; } = [];

    public abstract string DefaultTitle { get; }

    /// <summary>The kind of test, spelt out.</summary>
    public abstract string Kind { get; }

    public abstract IEnumerable<Dimension> Required { get; }

    /// <summary>Reduces the tests of a file, all or none.</summary>
    public abstract void Add(string file, string name);

    public abstract Report WithResults(Report report);

    public abstract void SaveCsv(string path);
}
