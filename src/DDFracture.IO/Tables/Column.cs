namespace DDFracture.IO;

/// <summary>One column's cells as they stand in the file. It is filled while reading and never changed afterwards.</summary>
internal sealed class Column(int number, ColumnName name, int expectedRows)
{
    // "CrackExt" is used for both things. Growth starts near zero; a total length starts above this share of its end.
    private const string AmbiguousCrackName = "crackext";
    private const double GrowthStartShare = 0.15;

    private List<string?>? texts;
    private (string? Written, string? Restored) lastText;
    private TableException? labelRefusal;
    private Lazy<double[]?>? clockSeconds;
    private bool? isLengthNamedAsExtension;

    /// <summary>Its place in the file, from 1.</summary>
    public int Number => number;

    public ColumnName Name => name;

    /// <summary>NaN where a cell is blank or text.</summary>
    public List<double> Values { get; } = new(expectedRows);

    /// <summary>The first row that holds text, if any does.</summary>
    public int? FirstTextRow { get; private set; }

    /// <summary>Whether any of its text has letters that were lost in decoding.</summary>
    public bool IsGarbled { get; private set; }

    public bool HasNumbers => Values.Exists(double.IsFinite);

    public bool IsEmpty => FirstTextRow is null && !HasNumbers;

    /// <summary>Kept, since it takes a pass over the column and every search for a quantity asks.</summary>
    public bool IsLengthNamedAsExtension =>
        isLengthNamedAsExtension ??=
            ColumnName.Fold(name.Stem) == AmbiguousCrackName
            && HasNumbers
            && Values.Where(double.IsFinite).Min() > GrowthStartShare * Values.Where(double.IsFinite).Max();

    /// <summary>Its cells in seconds, if they are all times such as 0:01:02.5 or 2020-02-01 09:00:00.</summary>
    public double[]? ClockSeconds => FirstTextRow is null ? null : (clockSeconds ??= new(ReadClock)).Value;

    /// <summary>How messages refer to it.</summary>
    public string Label => name.Text == "" ? Invariant($"column {number}") : Invariant($"column {number} ('{name.Text}')");

    public string? TextAt(int row) => row < texts?.Count ? texts[row] : null;

    /// <summary>A cell as a name, without the apostrophe that marks it as text; null if it is blank.</summary>
    public string? LabelAt(int row) =>
        TextAt(row) switch
        {
            _ when labelRefusal is not null => throw labelRefusal,
            ['\'', .. var marked] => marked,
            { } text => Plain(text),
            null => double.IsNaN(Values[row]) ? null : Invariant($"{Values[row]}"),
        };

    /// <summary>Keeps its cells from being used as labels if lost letters leave open which of them are the same.</summary>
    public void RefuseLabelsWith(string path, List<string> twins)
    {
        var labels = texts!.OfType<string>().Distinct().Select(Plain).ToHashSet();
        bool IsTwin(string label) => twins.Exists(twin => label.Contains(twin, StringComparison.Ordinal));

        // A lost hard blank would make two tests of one.
        bool MayBeAnother(string label) => labels.Contains(Plain(label.Replace(LostLetters.Mark, ' ')));

        var twin = labels.Where(LostLetters.IsGarbled).FirstOrDefault(label => IsTwin(label) || MayBeAnother(label));
        labelRefusal = twin is null ? null : GarbledLines.Refusal(path, twin);
    }

    /// <summary>A name with ordinary blanks, so that two which look the same are the same.</summary>
    public static string Plain(string name)
    {
        if (System.Text.Ascii.IsValid(name) && !name.Contains("  ", StringComparison.Ordinal))
        {
            return name;
        }

        var visible = string.Concat(name.Where(letter => letter is not ('\u200B' or '\uFEFF' or '\u00AD')));
        return string.Join(' ', visible.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>The column with only some of its rows.</summary>
    public Column Pick(IReadOnlyList<int> rows)
    {
        var picked = new Column(number, name, rows.Count) { labelRefusal = labelRefusal };
        foreach (var row in rows)
        {
            picked.Values.Add(Values[row]);
            if (TextAt(row) is { } text)
            {
                picked.SetText(text);
            }
        }

        return picked;
    }

    /// <summary>Sets the text of the row that was added last.</summary>
    public void SetText(ReadOnlySpan<char> text)
    {
        FirstTextRow ??= Values.Count - 1;
        texts ??= [];

        // A label that repeats down the column is stored once.
        if (!text.SequenceEqual(lastText.Written))
        {
            var written = text.ToString();
            lastText = (written, LostLetters.Restore(written));
            IsGarbled |= LostLetters.IsGarbled(lastText.Restored);
        }

        texts.AddRange(Enumerable.Repeat<string?>(null, Values.Count - 1 - texts.Count));
        texts.Add(lastText.Restored);
    }

    private double[]? ReadClock()
    {
        var seconds = new double[Values.Count];
        for (var row = 0; row < seconds.Length; row++)
        {
            // A bare number among such times could be in any unit.
            var blank = double.IsNaN(Values[row]) ? double.NaN : (double?)null;
            if ((TextAt(row) is { } text ? ClockText.Seconds(text) : blank) is not { } time)
            {
                return null;
            }

            seconds[row] = time;
        }

        return seconds;
    }
}

/// <summary>A file's columns, and what happened while they were read.</summary>
/// <param name="Path">The file, as the user named it.</param>
/// <param name="Format">Its encoding, separator and decimal mark, or its sheet.</param>
/// <param name="Layout">Where its header and data are.</param>
/// <param name="Columns">The columns that have a name or a cell.</param>
/// <param name="Lines">Each row's line in the file.</param>
internal sealed record TableContent(string Path, string Format, TableLayout Layout, Column[] Columns, List<int> Lines)
{
    /// <summary>Whether a letter that was lost in decoding was taken for a dash, or to separate thousands.</summary>
    public bool HasLostSigns { get; init; }

    /// <summary>What was skipped or assumed, and cannot change a result.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    public required DoubtList Doubts { get; init; }

    /// <summary>The first lines below the header that hold several numbers, but were skipped as summaries or comments.</summary>
    public IReadOnlyList<int> SkippedNumbers { get; init; } = [];

    /// <summary>The first line among the data that was skipped, but holds a labelled number or a missing one.</summary>
    public int? FirstLostLine { get; init; }

    /// <summary>The name of its test: the file's, or the label of a part of it.</summary>
    public string Name { get; init; } = System.IO.Path.GetFileNameWithoutExtension(Path);
}
