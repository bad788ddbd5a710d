namespace DDFracture.IO.Tests;

public class MachineExportTests : TableFixture
{
    [Fact]
    public void A_trailing_block_with_units_of_its_own_is_noted()
    {
        var table = Fault("05-trailing-block-with-units.dat");

        Assert.Equal(8, table.RowCount);
        Assert.Equal(800, table.Values(Quantity.Load)[^1], 1e-9);
        Expect.Mentions(Told, "under other names");
    }

    [Fact]
    public void Names_above_labelled_numbers_are_no_header()
    {
        var table = Fault("06-labview.lvm");

        Assert.Equal(60, table.RowCount);
        Assert.Equal(59, table.Values(Quantity.Time)[^1]);
    }

    [Fact]
    public void A_tests_unused_columns_are_named()
    {
        var record = InRun(() => Read("Load (N),Load-line opening (mm),Strain\n0,0,0\n10,1,0.1\n").ToTestRecord());

        Assert.Empty(record.Doubts);
        Expect.Mentions(Told, "Not used: column 3 ('Strain')");
    }

    private Table Fault(string name) => InRun(() => Table.Read(Repository.File($"tests/DDFracture.IO.Tests/Faults/lab/{name}")));
}
