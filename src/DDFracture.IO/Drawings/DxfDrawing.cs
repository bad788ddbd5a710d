using DDFracture.Parts;

namespace DDFracture.IO;

/// <summary>
/// A part's outline and holes from an ASCII DXF file, in mm. Lines, arcs, circles and polylines are read; other entities are
/// named and skipped. The largest closed loop is the outline, and the others are holes. Immutable.
/// </summary>
public sealed class DxfDrawing : IDoubted
{
    // These draw no edge, so skipping them cannot change the part.
    private static readonly string[] Annotations =
    [
        "TEXT",
        "MTEXT",
        "DIMENSION",
        "HATCH",
        "LEADER",
        "MULTILEADER",
        "POINT",
        "ATTRIB",
        "ATTDEF",
        "VIEWPORT",
    ];

    private static readonly Dictionary<int, double> Millimetres = new()
    {
        [1] = 25.4,
        [2] = 304.8,
        [4] = 1,
        [5] = 10,
        [6] = 1000,
        [9] = 0.0254,
        [13] = 1e-3,
        [14] = 100,
    };

    private readonly string path;

    private DxfDrawing(string path, Outline[] loops, DoubtList doubts)
    {
        this.path = path;
        Outline = loops[0];
        Holes = [.. loops[1..]];
        Doubts = doubts;
    }

    /// <summary>The largest closed loop.</summary>
    public Outline Outline { get; }

    /// <summary>The other closed loops, largest first.</summary>
    public IReadOnlyList<Outline> Holes { get; }

    /// <summary>What was assumed or skipped that could change the part. The part carries them on.</summary>
    public IReadOnlyList<Doubt> Doubts { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Doubts.Messages();

    /// <summary>Reads a drawing.</summary>
    /// <param name="path">The file.</param>
    /// <param name="unit">Its unit of length, such as "in", overruling the file's.</param>
    /// <param name="layer">The only layer to read; all by default.</param>
    /// <exception cref="TableException">The file is missing or damaged, or an outline in it is open or forks.</exception>
    public static DxfDrawing Read(string path, string? unit = null, string? layer = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        RunContext.Current.AddInput(path);
        var (entities, unitCode) = DxfEntities.Read(path, TableFile.ReadText(path));
        var scale =
            unit is not null
                ? (
                    UnitSet.Length.Factor(unit) is > 0 and var given
                        ? given
                        : throw new TableException(path, $"'{unit}' is no unit of length. Use one of {UnitSet.Length.Known}.")
                )
            : unitCode == 0 ? 1
            : Millimetres.TryGetValue(unitCode, out var stated) ? stated
            : throw new TableException(
                path,
                Invariant($"its unit has the code {unitCode}, which is not known. Give the unit (unit in a script).")
            );

        var wanted = entities
            .Index()
            .Where(each => each.Item.Type is not ("VERTEX" or "SEQEND") && each.Item.Number(67, 0) == 0)
            .Where(each => layer is null || layer.Equals(each.Item.Text(8), StringComparison.OrdinalIgnoreCase))
            .Select(each => (each.Item.Type, Sides: DxfEntities.Sides(entities, each.Index)))
            .ToList();
        List<Side> sides =
        [
            .. wanted
                .SelectMany(each => each.Sides ?? [])
                .Select(side => side with { Start = scale * side.Start, End = scale * side.End }),
        ];
        var skipped = wanted
            .Where(each => each.Sides is null)
            .CountBy(each => each.Type)
            .ToLookup(kind => Annotations.Contains(kind.Key), kind => Invariant($"{kind.Value} {kind.Key}"));
        var unread = skipped[false].Any()
            ? FileDoubt
                .EntitiesSkipped.Raise(
                    $"Skipped {string.Join(", ", skipped[false])}. If they are edges or holes, the part lacks them."
                )
                .About(path)
            : null;
        if (skipped[true].Any())
        {
            RunContext.Current.Tell($"{path}: Skipped {string.Join(", ", skipped[true])}.");
        }

        RunContext.Current.Warn(unread is null ? [] : [unread]);
        var (loops, loose) = sides.Count > 0 ? LoopChains.Of(path, sides) : ([], []);
        if (loops.Count == 0)
        {
            var layers = string.Join(", ", entities.Select(entity => $"'{entity.Text(8)}'").Distinct());
            throw new TableException(
                path,
                $"it has no closed outline{(layer is null ? "" : $" on the layer '{layer}'; its layers are {layers}")}."
            );
        }

        Doubt?[] found =
        [
            unread,
            unit is null && unitCode == 0
                ? FileDoubt.UnitAssumed.Raise("It states no unit, so mm was assumed. Every length depends on that.")
                : null,
            loose.Count > 0
                ? FileDoubt.LooseLines.Raise(
                    Invariant($"{loose.Count} line(s) belong to no closed loop and were skipped, ")
                        + Invariant($"the first from {loose[0].Start} to {loose[0].End}.")
                )
                : null,
        ];
        var doubts = DoubtList.None.And(found.Select(doubt => doubt?.About(path)));
        RunContext.Current.Warn(doubts);
        return new(path, [.. loops.Select(loop => new Outline(loop.Sides[0].Start, loop.Sides))], doubts);
    }

    /// <summary>The part, still without its loads and its crack.</summary>
    /// <param name="elasticity">Its material.</param>
    /// <param name="thickness">In mm; positive.</param>
    /// <exception cref="TableException">The outline crosses itself, or another loop is not inside it.</exception>
    public Part ToPart(Elasticity elasticity, double thickness)
    {
        try
        {
            return Holes
                .Aggregate(Part.Of(Outline, elasticity, thickness), (part, hole) => part.WithHole(hole))
                .WithDoubts(Doubts);
        }
        catch (ArgumentException error) when (error.ParamName is "outline" or "hole")
        {
            throw new TableException(path, $"it is not one part. {error.Message}", error);
        }
    }
}
