namespace DDFracture;

/// <summary>What drives the tip of a through crack.</summary>
internal static class ThroughDrive
{
    /// <summary>
    /// In K, or in √G for rates against G. What a constant K has across the cycling one is added to it, which is on the safe
    /// side.
    /// </summary>
    public static TipDrive At(Setup setup, Cycling cycling, RateAxis axis, double crack)
    {
        var specimen = setup.Specimen;
        var force = cycling.UnitForce(setup, crack);
        if (setup.Drive is not OffsetDrive offset)
        {
            var drive = axis.IsIntensity()
                ? specimen.StressIntensity(force, crack)
                : Math.Sqrt(specimen.LinearRate(force, crack));
            return new(drive, Constant: 0);
        }

        var (unit, own) = (ConstantLoad.Unit(specimen, crack), offset.Whole.At(crack));
        var held = cycling.IsDisplacement ? offset.Load(displacement: 0, crack) : 0;
        var constant = (unit.Dot(own) + Math.Abs(unit.Cross(own))) / unit.Size + held * unit.Size;
        var scale = axis.IsIntensity() ? 1 : 1 / Math.Sqrt(specimen.IntensityModulus);
        return new(scale * force * unit.Size, scale * constant);
    }
}
