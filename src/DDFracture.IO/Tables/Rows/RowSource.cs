namespace DDFracture.IO;

/// <summary>The rows of a file, one at a time, as cells of text.</summary>
internal abstract class RowSource : IDisposable
{
    /// <summary>The line on which the row starts, from 1.</summary>
    public int Line { get; protected set; }

    /// <summary>The number of cells in the row.</summary>
    public int Count { get; protected set; }

    /// <summary>The row as written, where its spacing matters.</summary>
    public virtual string Text => "";

    public abstract bool MoveNext();

    /// <summary>A cell, without quotes or surrounding blanks.</summary>
    public abstract ReadOnlySpan<char> Cell(int index);

    /// <summary>A short cut for the usual row, which holds one bare number per column and nothing else.</summary>
    public virtual bool TryReadBareNumbers(NumberFormat format, Span<double> values) => false;

    /// <summary>Whether a cell is stored as a number, so that no decimal mark applies to it.</summary>
    public virtual bool IsStoredNumber(int index) => false;

    /// <summary>Puts the cells of a row with gaps under their columns; false if that cannot be told.</summary>
    public virtual bool TryAlignWith(SampleRow fullRow) => true;

    public abstract void Dispose();

    /// <summary>Trims blanks, and the control characters and byte-order marks that joined or padded files hold.</summary>
    protected static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell.IsEmpty || (cell[0] is > ' ' and <= '~' && cell[^1] is > ' ' and <= '~')
            ? cell
            : cell.Trim(" \t\r\n\0\u001A\u00A0\u200B\u202F\uFEFF");
}
