namespace DDFracture.IO;

internal static class OutputFile
{
    public static string Write(string path, Action<Stream> write) => RunContext.Current.Files.Write(path, write);
}
