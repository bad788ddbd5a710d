namespace DDFracture.Core.Tests;

public class RecordCheckTests
{
    [Theory]
    [InlineData(8, "too high", Risk.Unsafe)]
    [InlineData(-8, "too low", Risk.Cautious)]
    public void A_load_that_was_not_zeroed_says_which_way_it_errs(double offset, string words, Risk risk)
    {
        var openings = Enumerable.Range(0, 130).Select(row => 0.1 * row).ToList();
        var record = TestRecord.From("slack", openings, openings.Select(opening => offset + 10 * Math.Max(0, opening - 3)));

        var doubt = Assert.Single(RecordDoubts.Of(record, [default]), doubt => doubt.Code == "load-not-zeroed");

        Expect.Mentions(doubt.Message, words);
        Assert.Equal(risk, doubt.Risk);
    }

    [Theory]
    [InlineData(1.2, 1, 1, false)]
    [InlineData(1.2, 1.2, 1, false)]
    [InlineData(1, 1.2, 1.2, false)]
    [InlineData(1, 1.2, 1, true)]
    public void A_spike_is_stiffer_than_both_its_neighbours(double before, double own, double after, bool isSpike)
    {
        var openings = Enumerable.Range(0, 100).Select(row => 0.1 * row).ToList();
        double Factor(int row) =>
            row switch
            {
                69 => before,
                70 => own,
                71 => after,
                _ => 1,
            };
        var record = TestRecord.From("spiked", openings, openings.Select((opening, row) => 10 * opening * Factor(row)));

        Assert.Equal(isSpike, record.Elastic!.IsSpike(record.Readings, row: 70));
    }

    [Fact]
    public void A_window_wider_than_the_data_shrinks_to_them()
    {
        var data = ResistanceData.FromExtension([0, 1, 2, 3, 4], [1, 2, 3, 4, 5]);

        Assert.Equal([1, 2, 3, 4, 5], data.Smoothed(window: 21).Select(point => point.Resistance));
    }
}
