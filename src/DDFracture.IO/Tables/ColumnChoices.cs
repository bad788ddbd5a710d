using System.Collections.Immutable;
using System.Globalization;

namespace DDFracture.IO;

/// <summary>A column in the role of a quantity.</summary>
/// <param name="Column">The column.</param>
/// <param name="Info">The quantity.</param>
/// <param name="Unit">The unit that the user or the file gave; empty if neither did.</param>
internal sealed record ColumnRole(Column Column, QuantityInfo Info, string Unit)
{
    /// <summary>
    /// The factor to our unit, if known. K's is never assumed: MPa√m and MPa√mm are both usual, and 1000× apart in G.
    /// </summary>
    public double? Factor => Given?.Factor ?? (Unit == "" && !Info.NeedsUnit ? 1 : Info.Units.Factor(Unit)) ?? OfPureNumber;

    /// <summary>Whether its unit is known, and all its cells are numbers or empty.</summary>
    public bool CanBeRead => Factor is not null && Column.FirstTextRow is null;

    /// <summary>The brackets after a ratio may explain it, as in "Load ratio (Pmin/Pmax)".</summary>
    private double? OfPureNumber => Info.Units == UnitSet.Number && !Unit.Any(char.IsDigit) ? 1 : null;

    /// <summary>The scale and offset, if the user gave the unit.</summary>
    public ChannelScale? Given { get; init; }

    /// <summary>How the unit was found, if that is worth telling.</summary>
    public string? Note { get; init; }

    /// <summary>Why the unit may be wrong.</summary>
    public Doubt? Doubt { get; init; }
}

/// <summary>Which column holds which quantity: as the user chose, or else as the names show.</summary>
internal sealed record ColumnChoices(TableContent Content, ImmutableDictionary<Quantity, ColumnRole> Chosen)
{
    private string ColumnList => string.Join(", ", Content.Columns.Select(column => column.Label["column ".Length..]));

    public ColumnChoices With(Quantity quantity, Column column, string? unit)
    {
        var info = QuantityInfo.Of(quantity);
        var stated = ColumnUnits.RoleOf(Content, column, info);
        var role = unit is null ? stated : Overruled(stated, unit);
        return this with { Chosen = Chosen.SetItem(quantity, role) };
    }

    public ColumnChoices Without(Column column) =>
        new(
            Content with
            {
                Columns = Array.FindAll(Content.Columns, other => other != column),
            },
            Chosen.RemoveRange(Chosen.Where(choice => choice.Value.Column == column).Select(choice => choice.Key))
        );

    /// <summary>The columns that fit a quantity best: one, unless it is missing or ambiguous.</summary>
    public ColumnRole[] Candidates(Quantity quantity)
    {
        if (Chosen.TryGetValue(quantity, out var chosen))
        {
            return [chosen];
        }

        var info = QuantityInfo.Of(quantity);
        var fits = Content
            .Columns.Where(column => !column.IsEmpty && Chosen.Values.All(role => role.Column != column))
            .Select(column => (column, Fit: Fit(column, info)))
            .Where(candidate => candidate.Fit > 0)
            .ToList();
        return
        [
            .. fits.Where(candidate => candidate.Fit == fits.Max(other => other.Fit))
                .Select(best => ColumnUnits.RoleOf(Content, best.column, info)),
        ];
    }

    /// <summary>
    /// Other columns that a person might have meant for a role that was not chosen, such as G_total beside G_II.
    /// </summary>
    public IEnumerable<Column> Rivals(ColumnRole role) =>
        Chosen.ContainsKey(role.Info.Quantity)
        || role.Info.Quantity is not (Quantity.Resistance or Quantity.StressIntensity or Quantity.Crack)
        || Candidates(role.Info.Quantity).Length != 1
            ? []
            : Content.Columns.Where(column =>
                column != role.Column
                && column.HasNumbers
                && (column.Name.Unit == "" || role.Info.Units.Factor(column.Name.Unit) is not null)
                && (Fit(column, role.Info) > 0 || (role.Info.Quantity != Quantity.Crack && column.Name.Mentions(role.Info)))
            );

    /// <summary>One table for each label in a column, in the order first met. An empty cell repeats the label above it.</summary>
    public IEnumerable<ColumnChoices> SplitBy(Column labels)
    {
        var label = Content.Name;
        return Enumerable
            .Range(0, Content.Lines.Count)
            .GroupBy(row => label = labels.LabelAt(row) ?? label)
            .ToList()
            .Select(group =>
            {
                int[] rows = [.. group];
                var picked = Content.Columns.ToDictionary(column => column, column => column.Pick(rows));
                return new ColumnChoices(
                    Content with
                    {
                        Name = group.Key,
                        Columns = [.. Content.Columns.Select(column => picked[column])],
                        Lines = [.. rows.Select(row => Content.Lines[row])],
                    },
                    Chosen.ToImmutableDictionary(
                        choice => choice.Key,
                        choice => choice.Value with { Column = picked[choice.Value.Column] }
                    )
                );
            });
    }

    public bool Has(Quantity quantity) => Candidates(quantity).Length > 0;

    /// <summary>The usual quantity, unless only its alternative is there or was chosen.</summary>
    public ColumnRole Either(Quantity usual, Quantity alternative)
    {
        if (!Has(usual) && !Has(alternative))
        {
            var (one, other) = (QuantityInfo.Of(usual), QuantityInfo.Of(alternative));
            throw Fault(
                $"no column with values is recognised as the {one.Noun} or the {other.Noun}. The columns are {ColumnList}. "
                    + $"Choose one with {one.Remedy}; or, if it is the {other.Noun}, with {other.Remedy}."
            );
        }

        return Single(!Chosen.ContainsKey(usual) && (Chosen.ContainsKey(alternative) || !Has(usual)) ? alternative : usual);
    }

    public ColumnRole Single(Quantity quantity)
    {
        var info = QuantityInfo.Of(quantity);
        return Candidates(quantity) switch
        {
            [var only] => only,
            [] => throw Fault(
                $"no column with values is recognised as the {info.Noun}. The columns are {ColumnList}. "
                    + $"Choose one with {info.Remedy}."
            ),
            var several => throw Fault(
                $"{string.Join(" and ", several.Select(role => role.Column.Label))} could each be the {info.Noun}. "
                    + $"Choose one with {info.Remedy}."
            ),
        };
    }

    /// <summary>A column by its heading, with or without the unit and in any case, or by its number.</summary>
    public Column Find(string column)
    {
        Func<Column, bool>[] ways =
        [
            candidate => candidate.Name.Text == column,
            candidate => candidate.Number.ToString(CultureInfo.InvariantCulture) == column,
            candidate =>
                ColumnName.Fold(column) is not "" and var folded
                && (ColumnName.Fold(candidate.Name.Text) == folded || ColumnName.Fold(candidate.Name.Stem) == folded),
            candidate => LostLetters.MayBe(candidate.Name.Text, column) || LostLetters.MayBe(candidate.Name.Stem, column),
        ];
        return ways.Select(way => Content.Columns.Where(way).ToArray()).FirstOrDefault(matches => matches.Length > 0) switch
        {
            [var only] => only,
            null => throw Fault($"there is no column '{column}'. The columns are {ColumnList}."),
            var several => throw Fault(
                $"'{column}' could be {string.Join(" or ", several.Select(match => match.Label))}. Give its number."
            ),
        };
    }

    /// <summary>The role in a unit that the user gave. One option serves many files, so a file that disagrees is named.</summary>
    private ColumnRole Overruled(ColumnRole stated, string unit)
    {
        var (column, info) = (stated.Column, stated.Info);
        var scale = ChannelScale.Parse(unit, info.Units) ?? throw NoUnitOf(info, unit);
        var disagrees = stated.Unit != "" && info.Units.Factor(stated.Unit) is { } own && own != Math.Abs(scale.Factor);
        return new(column, info, unit)
        {
            Given = scale,
            Note = disagrees ? $"{column.Label} was read in {unit}, as was asked, although the file says {stated.Unit}." : null,
        };
    }

    private TableException NoUnitOf(QuantityInfo info, string unit)
    {
        var owners = QuantityInfo.OfEveryTest.Where(other => other.Units.Factor(unit) is not null).ToList();
        var meant = owners is [var only] ? $" It is one of {only.Noun}, which is chosen with {only.Remedy}." : "";
        return new(
            Content.Path,
            $"'{unit}' is not a unit of {info.Noun}.{meant} Use one of {info.Units.Known}; for a raw channel, "
                + $"as in 50{info.Units.Own}+2."
        );
    }

    private static int Fit(Column column, QuantityInfo info)
    {
        if (column.IsLengthNamedAsExtension)
        {
            return info.Quantity == Quantity.Crack ? 1 : 0;
        }

        // "Load" and "Max" are forces unless their unit says that they are stresses.
        var isForce =
            info.Units == UnitSet.Stress
            && UnitSet.Stress.Factor(column.Name.Unit) is null
            && QuantityInfo.OfEveryTest.Any(other => other.Units == UnitSet.Force && column.Name.Fit(other) > 0);
        if (isForce)
        {
            return 0;
        }

        // "Toughness" is G unless its unit says that it is K.
        var yieldsToResistance =
            info.Quantity == Quantity.StressIntensity && column.Name.Fit(QuantityInfo.Of(Quantity.Resistance)) > 0;
        return yieldsToResistance ? 0 : column.Name.Fit(info);
    }

    private TableException Fault(string problem) =>
        new(Content.Path, Content.Layout.Header?.Line ?? Content.Layout.FirstLine, problem);
}
