using static DDFracture.IO.Conversion;

namespace DDFracture.IO;

/// <summary>Turns a table into resistance points.</summary>
internal static class ResistanceReader
{
    private static readonly string[] MostlyK = ["fracturetoughness", "bruchzahigkeit", "bruchzaehigkeit"];

    public static ResistanceData Read(Conversion table, double? past, double? modulus)
    {
        ColumnRole[] roles =
        [
            table.Choices.Either(Quantity.Crack, Quantity.CrackExtension),
            table.Choices.Either(Quantity.Resistance, Quantity.StressIntensity),
            .. table.Choices.Candidates(Quantity.Energy).Take(1),
        ];
        if (
            roles[1].Unit == ""
            && ColumnName.Fold(roles[1].Column.Name.Stem) is var word
            && (MostlyK.Contains(word) || (word == "toughness" && modulus is not null))
        )
        {
            throw table.Fault(
                $"{roles[1].Column.Label} has no unit, and may be G or K. "
                    + "Give it with --resistance COLUMN:UNIT or --intensity COLUMN:UNIT (WithColumn in a script)."
            );
        }

        var columns = table.Columns(roles);
        var complete = table.CompleteRows(roles, columns);
        var rows = past is { } threshold
            ? complete.Keep(i => columns[0][complete[i]] > Guard.Finite(threshold, nameof(past)))
            : complete;
        if (rows.Count == 0)
        {
            throw table.Fault(Invariant($"no row has a {roles[0].Info.Noun} past {past} mm, so the data would be empty."));
        }

        var byLength = roles[0].Info.Quantity == Quantity.Crack;
        table.Require(roles[0], columns[0], rows, crack => !byLength || crack >= 0, "zero or positive");
        table.Require(roles[1], columns[1], rows, resistance => resistance >= 0, "zero or positive");
        var (cracks, resistances) = (At(rows, columns[0]), InTermsOfG(table, roles[1], At(rows, columns[1]), modulus));
        if (
            cracks.TakeWhile(crack => crack == cracks[0]).Count() is >= 3 and var still
            && resistances[0] < 0.5 * resistances[still - 1]
        )
        {
            var finding = Invariant($"In the first {still} rows G rises while the crack stays at {cracks[0]:G6} mm.");
            table.Warn(FileDoubt.LoadingRows.Raise($"{finding} That is loading, not resistance."));
        }

        var source = Array.Find(table.Content.Columns, column =>
            column.Name.Text.Equals(OwnColumns.Source, StringComparison.OrdinalIgnoreCase)
        );
        var (name, labels) = (table.Name, source is null ? Specimens.OfRows(table) : null);
        return new(
            byLength ? CrackAxis.Length : CrackAxis.Extension,
            new(
                cracks,
                resistances,
                roles.Length > 2 ? At(rows, columns[2]) : null,
                [.. rows.Select(row => source?.LabelAt(row) ?? labels?[row] ?? name)]
            ),
            table.Doubts
        );
    }

    private static double[] InTermsOfG(Conversion table, ColumnRole role, double[] values, double? modulus) =>
        role.Info.Quantity == Quantity.Resistance ? values
        : modulus is { } given
            ? Array.ConvertAll(values, intensity => intensity * intensity / Guard.Positive(given, nameof(modulus)))
        : throw table.Fault($"{role.Column.Label} is a stress intensity, so a modulus must be given to convert it to G.");
}
