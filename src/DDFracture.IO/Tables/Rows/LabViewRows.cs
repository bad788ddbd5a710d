using System.Globalization;

namespace DDFracture.IO;

/// <summary>
/// A LabVIEW measurement file as one plain table, by National Instruments' specification of the format. Its segments follow each
/// other, its channels carry their units, and its first column is the time.
/// </summary>
internal sealed class LabViewRows : RowSource
{
    private const string Signature = "LabVIEW Measurement";

    // Only these lines above the data hold what a user wrote.
    private static readonly string[] FreeText = ["Description", "Notes", "Project", "Operator"];

    private readonly string path;
    private readonly RowSource source;
    private readonly IEnumerator<(int Line, string[]? Words, double[]? Numbers)> rows;
    private readonly Dictionary<string, string[]> header = [];

    public LabViewRows(string path, RowSource source)
    {
        (this.path, this.source) = (path, source);
        rows = Rows().GetEnumerator();
    }

    /// <summary>The separator of a text that is such a file; null for any other.</summary>
    public static char? SeparatorOf(string text)
    {
        if (!text.StartsWith(Signature, StringComparison.Ordinal))
        {
            return null;
        }

        return text.Contains("Separator,Comma", StringComparison.Ordinal) ? ',' : '\t';
    }

    public override bool MoveNext()
    {
        if (!rows.MoveNext())
        {
            return false;
        }

        (Line, Count) = (rows.Current.Line, rows.Current.Words?.Length ?? rows.Current.Numbers!.Length);
        return true;
    }

    public override ReadOnlySpan<char> Cell(int index) =>
        rows.Current.Words?[index] ?? rows.Current.Numbers![index].ToString(CultureInfo.InvariantCulture);

    public override bool IsStoredNumber(int index) => rows.Current.Numbers is not null;

    public override bool TryReadBareNumbers(NumberFormat format, Span<double> values) =>
        rows.Current.Numbers is { } numbers && numbers.Length == values.Length && numbers.AsSpan().TryCopyTo(values);

    public override void Dispose()
    {
        rows.Dispose();
        source.Dispose();
    }

    private IEnumerable<(int Line, string[]? Words, double[]? Numbers)> Rows()
    {
        var (last, hasRow) = ((LabViewSegment?)null, source.MoveNext());
        while (hasRow)
        {
            string[] cells = [.. Enumerable.Range(0, source.Count).Select(i => source.Cell(i).ToString())];
            if (cells is not ["X_Value", ..])
            {
                header[cells.FirstOrDefault("")] = cells;
                if (last is null && FreeText.Contains(cells.FirstOrDefault()))
                {
                    yield return (source.Line, cells, null);
                }

                hasRow = source.MoveNext();
                continue;
            }

            var segment = new LabViewSegment(path, header, cells, last);
            if (last is null)
            {
                yield return (source.Line, segment.Names, null);
            }
            else if (!segment.Names.SequenceEqual(last.Names))
            {
                const string Problem = "this segment has other channels or units than the first. Keep one test per file.";
                throw new TableException(path, source.Line, Problem);
            }

            // The next segment's header starts with the number of its channels.
            while ((hasRow = source.MoveNext()) && !(source.Count > 0 && source.Cell(0) is "Channels" or Signature))
            {
                segment.Add(source);
            }

            foreach (var (line, numbers) in segment.OnOneClock())
            {
                yield return (line, null, numbers);
            }

            last = segment;
        }
    }
}
