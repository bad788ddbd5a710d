// How well is a load ratio predicted from the others? Leaves out each inner one, beside Walker's law.
// Run it with: ddfracture run scripts/fatigue/ratios.csx -- points.csv

var options = Script.Options(
    $"""
    Usage: ddfracture run scripts/fatigue/ratios.csx -- [options] FILE   (R, ΔK and da/dN; any column 'material' splits it)
    {ScriptOptions.GrowthTableUsage}
    """
);
var table = options.Files is [var file] ? options.ReadTable(file) : throw new UsageException("Give one file of R, ΔK and da/dN.");
var materials = (table.ColumnNames.Contains("material", StringComparer.OrdinalIgnoreCase) ? table.SplitBy("material") : [table])
    .Select(part => (part.Name, Rates: part.ToRatePoints()))
    .ToList();
var cases = materials
    .SelectMany(material => RatioCheck.Of(material.Rates), (material, check) => (material.Name, Check: check))
    .ToList();
if (cases.Count == 0)
{
    throw new UsageException("No ratio lies between two others that cover ten of its points, so there is nothing to check.");
}

Console.WriteLine("material        R  points  life error  Walker's");
cases.ForEach(each =>
    Console.WriteLine(
        $"{each.Name,-10}{each.Check.Ratio,7}{each.Check.Points,8}{each.Check.Error,12:+0 %;-0 %}{each.Check.WalkerError,10:+0 %;-0 %}"
    )
);
Console.WriteLine(
    $"Mean life error over {cases.Count} cases: {cases.Average(each => Math.Abs(each.Check.Error)):P1}; "
        + $"Walker's law: {cases.Average(each => Math.Abs(each.Check.WalkerError)):P1}"
);

Csv.Save(
    "ratios.csv",
    ["material", "ratio", "points", "life_error", "walker_life_error"],
    cases.Select(each =>
        new object[] { each.Name, each.Check.Ratio, each.Check.Points, each.Check.Error, each.Check.WalkerError }
    )
);
Figure.Grid(columns: 3, materials.Select(material => Figure.Rates(material.Rates).WithTitle(material.Name))).Save("ratios.png");
