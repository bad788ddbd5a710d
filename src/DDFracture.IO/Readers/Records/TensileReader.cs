using static DDFracture.IO.Conversion;

namespace DDFracture.IO;

/// <summary>Turns a tensile test's table into tensile data.</summary>
internal static class TensileReader
{
    // A stress that the file gives, and one from its load and a given area, agree to within this.
    private const double SameStress = 0.02;

    private static readonly string[] TrueWords = ["true", "wahre", "vraie"];
    private static readonly string[] PlasticWords = ["plastic", "plastische", "plastique", "peeq"];
    private static readonly string[] EngineeringWords = ["engineering", "eng", "engg", "nominal", "technische", "nominale"];

    public static TensileData Read(Conversion table, double modulus, double? area, double? gaugeLength)
    {
        ColumnRole[] roles = [StrainRole(table, gaugeLength), StressRole(table, area)];
        var columns = table.Columns(roles);
        var rows = table.CompleteRows(roles, columns);
        var strains = At(rows, columns[0]).Column(value => value / (gaugeLength ?? 1));
        var stresses = At(rows, columns[1]).Column(value => value / (area ?? 1));
        if (roles[0].Column.Name.HasWord(PlasticWords))
        {
            strains = [.. strains.Zip(stresses, (strain, stress) => strain + stress / modulus)];
            table.Note($"The elastic strain was added to {roles[0].Column.Label}.");
        }

        if (IsTrue(table, roles[0]))
        {
            strains = strains.Column(strain => Math.Exp(strain) - 1);
            table.Note($"{roles[0].Column.Label} was converted to engineering strain.");
        }

        if (IsTrue(table, roles[1]))
        {
            stresses = [.. stresses.Zip(strains, (stress, strain) => stress / (1 + strain))];
            table.Note($"{roles[1].Column.Label} was converted to engineering stress.");
        }

        RequireOneTest(table, rows, strains, stresses);
        if (area is { } given)
        {
            CheckStress(table, given, stresses.Max());
        }

        table.NameUnused();
        try
        {
            var data = TensileData.FromPoints(strains, stresses, modulus);
            var isEngineering = area is not null || IsTrue(table, roles[1]) || roles[1].Column.Name.HasWord(EngineeringWords);
            return (isEngineering ? data.AsEngineering() : data).WithDoubts(table.Doubts);
        }
        catch (ArgumentException error) when (error.ParamName is "strains" or "stresses")
        {
            throw table.Fault(error.Message.Split(" (Parameter '")[0]);
        }
    }

    /// <summary>Its heading says so, or the upper row of a heading in two rows does.</summary>
    private static bool IsTrue(Conversion table, ColumnRole role)
    {
        static bool IsKind(string cell) => cell == "" || TrueWords.Concat(EngineeringWords).Contains(ColumnName.Fold(cell));

        var layout = table.Content.Layout;
        var upper = layout.OtherLines.FirstOrDefault(row => row.Line == layout.Header?.Line - 1 && row.Cells.All(IsKind));

        // One word may stand over several columns.
        var above = upper?.Cells.Take(role.Column.Number).LastOrDefault(cell => cell != "") ?? "";
        return role.Column.Name.HasWord(TrueWords) || TrueWords.Contains(ColumnName.Fold(above));
    }

    private static ColumnRole StrainRole(Conversion table, double? gaugeLength)
    {
        if (gaugeLength is { } length)
        {
            Guard.Positive(length, nameof(gaugeLength));
            return table.Choices.Single(Quantity.Opening);
        }

        return table.Choices.Has(Quantity.Strain) || !table.Choices.Has(Quantity.Opening)
            ? Engineering(table, Quantity.Strain)
            : throw table.Fault("it has an extension and no strain, so it needs the gauge length.");
    }

    private static ColumnRole StressRole(Conversion table, double? area)
    {
        if (area is { } section)
        {
            Guard.Positive(section, nameof(area));
            return table.Choices.Single(Quantity.Load);
        }

        return Stated(table, Quantity.Stress).Length > 0 || !table.Choices.Has(Quantity.Load)
            ? Engineering(table, Quantity.Stress)
            : throw table.Fault("it has a load and no stress, so it needs the specimen's area.");
    }

    /// <summary>A column that is called a load is a stress only if its unit says so.</summary>
    private static ColumnRole[] Stated(Conversion table, Quantity quantity) =>
        Array.FindAll(table.Choices.Candidates(quantity), role =>
            role.Unit != "" || role.Column.Name.Fit(QuantityInfo.Of(Quantity.Load)) == 0
        );

    /// <summary>Beside a true stress or strain, the engineering one is meant.</summary>
    private static ColumnRole Engineering(Conversion table, Quantity quantity)
    {
        var candidates = Stated(table, quantity);
        var engineering = Array.FindAll(candidates, role => !IsTrue(table, role));
        return (engineering.Length > 0 ? engineering : candidates) is [var only] ? only : table.Choices.Single(quantity);
    }

    /// <summary>A second specimen starts again from no strain, which an unloading never gets back to.</summary>
    private static void RequireOneTest(Conversion table, IReadOnlyList<int> rows, double[] strains, double[] stresses)
    {
        const double Stretched = 0.02;
        var (furthest, top) = (0.0, stresses.Max());
        for (var i = 0; i < strains.Length; i++)
        {
            var startsOver = furthest > Stretched && Math.Abs(strains[i]) < furthest / 10;
            if (
                startsOver
                && strains
                    .Zip(stresses)
                    .Skip(i)
                    .Any(row => row.Second > top / 2 && row.First > Stretched / 2 && row.First < furthest / 2)
            )
            {
                throw table.Fault(
                    rows[i],
                    "the strain starts over here. If the file holds several specimens, give each its own, or use SplitBy."
                );
            }

            furthest = Math.Max(furthest, strains[i]);
        }
    }

    private static void CheckStress(Conversion table, double area, double highest)
    {
        if (Array.FindAll(Stated(table, Quantity.Stress), role => role.Unit != "" && !IsTrue(table, role)) is not [var stated])
        {
            return;
        }

        var own = table.Columns(stated)[0].Where(double.IsFinite).DefaultIfEmpty(highest).Max();
        if (Math.Abs(own / highest - 1) > SameStress)
        {
            throw table.Fault(
                Invariant($"with an area of {area:G5} mm² its highest stress is {highest:G4} MPa, but ")
                    + Invariant($"{stated.Column.Label} has {own:G4} MPa. ")
                    + "Correct the area, or leave it out."
            );
        }
    }
}
