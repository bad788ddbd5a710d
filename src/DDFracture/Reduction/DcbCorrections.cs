namespace DDFracture;

/// <summary>
/// The large-displacement factor F and the load-block factor N of a DCB test. They follow the method of ASTM D5528 from
/// secondary sources and were checked only against a beam model, so they are off unless asked for. Equality is by value.
/// </summary>
public sealed record DcbCorrections
{
    /// <summary>Switches on F and N. With the opening taken at the pins, hinges need N too.</summary>
    /// <param name="pinHeight">t, from the pin's centre to the arm's mid-plane, in mm; zero or positive.</param>
    /// <param name="blockLength">L′, from the pin's centre to the block's edge, in mm. Zero for hinges.</param>
    /// <exception cref="ArgumentOutOfRangeException">A size is negative or not finite.</exception>
    public DcbCorrections(double pinHeight, double blockLength = 0) =>
        (PinHeight, BlockLength) = (Guard.NotNegative(pinHeight), Guard.NotNegative(blockLength));

    /// <summary>t, in mm.</summary>
    public double PinHeight { get; }

    /// <summary>L′, in mm.</summary>
    public double BlockLength { get; }

    /// <summary>F = 1 − (3/10)(δ/a)² − (3/2)·δt/a², for an opening and a crack length in mm.</summary>
    public double LargeDisplacement(double opening, double crack)
    {
        var tilt = opening / crack;
        return 1 - 0.3 * tilt * tilt - 1.5 * tilt * PinHeight / crack;
    }

    /// <summary>N = 1 − (L′/a)³ − (9/8)[1 − (L′/a)²]·δt/a² − (9/35)(δ/a)².</summary>
    public double LoadBlock(double opening, double crack)
    {
        var (tilt, block) = (opening / crack, BlockLength / crack);
        return 1 - BeamTheory.Cube(block) - 9.0 / 8 * (1 - block * block) * tilt * PinHeight / crack - 9.0 / 35 * tilt * tilt;
    }
}
