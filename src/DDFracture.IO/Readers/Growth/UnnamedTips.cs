namespace DDFracture.IO;

/// <summary>
/// Finds the columns of one specimen among some that share their cycles. Replicates draw apart as they grow. The tips of one
/// crack do not, and as replicates they would give far too narrow an interval.
/// </summary>
internal static class UnnamedTips
{
    // The tips of one crack stay within this share of its growth of each other.
    private const double MostTipLead = 0.1;

    /// <summary>One for each specimen.</summary>
    public static List<CrackColumns> Joined(Conversion table, List<CrackColumns> cracks)
    {
        var readings = cracks.ToDictionary(crack => crack, crack => crack.Read(table));
        var specimens = new List<List<CrackColumns>>();
        foreach (var crack in cracks)
        {
            var same = specimens.Find(tips => tips[0].Share == crack.Share && KeepPace(readings[tips[0]], readings[crack]));
            if (same is null)
            {
                specimens.Add([crack]);
            }
            else
            {
                same.Add(crack);
            }
        }

        foreach (var tips in specimens.Where(tips => tips.Count > 1))
        {
            table.Note(
                $"{string.Join(" and ", tips.Select(tip => tip.Parts[0].Column.Label))} keep pace with each other, so the crack "
                    + "is their mean, as readings of one specimen. To make replicates of them, head each with 'Specimen'."
            );
        }

        return specimens.ConvertAll(tips => tips[0] with { Parts = [.. tips.SelectMany(tip => tip.Parts)] });
    }

    /// <summary>One tip may lack a few readings, but a replicate that broke sooner lacks all of its last ones.</summary>
    private static bool KeepPace(double[] one, double[] other)
    {
        var both = one.Zip(other).Where(pair => !double.IsNaN(pair.First + pair.Second)).ToList();
        var either = one.Zip(other).Count(pair => !double.IsNaN(pair.First) || !double.IsNaN(pair.Second));
        if (both.Count == 0 || both.Count < (1 - MostTipLead) * either)
        {
            return false;
        }

        // One tip may start longer than the other.
        var growth = both.Max(pair => pair.First) - both.Min(pair => pair.First);
        var leads = ValueRange.Of(both.Column(pair => pair.Second - pair.First));
        var lead = Math.Max(-leads.Min, leads.Max);
        return lead <= MostTipLead * growth || (leads.Width <= MostTipLead * growth && lead <= MostTipLead * both[0].First);
    }
}
