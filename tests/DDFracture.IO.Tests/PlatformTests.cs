namespace DDFracture.IO.Tests;

/// <summary>What Windows needs, behind functions that run anywhere.</summary>
public class PlatformTests : TableFixture
{
    [Fact]
    public void Wildcards_in_arguments_become_files_in_order()
    {
        string[] files = [Folder.Write("a/t1.csv", "1"), Folder.Write("a/t2.csv", "1"), Folder.Write("b/t3.csv", "1")];
        Folder.Write("a/~$t1.csv", "1");

        Assert.Equal(
            ["--width", .. files, "*", "no*.txt"],
            Wildcards.InArguments(["--width", Folder["?/*.csv"], "*", "no*.txt"])
        );
    }

    [Fact]
    public void A_lock_and_a_backslash_get_their_hints()
    {
        Expect.Mentions(
            FileHints.ForLock(new IOException("", unchecked((int)0x80070020)), fileExists: true, isWindows: true),
            "close it in Excel"
        );
        Expect.Mentions(
            FileHints.ForLock(new UnauthorizedAccessException(), fileExists: true, isWindows: true),
            "close it in Excel"
        );
        Assert.Empty(FileHints.ForLock(new UnauthorizedAccessException(), fileExists: true, isWindows: false));
        Assert.Empty(FileHints.ForPath(@"data\x.csv", isWindows: true));
        Expect.Refusal<TableException>(() => Table.Read("data\test1.csv"), "backslash", "forward slashes");
    }

    [Fact]
    public void A_copy_is_another_file_even_with_the_same_time()
    {
        var (original, copy) = (Folder.Write("a.csv", "1,2"), Folder.Write("b.csv", "1,2"));
        File.SetLastWriteTimeUtc(copy, new(2020, 1, 1));
        File.SetLastWriteTimeUtc(original, new(2020, 1, 1));

        Assert.False(FileIdentity.AreSame(original, copy));
        Assert.True(FileIdentity.AreSame(original, Path.Combine(Folder.Root, ".", "a.csv")));
    }
}
