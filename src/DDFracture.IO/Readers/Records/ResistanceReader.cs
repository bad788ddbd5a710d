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

        if (modulus is { } given)
        {
            table.Warn(StatedNumber.Contradicting(table, SizeNames.Modulus, UnitSet.Stress, given));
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
        var cracks = At(rows, columns[0]);
        var resistances = InTermsOfG(table, roles[1], At(rows, columns[1]), modulus);
        var sources = Sources(table, rows);

        // Our own files are sorted, so the order of their rows tells nothing.
        if (table.Own(QuantityInfo.Of(Quantity.Resistance).CsvName) is null || table.Own(OwnColumns.Source) is null)
        {
            WarnOfLoadingRows(table, cracks, resistances, sources);
        }

        var saved = new SavedFacts(table);
        var thickness = table.Own(OwnColumns.Thickness) is null
            ? StatedNumber.Find(table, SizeNames.Thickness, UnitSet.Length)?.Value
            : null;
        SourceFacts FactsOf(IEnumerable<int> places)
        {
            var own = places.ToList();
            var first = own.MinBy(place => (cracks[place], resistances[place]));
            var stated = saved.Of(own.View(place => rows[place]), rows[first]);
            return stated with
            {
                Thickness = stated.Thickness ?? (thickness > 0 ? thickness : null),
                RiseAtRun = saved.RiseAtRun(rows[own.MaxBy(place => (cracks[place], resistances[place]))]),
                IntensityModulus = roles[1].Info.Quantity == Quantity.StressIntensity ? modulus : stated.IntensityModulus,
                CrackKind = roles[0].Column.Name.IsEquivalentCrack ? CrackKind.Equivalent : stated.CrackKind,
            };
        }

        var facts = Enumerable.Range(0, rows.Count).GroupBy(place => sources[place]).ToDictionary(test => test.Key, FactsOf);
        var results = new RowView<LineResult>(rows.Count, i =>
            new(table.Content.Lines[rows[i]], cracks[i], Math.Log(resistances[i]), Curve: 0)
        );
        PooledGroups.Check(table, () => results, "resistances", refuses: false);

        var points = new PointColumns(cracks, resistances, roles.Length > 2 ? At(rows, columns[2]) : null, sources);
        return new(byLength ? CrackAxis.Length : CrackAxis.Extension, points, table.Doubts, facts);
    }

    private static string[] Sources(Conversion table, IReadOnlyList<int> rows)
    {
        var source = Array.Find(table.Content.Columns, column =>
            column.Name.Text.Equals(OwnColumns.Source, StringComparison.OrdinalIgnoreCase)
        );
        var labels = table.Use(source) is null ? Specimens.OfRows(table) : null;
        return [.. rows.Select(row => source?.LabelAt(row) ?? labels?[row] ?? table.Name)];
    }

    private static void WarnOfLoadingRows(Conversion table, double[] cracks, double[] resistances, string[] sources)
    {
        var still = Enumerable.Range(0, cracks.Length).TakeWhile(i => cracks[i] == cracks[0] && sources[i] == sources[0]).Count();
        if (still >= 3 && resistances[0] < 0.5 * resistances[still - 1])
        {
            var finding = Invariant($"In the first {still} rows G rises while the crack stays at {cracks[0]:G6} mm.");
            table.Warn(FileDoubt.LoadingRows.Raise($"{finding} That is loading, not resistance."));
        }
    }

    private static double[] InTermsOfG(Conversion table, ColumnRole role, double[] values, double? modulus) =>
        role.Info.Quantity == Quantity.Resistance ? values
        : modulus is { } given
            ? Array.ConvertAll(values, intensity => intensity * intensity / Guard.Positive(given, nameof(modulus)))
        : throw table.Fault(
            $"{role.Column.Label} is a stress intensity, so a modulus must be given to convert it to G. "
                + "In a script, write ToResistanceData(modulus: 72_000), with E′ in MPa."
        );
}
