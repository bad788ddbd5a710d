using System.Text;

namespace DDFracture.Cli;

/// <summary>
/// UTF-8 for as long as the tool runs. A Windows console keeps its code page afterwards, so it has to be put back.
/// </summary>
internal sealed class ConsoleCodePage : IDisposable
{
    private readonly Encoding original;
    private readonly Action<Encoding> set;

    public ConsoleCodePage(Encoding original, Action<Encoding> set)
    {
        (this.original, this.set) = (original, set);
        set(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
    }

    public static ConsoleCodePage? OnWindows()
    {
        if (!OperatingSystem.IsWindows())
        {
            return null;
        }

        var page = new ConsoleCodePage(Console.OutputEncoding, encoding => Console.OutputEncoding = encoding);
        Console.CancelKeyPress += (_, _) => page.Dispose();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => page.Dispose();
        return page;
    }

    public void Dispose() => set(original);
}
