namespace DDFracture;

// Compact and bend tests of metals.
public static partial class Reduction
{
    /// <summary>K_Q, by the method of ASTM E399.</summary>
    /// <param name="record">The test, with its initial crack.</param>
    /// <param name="specimen">A compact specimen, or a bend specimen with a span of 4W.</param>
    /// <param name="tensile">The metal.</param>
    /// <param name="netThickness">B_N, between side grooves, in mm; from half the thickness to all of it.</param>
    /// <exception cref="ArgumentException">The specimen is of another kind, or a size is outside its range.</exception>
    /// <exception cref="InvalidOperationException">The record has no initial crack or no elastic line.</exception>
    public static SecantTest FromSecant(TestRecord record, Specimen specimen, TensileData tensile, double? netThickness = null) =>
        new(record, new(specimen, netThickness), tensile);

    /// <summary>J-R points and J_Q from unloading compliance, by the method of ASTM E1820.</summary>
    /// <param name="record">
    /// The test, best with its measured initial crack. Its opening is the load line's, unless it is a gauge's.
    /// </param>
    /// <param name="specimen">A compact specimen, or a bend specimen with a span of 4W.</param>
    /// <param name="tensile">The metal.</param>
    /// <param name="netThickness">B_N, between side grooves, in mm; from half the thickness to all of it.</param>
    /// <param name="fixture">To correct a compact specimen for turning.</param>
    /// <exception cref="ArgumentException">
    /// The specimen is of another kind, the record has under five unloadings, or its crack shrinks.
    /// </exception>
    public static UnloadingTest FromUnloadings(
        TestRecord record,
        Specimen specimen,
        TensileData tensile,
        double? netThickness = null,
        CompactFixture? fixture = null
    ) => new(record, new(specimen, netThickness), tensile, fixture);
}
