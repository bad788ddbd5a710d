using MathNet.Numerics.Statistics;

namespace DDFracture.IO.Tests;

/// <summary>Against the values published with the data; docs/validation.md names the sources.</summary>
public class MeasuredDataTests : TableFixture
{
    [MeasuredTheory]
    [InlineData("bluehill-polish.csv")]
    [InlineData("bluehill-quoted.csv")]
    [InlineData("mts793-blocks.dat")]
    [InlineData("si-spaces.dat")]
    [InlineData("testsuite-inch.txt")]
    [InlineData("zwick-utf16.txt")]
    public void Each_export_gives_the_same_rows(string file)
    {
        static IEnumerable<double> Cells(TestRecord record) =>
            record.CrackReadings.SelectMany(row => new[] { row.Time, row.Opening, row.Load, row.Crack });
        var export = Record($"exports/{file}");

        Assert.Equal(207, export.CrackReadings.Count);
        Assert.Equal(Cells(Record("dcb-replicates/DCB-05.csv")), Cells(export), (first, second) =>
            Math.Abs(first - second) <= Math.Max(1e-6, 1e-5 * Math.Abs(first))
        );
    }

    [MeasuredTheory]
    [InlineData("DCB-01", 344, 7.088, 2.6902, 25.405, 0.9941, 0.9640, 0.9887, 1e-12)]
    [InlineData("DCB-02", 416, 6.567, 2.6947, 23.017, 0.9012, 0.8799, 0.9050, 0.00165)]
    [InlineData("DCB-05", 161, 15.901, 2.2947, 26.900, 0.8245, 0.7818, 0.8306, 0.00255)]
    [InlineData("DCB-07", 1290, 2.950, 2.8270, 22.774, 0.9762, 0.9565, 0.9858, 0.00765)]
    [InlineData("DCB-08", 1128, 10.816, 2.4603, 24.997, 0.8645, 0.8271, 0.8697, 0.00515)]
    public void Replicates_reduce_to_the_published_values(
        string name,
        int rows,
        double offset,
        double exponent,
        double slope,
        double byMbt,
        double byCc,
        double byMcc,
        double offAuthors
    )
    {
        var record = Record($"dcb-replicates/{name}.csv");
        var (mbt, cc) = (Reduction.ModifiedBeamTheory(record, 24.65, 1), Reduction.ComplianceCalibration(record, 24.65, 1));
        var mcc = Reduction.ModifiedComplianceCalibration(record, 2.7, 24.65, minGrowth: 1);
        var table = Measured($"dcb-replicates/{name}.csv");
        var authors = table.Numbers("G_I").Zip(table.Numbers("CrackExt")).Where(row => row.Second > record.InitialCrack + 1);

        Assert.Equal(rows, mbt.Rows.Count);
        Assert.Equal(
            (offset, exponent, slope),
            (Math.Round(mbt.CrackOffset, 3), Math.Round(cc.Calibration.Line.Slope, 4), Math.Round(mcc.Calibration.Line.Slope, 3))
        );
        Assert.Equal(
            [byMbt, byCc, byMcc],
            new[] { mbt, cc, mcc }.Select(reduced => Math.Round(reduced.Data.MedianResistance(), 4))
        );
        Assert.All(authors.Zip(mbt.Rows), pair => Expect.Close(pair.First.First, pair.Second.Resistance, offAuthors));
    }

    [MeasuredTheory]
    [InlineData("DCB-01", 31_129)]
    [InlineData("DCB-02", 23_487)]
    [InlineData("DCB-05", 25_495)]
    public void Cbbm_gives_the_authors_cracks_and_resistances(string name, double flexuralModulus)
    {
        var table = Measured($"dcb-replicates/cbbm/{name}.csv");
        var row = table.Numbers("Disp_mm").Zip(table.Numbers("Force_N")).ToList();

        var reduced = Reduction.CbbmDcb(table.ToTestRecord(), 6110, 2288, 2.7, width: 25, flexuralModulus: flexuralModulus);

        // The moduli are published to five digits.
        Assert.True(reduced.Rows.Count > 150);
        Assert.All(reduced.Rows, ours =>
        {
            Expect.Close(table.Numbers("aE_mm")[row.IndexOf((ours.Opening, ours.Load))], ours.Crack, 2e-5);
            Expect.Close(table.Numbers("GI_N_per_mm")[row.IndexOf((ours.Opening, ours.Load))], ours.Resistance, 2e-5);
        });
    }

    [MeasuredTheory]
    [InlineData("measure_001", 40.0033, 50, 20.45)]
    [InlineData("measure_002", 39.9567, 51, 7.87)]
    [InlineData("measure_003", 40.18, 50.5, 15.81)]
    public void Adhesive_joints_have_the_published_offsets(string name, double width, double initialCrack, double offset) =>
        Assert.Equal(
            offset,
            Reduction.ModifiedBeamTheory(Record($"dcb-adhesive/{name}.csv").WithInitialCrack(initialCrack), width, 1).CrackOffset,
            0.005
        );

    [MeasuredTheory]
    [InlineData("ENF-03", 34.7)]
    [InlineData("ENF-04", 35.8)]
    public void Enf_tests_lose_their_toe_and_are_predicted_by_their_own_r_curve(string name, double initialCrack)
    {
        var raw = Record($"enf/{name}.csv").WithInitialCrack(initialCrack);
        var reduced = Reduction.CbbmEnf(raw.WithToeCorrection(), shearModulus: 2288, armHeight: 2.7, width: 25, halfSpan: 50);
        var predicted = Solver
            .FirstArrest(reduced.Data)
            .Run(reduced.ToSetup(100), Loading.Ramp(reduced.Record.MaxOpening, 0.005));

        Assert.InRange(raw.ElasticLine().Intercept, 0.3, 0.55);
        Assert.Empty(reduced.Warnings);
        Expect.Close(initialCrack, reduced.InitialCrack, 1e-9);
        Assert.InRange(
            reduced
                .Rows.Select(row =>
                    Math.Abs(predicted.States.MinBy(state => Math.Abs(state.Opening - row.Opening))!.Load / row.Load - 1)
                )
                .Median(),
            0,
            0.01
        );
    }

    private Table Measured(string file) => InRun(() => Table.Read(Repository.Measured(file)));

    private TestRecord Record(string file) => InRun(() => Measured(file).ToTestRecord());

    [MeasuredTheory]
    [InlineData("DCB-01")]
    [InlineData("DCB-02")]
    [InlineData("DCB-05")]
    [InlineData("DCB-07")]
    [InlineData("DCB-08")]
    public void A_predictions_elastic_branch_is_near_the_measured_one_or_warned_of(string name)
    {
        var record = Record($"dcb-replicates/{name}.csv");
        var setup = Reduction.ModifiedBeamTheory(record, 24.65).ToSetup(123);
        var predicted = Solver.LocalReference(Material.Griffith(1)).Run(setup, Loading.From([0.1]));

        Assert.Equal(
            Math.Abs(predicted.Final.Load * record.ElasticLine().Slope / 0.1 - 1) > 0.1,
            predicted.Doubts.Any(doubt => doubt.Code == "calibration-off-slope")
        );
    }

    [MeasuredFact]
    public void Slips_in_what_a_reduction_is_told_are_warned_of()
    {
        var dcb = Record("dcb-replicates/DCB-01.csv").WithToeCorrection();
        var enf = Record("enf/ENF-03.csv").WithInitialCrack(34.7).WithToeCorrection();

        Expect.Mentions(
            $"{Reduction.FromCompliance(dcb, Specimen.OrthotropicDcb(19_300, 6110, 2288, 2.7, 24.65, 123))}",
            "37.64 mm",
            "31.76"
        );
        Expect.Mentions(Assert.Single(Reduction.CbbmEnf(enf, 2288, 2.7, 25, halfSpan: 100).Warnings), "times the shear modulus");
    }
}
