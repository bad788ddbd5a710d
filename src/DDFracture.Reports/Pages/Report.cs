using DDFracture.IO;
using DDFracture.Plotting;

namespace DDFracture.Reports;

/// <summary>
/// A document to hand on, of headings, text, tables, figures and results. The warnings of all its parts follow its first
/// section, and the run's inputs with their hashes end it. Text is never taken for markup or a formula. Immutable.
/// </summary>
public sealed class Report : IDoubted
{
    private readonly IReadOnlyList<Block> blocks;
    private readonly DoubtList given;

    /// <summary>A report with only its title.</summary>
    public Report(string title)
        : this(Guard.NotNull(title), [], DoubtList.None) { }

    private Report(string title, IReadOnlyList<Block> blocks, DoubtList doubts)
    {
        Title = title;
        this.blocks = blocks;
        given = doubts;
    }

    /// <summary>The title.</summary>
    public string Title { get; }

    /// <summary>The doubts of its results and its figures.</summary>
    public IReadOnlyList<Doubt> Doubts => DoubtList.Of([given, .. blocks.OfType<FigureBlock>().Select(block => block.Figure)]);

    /// <summary>The report with a fact that stands under its title, such as its lab, its material or its date.</summary>
    public Report WithDetail(string name, string value) => With([new DetailBlock(Guard.NotNull(name), Guard.NotNull(value))]);

    /// <summary>The report with a place at the end of its page for each of some people, such as "Approved by", to sign.</summary>
    /// <exception cref="ArgumentException">There is no role.</exception>
    public Report WithSignatures(params IEnumerable<string> roles) => With([new SignatureBlock(Guard.NotEmpty(roles))]);

    /// <summary>The report with a new section.</summary>
    public Report WithHeading(string text) => With([new HeadingBlock(Guard.NotNull(text))]);

    /// <summary>The report with a paragraph.</summary>
    public Report WithText(string text) => With([new TextBlock(Guard.NotNull(text))]);

    /// <summary>The report with a table of numbers and text. The page rounds numbers; the workbook keeps every digit.</summary>
    /// <exception cref="ArgumentException">A row has another number of cells than the header.</exception>
    public Report WithTable(string caption, IEnumerable<string> header, IEnumerable<IEnumerable<object>> rows)
    {
        List<object[]> cells = [.. Guard.NotNull(rows).Select(row => row.ToArray())];
        return With([TableBlock.Of(caption, header, cells)], DoubtList.Of(cells.SelectMany(row => row.OfType<IDoubted>())));
    }

    /// <summary>The report with a figure and its warnings. A workbook leaves figures out.</summary>
    public Report WithFigure(Figure figure, string caption = "") =>
        With([new FigureBlock(Guard.NotNull(figure), Guard.NotNull(caption))]);

    /// <summary>The report with warnings of your own.</summary>
    public Report WithWarnings(IEnumerable<string> warnings) => With([], DoubtList.None.AndOwn(Guard.NotNull(warnings)));

    /// <summary>The report with the doubts of results that it only quotes.</summary>
    public Report WithDoubtsOf(params IEnumerable<IDoubted> results) => With([], DoubtList.Of(Guard.NotNull(results)));

    /// <summary>Saves the page or the workbook, whole or not at all, and returns the file's full path.</summary>
    /// <param name="path">Ends in .html or .xlsx. A relative path lands in the output folder.</param>
    /// <exception cref="ArgumentException">The path has another ending.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public string Save(string path)
    {
        var context = RunContext.Current;
        var doubts = Doubts;
        context.Warn(doubts);

        var isAccepted = doubts.ToLookup(context.Ledger.IsAccepted);
        var warnings = new ReportWarnings([.. isAccepted[false]], [.. isAccepted[true]]);
        IReadOnlyList<Block> all = [.. blocks, .. Provenance.Of(context)];
        return context.Files.Write(
            path,
            Path.GetExtension(Guard.NotNull(path)).ToUpperInvariant() switch
            {
                ".HTML" or ".HTM" => stream => HtmlPage.Write(stream, Title, all, warnings),
                ".XLSX" => stream => Workbook.Write(stream, Title, all, warnings),
                _ => throw new ArgumentException($"path must end in .html or .xlsx, but is '{path}'.", nameof(path)),
            }
        );
    }

    internal Report With(IEnumerable<Block> more, IDoubted? source = null) =>
        new(Title, [.. blocks, .. more], DoubtList.Of(given, source));
}
