using System.Runtime.Versioning;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using DDFracture.IO;

namespace DDFracture.Cli.Tests;

/// <summary>What a save does to the file that was there, and what is left when it is cut short.</summary>
[UnsupportedOSPlatform("windows")]
public class SavingTests : SeriesFixture
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private static readonly string[] ReportFiles = ["report.html", "report.run.json", "report.xlsx", "results.csv"];

    [UnixFact]
    public void A_file_keeps_its_mode_and_its_draft_has_that_mode_too() =>
        Assert.All([Private, Private | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite], mode =>
        {
            var path = Folder.Write("kept.csv", "old");
            File.SetUnixFileMode(path, mode);

            DraftSet.Replace(path, _ => Assert.Equal(mode, File.GetUnixFileMode(Assert.Single(Drafts(Folder.Root)))));

            Assert.Equal((mode, ""), (File.GetUnixFileMode(path), File.ReadAllText(path)));
        });

    [UnixFact]
    public void A_link_stays_and_what_it_leads_to_is_replaced()
    {
        var target = Folder.Write("deep/shared/target.csv", "old");
        Directory.CreateDirectory(Folder["deep/real"]);
        Directory.CreateSymbolicLink(Folder["out"], "deep/real");
        File.CreateSymbolicLink(Folder["out/linked.csv"], "../shared/target.csv");
        File.CreateSymbolicLink(Folder["out/dangling.csv"], "../shared/new.csv");

        DraftSet.Replace(Folder["out/linked.csv"], stream => stream.Write("new"u8));
        DraftSet.Replace(Folder["out/dangling.csv"], stream => stream.Write("new"u8));

        Assert.Equal(["new", "new"], [File.ReadAllText(target), File.ReadAllText(Folder["deep/shared/new.csv"])]);
        Assert.All(Directory.GetFiles(Folder["out"]), link => Assert.NotNull(new FileInfo(link).LinkTarget));
    }

    [UnixFact]
    public void Files_that_differ_only_in_case_are_two_where_the_file_system_says_so()
    {
        var (lower, upper) = (Folder.Write("a.csv", "1"), Folder.Write("A.csv", "22"));

        Assert.Equal(File.ReadAllText(lower) == "22", FileIdentity.AreSame(lower, upper));
    }

    [Fact]
    public void A_set_whose_last_file_cannot_be_put_in_place_is_undone()
    {
        var old = Folder.Write("old.csv", "old");
        using (var set = new DraftSet())
        {
            Array.ForEach([old, Folder["new.csv"], Folder["blocked"]], path => set.Add(path, stream => stream.Write("new"u8)));
            Folder.Write("blocked/file", "");

            Expect.Mentions(Assert.Throws<IOException>(set.Commit).Message, "Cannot write", "blocked");
        }

        Assert.Equal([old], Directory.GetFiles(Folder.Root));
        Assert.Equal("old", File.ReadAllText(old));
    }

    [Fact]
    public async Task Sets_for_one_folder_never_mix()
    {
        string[] paths = [.. Enumerable.Range(0, 20).Select(i => Folder[$"{i}.csv"])];
        using var start = new Barrier(2);
        void Save(byte content)
        {
            using var set = new DraftSet();
            var inOwnOrder = content == 0 ? paths : [.. paths.AsEnumerable().Reverse()];
            Array.ForEach(inOwnOrder, path => set.Add(path, stream => stream.WriteByte(content)));
            start.SignalAndWait();
            set.Commit();
        }

        for (var round = 0; round < 20; round++)
        {
            await Task.WhenAll(Task.Run(() => Save(0)), Task.Run(() => Save(1)));
            Assert.Single(paths.Select(path => File.ReadAllBytes(path)[0]).Distinct());
        }
    }

    [Fact]
    public void A_write_protected_page_is_refused_and_the_whole_report_stays()
    {
        var before = OldReport();
        new FileInfo(Folder["out/report.html"]).IsReadOnly = true;

        var exit = Tool(["report", .. Sizes, Simulate("new.csv", 1.1)]);

        Assert.Equal(ExitCode.RunTime, exit.Code);
        Expect.Mentions(exit.Error, "report.html", "write-protected");
        Assert.Equal(before, Contents());
    }

    [UnixFact]
    public void A_limit_on_the_size_of_files_gets_a_message_and_the_whole_report_stays()
    {
        var before = OldReport();
        Variables["DOTNET_EnableWriteXorExecute"] = "0";

        var exit = Shell($"trap '' XFSZ; ulimit -f 100; ddfracture report {string.Join(' ', Sizes)} {Simulate("new.csv", 1.1)}");

        Assert.Equal(ExitCode.RunTime, exit.Code);
        Assert.StartsWith("error: Cannot write out/report.html", exit.Error, StringComparison.Ordinal);
        Assert.Equal(before, Contents());
    }

    [UnixFact]
    public async Task A_signal_leaves_the_old_report_and_a_later_run_clears_what_a_kill_left()
    {
        var before = OldReport();
        string[] tests = [.. Enumerable.Range(0, 12).Select(i => Simulate($"{i}.csv", 1 + i / 100.0))];
        async Task EndWith(string signal)
        {
            var tool = Start(["report", .. Sizes, "--no-prediction", .. tests]);
            while (Drafts(Folder["out"]).Length < 2 && !tool.HasExited)
            {
                await Task.Delay(5);
            }

            Shell($"kill -{signal} {tool.Id}").Succeeded();
            Assert.NotEqual(ExitCode.Success, Finish(tool).Code);
        }

        await EndWith("TERM");
        Assert.Equal(before, Contents());

        await EndWith("KILL");
        Assert.Equal(before, Contents().Where(file => ReportFiles.Contains(file.Name)));
        Assert.NotEmpty(Drafts(Folder["out"]));
        Assert.Equal(ReportFiles, OldReport().Select(file => file.Name));
    }

    [Fact]
    public void A_hash_is_that_of_the_bytes_that_were_read_or_written()
    {
        const string Raw = "a (mm),G (N/mm)\n1,2\n";
        const string Script = """
            Table.Read("read.csv");
            var saved = Csv.Save("saved.csv", ["x"], [[1]]);
            foreach (var file in new[] { "read.csv", "named.csv", "script.csx", saved }) File.WriteAllText(file, "changed");
            new Report("Page").Save("page.html");
            """;
        Folder.Write("read.csv", Raw);
        Folder.Write("named.csv", Raw);

        RunText(Script, "--", "named.csv").Succeeded();

        var record = JsonNode.Parse(Output("script.run.json"))!;
        string HashOf(string list, string name) =>
            (string)record[list]!.AsArray().Single(file => (string?)file!["path"] == name)!["sha256"]!;
        Assert.Equal([Sha256(Raw), ""], [HashOf("inputs", "read.csv"), HashOf("inputs", "named.csv")]);
        Assert.Equal([Sha256(Script), Sha256("x\n1\n")], [HashOf("scripts", "script.csx"), HashOf("outputs", "saved.csv")]);
        Expect.Mentions(Output("page.html"), Sha256(Raw), Sha256(Script));
        Assert.DoesNotContain(Sha256("changed"), Output("page.html"), StringComparison.Ordinal);
    }

    private static string Sha256(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(text)));

    private static string[] Drafts(string folder) => Directory.GetFiles(folder, ".ddfracture-*");

    private List<(string Name, string Sha256)> OldReport()
    {
        Tool(["report", .. Sizes, Simulate("old.csv", 0.9)]).Succeeded();
        return Contents();
    }

    private List<(string Name, string Sha256)> Contents() =>
        [.. Directory.GetFiles(Folder["out"]).Select(file => (Path.GetFileName(file), FileHash.Of(file).Sha256)).Order()];
}
