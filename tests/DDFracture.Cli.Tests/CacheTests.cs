using System.Runtime.Versioning;
using DDFracture.IO;

namespace DDFracture.Cli.Tests;

public class CacheTests : ToolFixture
{
    private const string Script = """
        #load "part.csx"
        var compiled = AppDomain.CurrentDomain.GetAssemblies().Any(assembly => assembly.FullName.Contains("CodeAnalysis"));
        Console.WriteLine($"{x} {(compiled ? "compiled" : "cached")}");
        """;

    public CacheTests()
    {
        Folder.Write("part.csx", "var x = 1;");
        Folder.Write("script.csx", Script);
    }

    [Fact]
    public void A_hit_does_not_load_Roslyn_and_any_change_of_content_is_a_miss()
    {
        Assert.Equal(["1 compiled", "1 cached", "1 compiled"], [Run(), Run(), Run("--no-cache")]);

        var stamp = File.GetLastWriteTimeUtc(Folder["part.csx"]);
        File.SetLastWriteTimeUtc(Folder.Write("part.csx", "var x = 2;"), stamp);

        Assert.Equal(["2 compiled", "2 cached"], [Run(), Run()]);
    }

    [Fact]
    public void A_changed_reference_is_a_miss()
    {
        File.Copy(typeof(Assert).Assembly.Location, Folder["library.dll"]);
        Folder.Write("part.csx", "#r \"library.dll\"\nvar x = nameof(Xunit.Assert);");
        Assert.Equal(["Assert compiled", "Assert cached"], [Run(), Run()]);

        File.AppendAllText(Folder["library.dll"], "changed");

        Assert.Equal("Assert compiled", Run());
    }

    [Theory]
    [InlineData("*.dll")]
    [InlineData("*.json")]
    public void A_damaged_entry_is_replaced(string part)
    {
        Run();
        var file = Assert.Single(Directory.GetFiles(Folder["cache/ddfracture"], part));
        var bytes = File.ReadAllBytes(file);
        bytes[30] ^= 1;
        File.WriteAllBytes(file, bytes);
        Assert.Equal("1 compiled", Run());

        File.WriteAllBytes(file, []);
        Assert.Equal(["1 compiled", "1 cached"], [Run(), Run()]);
    }

    [Fact]
    public void A_cached_script_still_knows_its_lines()
    {
        Folder.Write("part.csx", "\nvar x = Specimen.Dcb(70_000, -3, 1, 30);");
        var (compiled, cached) = (Tool("run", "script.csx"), Tool("run", "script.csx"));

        Assert.StartsWith("part.csx(2): error: armHeight", compiled.Error, StringComparison.Ordinal);
        Assert.Equal(compiled, cached);
    }

    [Fact]
    public void A_cache_that_cannot_be_written_costs_only_time()
    {
        Folder.Write("cache", "a file, where the folder should be");

        Assert.Equal("1 compiled", Run());
    }

    [Fact]
    public void Runs_at_once_do_not_disturb_each_other()
    {
        var runs = Enumerable.Range(0, 3).Select(_ => Start("run", "script.csx")).ToList();

        Assert.All(runs, run => Assert.StartsWith("1 ", Finish(run).Succeeded(), StringComparison.Ordinal));
        Assert.Equal("1 cached", Run());
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void The_cache_is_private_or_else_not_used()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        Run();
        Assert.Equal(Private, File.GetUnixFileMode(Folder["cache/ddfracture"]));

        File.SetUnixFileMode(Folder["cache/ddfracture"], Private | UnixFileMode.OtherWrite);

        Assert.Equal("1 compiled", Run());
    }

    [Fact]
    public void The_cache_is_bounded()
    {
        var cache = new ScriptCache(Folder["bounded"]);
        for (var i = 0; i < ScriptCache.MaxEntries + 5; i++)
        {
            var path = Folder.Write($"{i}.csx", "// any");
            cache.Store(path, new([1], [FileHash.Of(path)], [], Compiler: ""));
        }

        Assert.Equal(2 * ScriptCache.MaxEntries, Directory.GetFiles(Folder["bounded"]).Length);
    }

    private string Run(params string[] options) => Tool(["run", "script.csx", .. options]).Succeeded().Split('\n')[0];
}
