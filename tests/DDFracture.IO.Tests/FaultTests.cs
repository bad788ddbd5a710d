namespace DDFracture.IO.Tests;

/// <summary>
/// Made-up files of one DCB with G = 1 N/mm and a peak of 142.3 N, each saved in a way that invites a misreading.
/// </summary>
public class FaultTests : TableFixture
{
    private static readonly Setup Beam = new(Specimen.Dcb(40_000, 2.7, 25, 150, crackOffset: 5), initialCrack: 40);

    [Theory]
    [InlineData("00-good.csv")]
    [InlineData("03-cell-capacity.csv", "capacity")]
    [InlineData("07-formula-no-value.xlsx", "formulas with no stored value", "save it")]
    [InlineData("09-load-overrange.csv", "line 4, 9999")]
    [InlineData("10-opening-first-row.csv", "line 2, 12")]
    [InlineData("11-side-by-side-refused.csv", "taken for the initial crack")]
    [InlineData("11-side-by-side.csv", "taken for the initial crack")]
    [InlineData("12-unit-column.csv", "assumed mm for column 5")]
    [InlineData("12-unit-in-comment.csv")]
    [InlineData("16-formatted-far-cell.xlsx")]
    [InlineData("17-ditto.csv")]
    [InlineData("17-point-ids.csv")]
    [InlineData("22-inf-first-column.csv")]
    public void A_test_gives_its_peak_and_its_toughness(string file, params string[] warned)
    {
        var test = Reduction.ModifiedBeamTheory(Record(file), width: 25);

        Expect.Close(142.3, test.Record.PeakLoad, 1e-9);
        Assert.All(test.Data, point => Expect.Close(1, point.Resistance, 1e-3));
        Assert.True(
            warned.Length == test.Warnings.Count || (warned.Length > 1 && test.Warnings.Count == 1),
            string.Join('\n', test.Warnings)
        );
        Expect.Mentions(string.Join('\n', test.Warnings), warned);
    }

    [Theory]
    [InlineData("13-mts-spaces.dat")]
    [InlineData("14-two-blocks.dat")]
    [InlineData("22-inf-first-column.csv")]
    public void An_export_gives_all_its_rows(string file)
    {
        var record = Record(file);

        Assert.Equal((14, 142.3, 17.0763), (record.Readings.Count, Math.Round(record.PeakLoad, 9), record.MaxOpening));
        Assert.Empty(record.Warnings);
    }

    [Fact]
    public void Another_block_is_noted_and_can_be_picked()
    {
        Expect.Mentions(
            string.Join('\n', Fault("14-two-blocks.dat").Notes),
            "2 rows of numbers under other names",
            "--header-line 20"
        );
        Assert.Equal([0.0001, 0.002], Table.Read(PathOf("14-two-blocks.dat"), headerLine: 20).Numbers("Axial Strain"));
    }

    [Theory]
    [InlineData("\nResults\nMax load,142.3,N\nLoad at 5%/max,130,N\n")]
    [InlineData("Specimen,Peak,Modulus,Energy,Slope\n1,142.3,40000,12,27\n")]
    [InlineData("\nResult,Value\n1,142.3\n2,40000\n")]
    [InlineData("\nSpecimen,Peak load,Width\n,N,mm\n1,142.3,25\n")]
    public void A_results_block_far_down_is_left_out(string block)
    {
        var rows = string.Concat(Enumerable.Range(1, 3000).Select(row => $"{row},{row},{2 * row}\n"));
        var table = Read($"Time (s),Opening (mm),Load (N)\n{rows}{block}");

        Assert.Equal(3000, table.RowCount);
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void A_block_far_down_can_be_picked_and_interleaved_blocks_are_joined()
    {
        var rows = string.Concat(Enumerable.Repeat("1,2\n", 3000));
        var table = Read($"Opening,Load\n{rows}Cycle,Peak\n7,8\n9,10\nOpening,Load\n3,4\n");

        Assert.Equal(3001, table.RowCount);
        Assert.Equal([8, 10], Table.Read(table.Path, headerLine: 3002).Numbers("Peak"));
    }

    [Fact]
    public void A_last_row_spike_and_a_misread_first_crack_change_nothing()
    {
        Assert.Equal(Record("08-a.csv").Readings, Record("08-a-spike.csv").Readings);
        Expect.Mentions(Assert.Single(Record("08-a-spike.csv").Warnings), "line 62, 900");

        var misread = Reduction.ModifiedBeamTheory(Record("05-first-crack-misread.csv"), 25);
        Assert.Equal(Reduction.ModifiedBeamTheory(Record("05-first-crack-good.csv"), 25).Rows, misread.Rows);
        Expect.Close(130.7, Predict(misread.Data).PeakLoad, 1e-3);
        Expect.Mentions(Assert.Single(misread.Warnings), "34 mm", "40 mm");
    }

    [Theory]
    [InlineData("1,10,40\n2,9999,40\n3,9999,40\n4,40,40", 4 + 2)]
    [InlineData("1,10,40\n2,-9999,40\n3,30,40\n4,40,40", 4 + 3)]
    [InlineData("1,10,40\n99,20,40\n99,30,40\n4,40,40", 4 + 2)]
    [InlineData("1,10,40\n2,20,400\n3,30,40\n4,40,40", 4 + 4)]
    public void Strays_of_each_column_are_left_out(string rows, int kept)
    {
        var record = InRun(() => Read($"u (mm),P (N),a (mm)\n{rows}\n5,50,40\n6,45,42\n7,20,60\n8,19,62\n").ToTestRecord());

        Assert.Equal(
            (kept, 50, 8, 62),
            (record.Readings.Count, record.PeakLoad, record.MaxOpening, record.CrackReadings.Max(row => row.Crack))
        );
        Expect.Mentions(Assert.Single(record.Warnings), "line 3", "stray");
    }

    [Fact]
    public void A_sharp_peak_and_coarse_unloading_are_no_strays() =>
        Assert.Empty(
            InRun(() => Read("u (mm),P (N)\n0,0\n5,100\n5.1,30\n6,28\n0,0\n6,28\n9,20\n1,2.2\n12,15\n").ToTestRecord()).Warnings
        );

    [Theory]
    [InlineData("Load cell 5 kN", "0.14", 140, true)]
    [InlineData("Force_10kN", "140", 140, true)]
    [InlineData("Load (5 kN)", "140", 140, true)]
    [InlineData("Load cell 5 kN (N)", "4", 4, false)]
    [InlineData("Load 1 (kN)", "140", 140_000, false)]
    [InlineData("Load_1_kN", "140", 140_000, false)]
    public void A_capacity_is_no_unit(string heading, string value, double load, bool isWarned)
    {
        var record = InRun(() => Read($"u (mm),{heading}\n0,0\n1,{value}\n").ToTestRecord());

        Assert.Equal((load, isWarned), (Math.Round(record.PeakLoad, 6), record.Warnings.Count > 0));
    }

    [Theory]
    [InlineData("06-g-and-gi.csv", 0.4, "'G_I (N/mm)'", "'G (N/mm)'")]
    [InlineData("06-g-total-and-gii.csv", 0.6, "'G_II (N/mm)'", "'G_total (N/mm)'")]
    [InlineData("01-tough-patch.csv", 1, "1 N/mm stands in for 3")]
    [InlineData("02-stray-G.csv", 1, "1 N/mm stands in for 10")]
    [InlineData("19-k-unit.csv", 1)]
    [InlineData("19-one-bad-byte.csv", 1)]
    public void A_resistance_table_warns_of_what_decided_the_prediction(string file, double median, params string[] warned)
    {
        var data = InRun(() => Fault(file).ToResistanceData(modulus: 40_000));
        var warnings = Predict(data).Warnings;

        Expect.Close(median, data.MedianResistance(), 1e-3);
        Assert.Equal(warned.Length > 0 ? 1 : 0, warnings.Count);
        Expect.Mentions(string.Concat(warnings), warned);
    }

    [Fact]
    public void A_calibration_far_from_the_elastic_slope_is_warned_of() =>
        Expect.Mentions(Reduction.ModifiedBeamTheory(Record("23-readings-lag.csv"), 25).Warnings[0], "+29 %", "elastic slope");

    [Fact]
    public void What_cannot_be_read_is_refused_for_its_true_cause()
    {
        Expect.Refusal<TableException>(() => Fault("18-html.xls"), "HTML", "save it as .xlsx");
        Expect.Refusal<TableException>(() => Fault("12-toughness-no-unit.csv").ToResistanceData(), "may be G or K");
        Expect.Refusal<TableException>(() => Read("a (mm),G (MJ/mm²)\n1,2\n").ToResistanceData(), "'MJ/mm²'");
        Expect.Refusal<TableException>(() => Read("u,Unit,P,Unit\n1,mm,2,N\n2,mm,3,kN\n").ToTestRecord(), "'N or kN'");
        Expect.Refusal<TableException>(() => Read("u (mm),Load (V)\n1,2\n").ToTestRecord(), "raw channel", "50N");
    }

    [Fact]
    public void One_column_with_decimal_commas_stays_one()
    {
        Assert.Equal(1.3176, Fault("04-one-column-comma.txt").Numbers("1")[1]);
        Assert.Equal([1.5, 2.25], Table.Read(Folder.Write("one.txt", "1,5\n2,25\n"), decimalMark: ',').Numbers("1"));
        Assert.Equal([5, 25], Read("1,5\n2,25\n").Numbers("2"));
    }

    [Fact]
    public void Raw_channels_take_a_scale_and_an_offset()
    {
        var options = InRun(
            () => Script.Options(ScriptOptions.TableUsage),
            "--load",
            "1:50N",
            "--opening",
            "2:10mm/V",
            "--crack",
            "3:mm+40"
        );
        var record = InRun(() => options.ReadTable(PathOf("15-volts.txt")).ToTestRecord());

        Expect.Close(142.3, record.PeakLoad, 1e-9);
        Expect.Close(1, Reduction.ModifiedBeamTheory(record, 25).Data.MedianResistance(), 1e-3);
        Assert.Equal(
            [-0.5, -2.5],
            Read("V\n0\n1\n").WithScale(Quantity.Load, "V", scale: -2, offset: -0.5).Values(Quantity.Load)
        );
    }

    [Fact]
    public void Workbooks_give_their_times_and_own_up_to_a_hidden_sheet()
    {
        Assert.Equal([0, 1, 2, 3, 4, 5, 6, 7], Record("24-time-cells.xlsx").Readings.Select(row => Math.Round(row.Time, 6)));
        Expect.Mentions(Assert.Single(Fault("25-hidden-sheet.xlsx").Warnings), "hidden sheet 'old'");
        Assert.Equal([2, double.NaN, double.NaN, double.NaN], Fault("26-ref-error.csv").Values(Quantity.Load).Take(4));
    }

    [Fact]
    public void No_row_is_lost_to_its_first_cell_without_a_word()
    {
        Assert.Equal([1.5, 2], Read("u,P\n１．５,1\n2,3\n").Numbers("u"));
        Expect.Mentions(Assert.Single(Read("u,P\n1,1\nover,2\n3,3\n").Warnings), "Line 3", "'over'");
        Expect.Refusal<TableException>(
            () => Read("a (mm),G (J/m²),source\n40 mm,1.5,A\n45 mm,1.6,A\n").ToResistanceData(),
            "'40 mm'"
        );
    }

    [Theory]
    [InlineData("CMOD (mm)", true)]
    [InlineData("Gauge opening (mm)", true)]
    [InlineData("Displacement (mm)", false)]
    public void A_gauge_is_known_by_its_name_even_after_cleaning(string heading, bool isGauge)
    {
        var table = Read($"{heading},Load (N)\n1,2\n3,4\n");

        Assert.Equal(
            (isGauge, isGauge),
            InRun(() => (table.ToTestRecord().IsGauge, Table.Read(table.SaveCsv("clean.csv")).ToTestRecord().IsGauge))
        );
    }

    internal static string PathOf(string file) => Repository.File($"tests/DDFracture.IO.Tests/Faults/{file}");

    private static History Predict(ResistanceData data) => Solver.FirstArrest(data).Run(Beam, Loading.Ramp(15, 0.02));

    private Table Fault(string file) => InRun(() => Table.Read(PathOf(file)));

    private TestRecord Record(string file) => InRun(() => Fault(file).ToTestRecord());
}
