namespace DDFracture.Reports;

/// <summary>One specimen's row of a specimen sheet.</summary>
/// <param name="Line">Its line.</param>
/// <param name="Name">The file or the specimen that it names.</param>
/// <param name="Sizes">Its dimensions, in our units.</param>
/// <param name="Others">Its cell in each further column: a number, or a text, which may be empty.</param>
internal sealed record SheetRow(int Line, string Name, Dictionary<Dimension, double> Sizes, object[] Others);
