using ScottPlot;

namespace DDFracture.Plotting;

/// <summary>The elastic energy E, the fracture energy b·F_R and their sum Φ against the crack length.</summary>
internal sealed class EnergyPanels(ResistanceData data, History history, Material? material) : PathPanels(data, history)
{
    private double Width => Setup.Specimen.Width;

    public Panel Run()
    {
        var fracture = FractureEnergy();
        double Elastic(State state) => Setup.ElasticEnergy(state.MachineDisplacement, state.Crack);
        var grown = History.States.Where(state => state.Kind == StepKind.Dissipative);
        return new(
            Axis.Crack,
            Axis.Energy,
            [
                new Curve("Elastic energy E", Palette.Green, History.States.Select(state => (state.Crack, Elastic(state))))
                {
                    Width = 1.3f,
                },
                new Curve(
                    "Free energy Φ",
                    Palette.Blue,
                    History.States.Select(state => (state.Crack, Elastic(state) + fracture(state.Crack)))
                )
                {
                    Width = 1.3f,
                },
                .. FractureLayers(),
                new Markers("Chosen", Palette.Vermilion, grown.Select(state => (state.Crack, fracture(state.Crack))))
                {
                    Shape = MarkerShape.OpenCircle,
                    Size = 9,
                },
            ]
        )
        {
            Shows = [Data, History],
        };
    }

    public Panel Search(Jump step)
    {
        var (fracture, tip) = (FractureEnergy(), step.Before.Crack);
        double Elastic(double crack) => Setup.ElasticEnergy(step.After.MachineDisplacement, crack);
        (double, double Free) OnFree(double crack) => (crack, Elastic(crack) + fracture(crack));

        var top = Math.Max(1.3 * OnFree(tip).Free, OnFree(End).Free);
        return new(
            Axis.Crack,
            Axis.Energy,
            [
                RuledOut(tip, top),
                .. AroundTip("Elastic energy E", Palette.Green, tip, Elastic),
                .. FractureLayers(),
                .. material is null
                    ? []
                    : AroundTip("", Palette.Blue, tip, crack => Elastic(crack) + Width * material.Energy(crack)),
                new Markers(
                    "Free energy Φ",
                    Palette.Blue,
                    Reachable.Select(point => (point.Crack, Elastic(point.Crack) + Width * point.Energy))
                ),
                .. Ends(OnFree(tip), OnFree(step.After.Crack)),
            ]
        )
        {
            Top = top,
            Shows = [Data, History],
        };
    }

    private Func<double, double> FractureEnergy()
    {
        var line = new Polyline(Data.Columns.Cracks, Data.Energies);
        return crack =>
            Width * (crack < Data.MinCrack ? Data[0].Energy - Data[0].Resistance * (Data.MinCrack - crack) : line.At(crack));
    }

    private IEnumerable<Layer> FractureLayers() =>
        [
            new Curve("", Palette.Orange, material is null ? [] : Sampled(Start, End, crack => Width * material.Energy(crack)))
            {
                Width = 1.3f,
            },
            new Markers("Fracture energy", Palette.Orange, Data.Select(point => (point.Crack, Width * point.Energy)))
            {
                Shape = MarkerShape.FilledDiamond,
                Size = 6.5f,
            },
        ];
}
