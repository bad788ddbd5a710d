namespace DDFracture.Parts;

/// <summary>What is kept of a solution at one crack length, for a unit load.</summary>
internal sealed record CrackSample(double Crack, double Compliance, double Gauge, TipIntegrals Tip)
{
    /// <summary>The K of any residual stress.</summary>
    public Intensities Constant { get; init; }

    /// <summary>What the faces add to that where the stress shuts them; null if it does not.</summary>
    public LiftTable? Lift { get; init; }

    /// <summary>Whether the load alone presses the faces together anywhere.</summary>
    public bool Touches { get; init; }

    /// <summary>The factor by which G is raised, to be on the safe side.</summary>
    public double Margin { get; init; } = 1;

    /// <summary>Where a residual stress shuts the faces, the loads under which K is checked.</summary>
    public double[] CheckedLoads => Lift is { Scale: var scale } ? [scale / 4, scale / 2, scale, 1.4 * scale, 2 * scale] : [];

    /// <summary>K under a load and any residual stress.</summary>
    public Intensities Under(double load) =>
        load * new Intensities(Tip.Opening, Tip.Sliding) + Constant + (Lift?.At(load).Tip ?? default);

    /// <summary>The greatest relative difference from a finer solution. A closed tip has no G but the mesh's error.</summary>
    public double DifferenceFrom(CrackSample fine)
    {
        var ofCompliance = Math.Abs(Compliance / fine.Compliance - 1);
        if (fine.Tip.IsClosed)
        {
            return ofCompliance;
        }

        // K may pass through zero, so its difference counts against the residual stress's own, if that is greater.
        double DifferenceUnder(double load) =>
            Math.Abs(Math.Max(0, Under(load).Opening) - Math.Max(0, fine.Under(load).Opening))
            / Math.Max(fine.Under(load).Size, fine.Lift!.Scale * double.Hypot(fine.Tip.Opening, fine.Tip.Sliding));

        var ofRate = Math.Abs(Tip.ReleaseRate / fine.Tip.ReleaseRate - 1);
        return fine.CheckedLoads.Select(DifferenceUnder).Append(ofCompliance).Append(ofRate).Max();
    }
}
