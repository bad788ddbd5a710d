// Notched concrete beams as parts with a gauge. The defaults are those of Hoover, Bažant, Vorel, Wendner and Hubler (2013).

// The span, the notch and the gauge's length are ratios to the depth.
record Beams(double Thickness = 40, double Span = 2.176, double Notch = 0.3, double Gauge = 0.635, double Modulus = 34_400)
{
    public PartSpecimen Of(double depth)
    {
        var support = Span * depth / 2;
        var end = support + 0.112 * depth;
        var contact = depth / 40;
        return Part.Polygon([(-end, 0), (end, 0), (end, depth), (-end, depth)], Elasticity.Isotropic(Modulus, 0.2), Thickness)
            .WithEdgeLoad((-contact, depth), (contact, depth), force: (0, -1))
            .WithEdgeLoad((-support - contact, 0), (-support + contact, 0), force: (0, 0.5))
            .WithEdgeLoad((support - contact, 0), (support + contact, 0), force: (0, 0.5))
            .WithCrack(mouth: (0, 0), tip: (0, Notch * depth))
            .WithGauge((-Gauge * depth / 2, 0), (Gauge * depth / 2, 0))
            .ToSpecimen();
    }

    // The target gives only its depth, and how far to load it. The baseline is the G at the source's peak, held constant.
    public History[] Predict(ReducedTest source, double depth, double maxOpening)
    {
        var setup = (this with { Modulus = source.Modulus }).Of(depth).ToSetup();
        var loading = Loading.Ramp(2 * maxOpening, step: maxOpening / 2000);
        var constant = Material.Griffith(source.Rows.MaxBy(row => row.Load).Resistance);
        return
        [
            Solver.FirstArrest(source.DataFor(setup)).Run(setup, loading).WithLabel($"From {source.Record.Name}"),
            Solver.LocalReference(constant).Run(setup, loading).WithLabel("Constant toughness"),
        ];
    }
}
