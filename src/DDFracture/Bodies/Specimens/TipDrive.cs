namespace DDFracture;

/// <summary>What drives one tip: the K of a unit of the growing or cycling load, and the K that stays.</summary>
internal readonly record struct TipDrive(double Unit, double Constant)
{
    /// <summary>K against the load, where faces that touch keep it from being that straight line.</summary>
    public Func<double, double>? Touching { get; init; }

    /// <summary>
    /// K_II against the load, positive where it slides the crack backwards; null if no load of the cycles does.
    /// </summary>
    public Func<double, double>? Backwards { get; init; }

    public double Under(double load) => Touching?.Invoke(load) ?? Unit * load + Constant;

    /// <summary>The least K inside a cycle, if a reversed load opens the tip again and so makes two cycles of it.</summary>
    public double? Valley(double min, double max)
    {
        const int Steps = 8;
        if (Touching is not { } under || min >= 0 || under(min) <= 0)
        {
            return null;
        }

        var least = Enumerable.Range(1, Steps).Min(step => under(double.Lerp(min, Math.Min(0, max), (double)step / Steps)));
        return least < Math.Min(under(min), under(max)) ? least : null;
    }

    /// <summary>Where a load closes the tip, or slides it backwards, the least load may give the greatest K.</summary>
    public double GreatestUnder(ValueRange loads) =>
        Math.Max(Math.Max(Under(loads.Min), Under(loads.Max)), Backwards?.Invoke(loads.Min) ?? double.NegativeInfinity);

    /// <summary>The load at which K reaches a value; zero if it does without one, and infinite if it never does.</summary>
    public double LoadAt(double intensity)
    {
        if (Under(0) >= intensity)
        {
            return 0;
        }

        // Faces that touch only raise K.
        var (tip, straight) = (this, (intensity - Constant) / Math.Max(0, Unit));
        return Touching is null || double.IsInfinity(straight)
            ? straight
            : Bisect.Threshold(load => tip.Under(load) < intensity, failsAt: straight, holdsAt: 0);
    }
}
