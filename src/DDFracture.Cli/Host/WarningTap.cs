using System.Text;
using DDFracture.IO;

namespace DDFracture.Cli;

/// <summary>
/// Passes a script's output on, and notes the warnings in it. The core is pure, so a result that is only printed has no other
/// way into the run record.
/// </summary>
internal sealed class WarningTap(TextWriter output, RunContext context) : TextWriter
{
    private readonly StringBuilder line = new();

    public override Encoding Encoding => output.Encoding;

    public override void Write(char value) => Write(new ReadOnlySpan<char>(in value));

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        output.Write(buffer);
        for (int end; (end = buffer.IndexOf('\n')) >= 0; buffer = buffer[(end + 1)..])
        {
            var text = line.Append(buffer[..end]).ToString().Trim();
            line.Clear();
            if (text.StartsWith(Doubts.Prefix, StringComparison.Ordinal))
            {
                context.NoteWarning(text[Doubts.Prefix.Length..]);
            }
        }

        line.Append(buffer);
    }

    public override void Flush() => output.Flush();
}
