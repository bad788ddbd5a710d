using System.Text;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// One of a script's output streams. A result that is printed as an object hands over its doubts, and shows their codes. Text
/// passes on at once and unchanged.
/// </summary>
/// <param name="output">The stream.</param>
/// <param name="ledger">The run's doubts.</param>
/// <param name="notice">How the doubts of a result on this stream count.</param>
/// <param name="watchLine">Is shown each line of text.</param>
internal sealed class WatchedWriter(TextWriter output, DoubtLedger ledger, Notice notice, Action<string> watchLine) : TextWriter
{
    private readonly StringBuilder line = new();

    public override Encoding Encoding => output.Encoding;

    public override void Write(object? value) => Write(TextOf(value));

    public override void WriteLine(object? value) => WriteLine(TextOf(value));

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        output.Write(buffer);
        while (buffer.IndexOf('\n') is >= 0 and var end)
        {
            line.Append(buffer[..end]);
            EndLine();
            buffer = buffer[(end + 1)..];
        }

        line.Append(buffer);
    }

    public override void Flush() => output.Flush();

    /// <summary>Deals with a last line that the script did not end.</summary>
    public void Finish()
    {
        if (line.Length > 0 && ledger.HasOpenDoubts)
        {
            // The doubts that follow start a line of their own.
            output.WriteLine();
        }

        EndLine();
    }

    private void EndLine()
    {
        watchLine(line.ToString());
        line.Clear();
    }

    private string TextOf(object? value)
    {
        var text = Invariant($"{value}");
        if (value is not IDoubted { Doubts: var doubts })
        {
            ledger.Add(KeptDoubts.In([value]), Notice.Implied);
            return text;
        }

        ledger.Add(doubts, notice);
        var ownLines = doubts.Select(doubt => doubt.ToString()).ToHashSet();
        var summary = string.Join('\n', text.Split('\n').Where(each => !ownLines.Contains(each.TrimStart())));
        var codes = doubts.Where(doubt => !ledger.IsAccepted(doubt)).OrderBy(doubt => doubt.Risk).Select(doubt => doubt.Code);
        return codes.Any() ? $"{summary}\n  doubted: {string.Join(", ", codes.Distinct())}" : summary;
    }
}
