using System.Text;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// Passes a script's output on, but takes the doubts out of it for the end of the run, and leaves their codes in their place.
/// The core is pure, so a result that is only printed has no other way into the ledger.
/// </summary>
/// <param name="output">The stream.</param>
/// <param name="ledger">The run's doubts.</param>
/// <param name="notice">How a doubt on this stream counts.</param>
internal sealed class WarningTap(TextWriter output, DoubtLedger ledger, Notice notice) : TextWriter
{
    // The start of a line, for as long as it may be a doubt.
    private readonly StringBuilder held = new();
    private readonly List<string> codes = [];
    private bool isOtherText;

    public override Encoding Encoding => output.Encoding;

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var lineEnd = buffer.IndexOf('\n');
            var length = lineEnd < 0 ? buffer.Length : lineEnd + 1;
            WriteInLine(buffer[..length]);
            if (lineEnd >= 0)
            {
                EndLine();
            }

            buffer = buffer[length..];
        }

        WriteCodes();
    }

    public override void Flush() => output.Flush();

    /// <summary>Deals with a last line that the script did not end.</summary>
    public void Finish()
    {
        EndLine();
        WriteCodes();
    }

    private void WriteInLine(ReadOnlySpan<char> text)
    {
        if (isOtherText)
        {
            output.Write(text);
            return;
        }

        var line = held.Append(text).ToString();
        var start = line.AsSpan().TrimStart(" \t");
        if (!start.StartsWith(DoubtLine.Prefix) && !DoubtLine.Prefix.AsSpan().StartsWith(start))
        {
            isOtherText = true;
            held.Clear();
            Pass(line);
        }
    }

    private void EndLine()
    {
        var line = held.ToString();
        held.Clear();
        isOtherText = false;
        if (line.AsSpan().TrimStart().StartsWith(DoubtLine.Prefix))
        {
            TakeWarning(line);
        }
        else if (line != "")
        {
            Pass(line);
        }
    }

    private void TakeWarning(string line)
    {
        if (DoubtLine.Read(line.TrimEnd('\r', '\n')) is var (doubt, after))
        {
            ledger.Add(doubt, notice);
            if (!ledger.IsAccepted(doubt))
            {
                codes.Add(doubt.Code);
            }

            if (after != "")
            {
                Pass(after + NewLine);
            }

            return;
        }

        // The script's own words stay where it put them.
        var own = Catalogue.Own.Raise(line.TrimStart()[DoubtLine.Prefix.Length..].TrimEnd());
        ledger.Add(own, Notice.Seen);
        if (!ledger.IsAccepted(own))
        {
            Pass(line);
        }
    }

    private void Pass(string text)
    {
        WriteCodes();
        output.Write(text);
    }

    private void WriteCodes()
    {
        if (codes.Count > 0)
        {
            output.WriteLine($"  doubted: {string.Join(", ", codes.Distinct())}");
            codes.Clear();
        }
    }
}
