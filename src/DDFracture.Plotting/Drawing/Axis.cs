namespace DDFracture.Plotting;

/// <summary>What an axis shows, in N and mm or in the paper's dimensionless form.</summary>
/// <param name="Label">Its title, with the unit.</param>
internal sealed record Axis(string Label)
{
    public static Axis Displacement { get; } = Length("Machine displacement", (state, _) => state.MachineDisplacement);

    public static Axis Opening { get; } = Length("Opening", (state, _) => state.Opening);

    public static Axis Gauge { get; } =
        Length("Gauge opening", (state, setup) => setup.Drive.GaugeOpening(state.Load, state.Crack));

    public static Axis Crack { get; } = Length("Crack length", (state, _) => state.Crack);

    public static Axis Extension { get; } = Length("Crack extension", (state, setup) => state.Crack - setup.InitialCrack);

    public static Axis Load { get; } =
        new("Load (N)") { Dimensionless = ("Load / γL", scales => scales.Load), Of = (state, _) => state.Load };

    public static Axis Rate { get; } =
        new("Energy release rate (N/mm)")
        {
            Dimensionless = ("Energy release rate / γ", scales => scales.Toughness),
            Of = (state, _) => state.EnergyReleaseRate,
        };

    /// <summary>K is shown in MPa√m, as the field reads it.</summary>
    public static Axis Intensity { get; } = new("Stress intensity (MPa√m)");

    public static Axis Energy { get; } = new("Energy (N·mm)") { Dimensionless = ("Energy / γL²", scales => scales.Energy) };

    public (string Label, Func<Scales, double> Scale)? Dimensionless { get; init; }

    /// <summary>Where a state lies on this axis, if it does.</summary>
    public Func<State, Setup, double>? Of { get; init; }

    /// <summary>What a value is drawn as, where that is not the value itself.</summary>
    public Func<double, double>? Shown { get; init; }

    /// <summary>Ticks of its own, in place of round numbers.</summary>
    public IReadOnlyList<(double Place, string Label)>? Ticks { get; init; }

    public bool IsLogarithmic { get; init; }

    public string LabelIn(Scales? scales) => scales is not null && Dimensionless is { } form ? form.Label : Label;

    /// <summary>The coordinate at which a value in N and mm is drawn.</summary>
    public double Place(double value, Scales? scales) =>
        Shown is not null ? Shown(value)
        : IsLogarithmic ? Math.Log10(value)
        : scales is not null && Dimensionless is { } form ? value / form.Scale(scales)
        : value;

    private static Axis Length(string name, Func<State, Setup, double> of) =>
        new($"{name} (mm)") { Dimensionless = ($"{name} / L", scales => scales.Length), Of = of };
}
