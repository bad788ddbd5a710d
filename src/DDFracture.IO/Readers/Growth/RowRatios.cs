namespace DDFracture.IO;

/// <summary>The load ratio of each row of rate points.</summary>
internal static class RowRatios
{
    /// <summary>
    /// The nominal ratio on each line, or NaN where it has none, and whether the file's ΔK is its K_max below a ratio of zero.
    /// </summary>
    public static (Func<int, double> RatioOn, bool RangeIsTensile) ByLine(Conversion table, double? given)
    {
        var stated = Stated(table).ToList();
        var rangeIsTensile = false;
        var isStatedTwice = given is not null || stated.Count > 1;
        if (isStatedTwice && stated is [.., ({ Info.Quantity: Quantity.MaxIntensity }, var ofIntensities)])
        {
            double RatioOf(int row) => given ?? stated[0].Ratios[row];

            var reversed = Enumerable.Range(0, table.RowCount).Where(row => RatioOf(row) < -NominalRatios.Tolerance).ToList();
            rangeIsTensile =
                reversed.Count > 0
                && !table.Choices.Has(Quantity.MinIntensity)
                && !reversed.Exists(row => Math.Abs(ofIntensities[row]) > NominalRatios.Tolerance);
            if (rangeIsTensile)
            {
                reversed.ForEach(row => ofIntensities[row] = RatioOf(row));
            }
        }

        return (Agreed(table, given, stated), rangeIsTensile);
    }

    /// <summary>All that the file says about the ratio has to agree.</summary>
    private static Func<int, double> Agreed(Conversion table, double? given, List<(ColumnRole Role, double[] Ratios)> stated)
    {
        if (given is { } ratio)
        {
            if (
                stated.Exists(column =>
                    column.Ratios.Any(own => Math.Abs(own - ratio) > NominalRatios.Tolerance)
                    || Nominal(table, column.Ratios).Values.Distinct().Count() > 1
                )
            )
            {
                throw table.Fault(
                    Invariant($"it has other ratios of its own, so R = {ratio} cannot be given for all its rows. Leave it out.")
                );
            }

            var used = stated.Count > 0 ? ratio : new StatedConstants(table).RatioInPlaceOf(ratio);
            return _ => used;
        }

        // Without any such column, this refuses and names the columns.
        var (role, ratios) = stated.Count > 0 ? stated[0] : (table.Choices.Single(Quantity.Ratio), []);
        var rows = Enumerable.Range(0, table.RowCount);
        table.Require(
            role,
            ratios,
            rows,
            each => !(each >= 1),
            role.Info.IsUnitless ? "below 1" : "such that the cycle has a range"
        );
        foreach (
            var other in stated
                .Skip(1)
                .Where(other => rows.Any(row => Math.Abs(other.Ratios[row] - ratios[row]) > NominalRatios.Tolerance))
        )
        {
            throw table.Fault(
                rows.First(row => Math.Abs(other.Ratios[row] - ratios[row]) > NominalRatios.Tolerance),
                $"{other.Role.Column.Label} gives another load ratio than {role.Column.Label}, "
                    + Invariant($"by over {NominalRatios.Tolerance}. Leave out the wrong one with WithoutColumn.")
            );
        }

        var nominal = Nominal(table, ratios);
        foreach (var drift in nominal.GroupBy(each => each.Value, each => each.Key).Where(same => same.Count() > 1))
        {
            table.Note(Invariant($"Load ratios from {drift.Min():G4} to {drift.Max():G4} were taken as {drift.Key:G4}."));
        }

        return line => nominal.GetValueOrDefault(ratios[table.Content.Lines.BinarySearch(line)], double.NaN);
    }

    /// <summary>Our own files hold nominal ratios already.</summary>
    private static Dictionary<double, double> Nominal(Conversion table, double[] ratios)
    {
        var known = ratios.Where(double.IsFinite);
        return RatePointReader.IsOurs(table)
            ? known.Distinct().ToDictionary(ratio => ratio)
            : NominalRatios.Of(known, keepsExact: true);
    }

    /// <summary>From a column of ratios, from two columns of loads, and from two of K_max, K_min and ΔK.</summary>
    private static IEnumerable<(ColumnRole Role, double[] Ratios)> Stated(Conversion table)
    {
        var choices = table.Choices;
        if (choices.Has(Quantity.Ratio))
        {
            var role = choices.Single(Quantity.Ratio);
            yield return (role, table.Columns(role)[0]);
        }

        var loads = CycleColumns.Of(choices).FindAll(column => column.Value != CycleValue.Ratio && column.Role.CanBeRead);
        if (
            CycleColumns.Defining(loads) is [var one, var other]
            && one.IsStress == other.IsStress
            && one.Role.Unit == other.Role.Unit
        )
        {
            // Their unit cancels, so none has to be assumed.
            table.Use(one.Role.Column);
            table.Use(other.Role.Column);
            var cycles = one.Role.Column.Values.Zip(other.Role.Column.Values, (first, second) =>
                CycleColumns.Solve((one.Value, first), (other.Value, second))
            );
            yield return (other.Role, [.. cycles.Select(cycle => cycle.Min / cycle.Max)]);
        }

        (CycleValue Value, Quantity Quantity)[] kinds =
        [
            (CycleValue.Max, Quantity.MaxIntensity),
            (CycleValue.Min, Quantity.MinIntensity),
            (CycleValue.Range, Quantity.IntensityRange),
        ];
        var intensities = kinds.SelectMany(
            kind => choices.Candidates(kind.Quantity),
            (kind, role) => new CycleColumn(kind.Value, role)
        );
        if (CycleColumns.Defining(intensities.Where(column => column.Role.CanBeRead)) is [var stated, var second])
        {
            var numbers = table.Columns(stated.Role, second.Role);
            var cycles = numbers[0]
                .Zip(numbers[1], (first, next) => CycleColumns.Solve((stated.Value, first), (second.Value, next)));
            yield return (stated.Role, [.. cycles.Select(cycle => cycle.Min / cycle.Max)]);
        }
    }
}
