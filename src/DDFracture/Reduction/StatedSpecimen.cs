namespace DDFracture;

/// <summary>A number that a file states, in our units.</summary>
/// <param name="Place">Where, as the start of a sentence.</param>
/// <param name="Value">The number.</param>
internal sealed record Statement(string Place, double Value)
{
    /// <summary>The doubt about a number that was used in its place.</summary>
    public Doubt? Against(double used, string unit, double limit) =>
        Math.Abs(Value / used - 1) > limit
            ? FileDoubt.ConstantContradicted.Raise(
                Invariant($"{Place} is {Value:G6} {unit}, but {used:G6} {unit} was given and used.")
            )
            : null;
}

/// <summary>The kind of specimen that a file names.</summary>
/// <param name="Place">Where, as the start of a sentence.</param>
/// <param name="Kind">One of the abbreviations here.</param>
internal sealed record StatedKind(string Place, string Kind)
{
    public const string Compact = "C(T)";
    public const string Bend = "SE(B)";
    public const string Middle = "M(T)";
    public const string Dcb = "DCB";
    public const string Enf = "ENF";

    public Doubt? Against(string used) =>
        used == Kind
            ? null
            : FileDoubt.ConstantContradicted.Raise($"{Place} says that the specimen is {Kind}, but it was reduced as {used}.");

    /// <summary>Only the standard specimens can be told apart.</summary>
    public Doubt? Against(Specimen used) =>
        used.Traits switch
        {
            { Standard: StandardShape.Compact } => Against(Compact),
            { Standard: StandardShape.Bend } => Against(Bend),
            { CrackFronts: 2, GrossArea: not null } => Against(Middle),
            _ => null,
        };
}

/// <summary>What a test's file says about its specimen. A reduction holds it against the specimen that it was given.</summary>
internal sealed record StatedSpecimen
{
    // The span of a standard bend bar, in widths.
    private const double StandardSpan = 4;

    public static StatedSpecimen None { get; } = new();

    public StatedKind? Kind { get; init; }

    public Statement? Thickness { get; init; }

    public Statement? NetThickness { get; init; }

    public Statement? Width { get; init; }

    public Statement? Span { get; init; }

    /// <summary>Where it tells of side grooves in some other way than by the net thickness.</summary>
    public string? Grooves { get; init; }

    public IEnumerable<Doubt?> Against(MetalSpecimen used)
    {
        var limit = FileDoubt.ConstantContradicted.Limit;
        var lacksGrooves = Grooves is not null && NetThickness is null && used.NetThickness == used.Thickness;
        return
        [
            Kind?.Against(used.Specimen),
            Thickness?.Against(used.Thickness, "mm", limit),
            NetThickness?.Against(used.NetThickness, "mm", limit),
            Width?.Against(used.Width, "mm", limit),
            used.Shape == StandardShape.Bend ? OtherSpan(used.Width) : null,
            lacksGrooves ? GroovesLeftOut() : null,
        ];
    }

    public Doubt GroovesLeftOut() =>
        FileDoubt
            .ConstantContradicted.Raise($"{Grooves} tells of side grooves, but the specimen was reduced without any.")
            .WithRemedy(new("Give the thickness between the grooves.", InTool: "Use --net-thickness."));

    private Doubt? OtherSpan(double width) =>
        Span is { } span && Math.Abs(span.Value / (StandardSpan * width) - 1) > FileDoubt.ConstantContradicted.Limit
            ? FileDoubt.ConstantContradicted.Raise(
                Invariant($"{span.Place} is {span.Value:G6} mm, but the method holds for a span of four times the width, ")
                    + Invariant($"{StandardSpan * width:G6} mm, which was used. K goes with the span.")
            )
            : null;
}
