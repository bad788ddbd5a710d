namespace DDFracture.IO;

/// <summary>One line that counts up in place and clears itself at the end. It can then start over.</summary>
internal sealed class ProgressLine(string label, TextWriter terminal) : IProgress<double>
{
    private readonly Lock gate = new();
    private int shown = -1;

    public void Report(double value)
    {
        var percent = (int)(100 * value);
        lock (gate)
        {
            if (percent > shown || (shown == 100 && percent < 100))
            {
                shown = percent;
                var line = Invariant($"{label}: {percent,3} %");
                terminal.Write(percent < 100 ? $"\r{line}" : $"\r{new string(' ', line.Length)}\r");
            }
        }
    }
}
