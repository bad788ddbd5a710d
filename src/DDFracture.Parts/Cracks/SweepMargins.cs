namespace DDFracture.Parts;

/// <summary>The factors by which G is raised at some samples, so that it is on the safe side, and why.</summary>
internal sealed record SweepMargins(Dictionary<double, double> ByCrack, Doubt? Bound)
{
    // An error counts once it is over this many tolerances, and over this share of G.
    private const double Tolerances = 2;
    private const double LeastError = 0.01;

    /// <summary>Where the finest mesh, or the most samples, did not reach the tolerance, G is raised by its error.</summary>
    public static SweepMargins OfError(PartModel model, CrackCurve[] curves, double meshError, double tolerance)
    {
        var allowed = Math.Max(Tolerances * tolerance, LeastError);
        var margins = new Dictionary<double, double>();
        foreach (var curve in curves)
        {
            for (var interval = 0; interval + 1 < curve.Samples.Length; interval++)
            {
                var error = meshError + curve.Error(interval);
                foreach (var end in error > allowed ? curve.Samples[interval..(interval + 2)] : [])
                {
                    margins[end.Crack] = Math.Max(1 + error, margins.GetValueOrDefault(end.Crack));
                }
            }
        }

        return Of(
            model,
            margins,
            "its G could not be found to the tolerance, and is raised by its estimated error",
            new("Look for a tiny detail or a sharp kink near the path.")
        );
    }

    /// <summary>The way to hold a part that is worst at its first tip may not be so all along.</summary>
    public static SweepMargins OfRivals(PartModel model, Contour line, CrackCurve[] curves)
    {
        const double Notable = (1 + WorstHold.Notable) * (1 + WorstHold.Notable);
        CrackSample[] all = [.. curves.SelectMany(curve => curve.Samples)];
        double[] Ratios(PartModel rival, CrackSample[] samples) =>
            InParallel.Map(samples, sample => WorstHold.ReleaseRate(rival, line.UpTo(sample.Crack)) / sample.Tip.ReleaseRate);

        CrackSample[] probes = [.. all.Where((_, i) => i % 3 == 0 || i == all.Length - 1)];
        var margins = new Dictionary<double, double>();
        foreach (var rival in model.Rivals.Where(rival => Ratios(rival, probes).Max() > Notable))
        {
            foreach (var (sample, ratio) in all.Zip(Ratios(rival, all)).Where(each => each.Second > Notable))
            {
                margins[sample.Crack] = Math.Max(ratio, margins.GetValueOrDefault(sample.Crack));
            }
        }

        return Of(model, margins, "it has a greater G if it is held in another way, and that G is used", WorstHold.Remedy);
    }

    public double At(double crack) => ByCrack.GetValueOrDefault(crack, 1);

    private static SweepMargins Of(PartModel model, Dictionary<double, double> margins, string cause, Remedy remedy)
    {
        // What lies behind the first tip moves no result of the part's own crack.
        if (!margins.Keys.Any(crack => crack >= model.Crack.Length))
        {
            return new(margins, Bound: null);
        }

        var finding = Invariant($"For cracks of {margins.Keys.Min():G4} to {margins.Keys.Max():G4} mm {cause}.");
        return new(margins, ResultDoubt.Bound("Part", finding, remedy));
    }
}
