using DDFracture.IO;

namespace DDFracture.Reports;

/// <summary>A fact about a whole series, as an option and as a line or a column of a specimen sheet.</summary>
/// <param name="Option">Its option.</param>
/// <param name="Name">Its name in a report.</param>
/// <param name="Headings">Its names in a sheet, folded.</param>
internal sealed record Detail(string Option, string Name, string Headings)
{
    public static Detail Title { get; } = new("--title", "Title", "title titel");

    public static IReadOnlyList<Detail> All { get; } =
    [
        Title,
        new("--lab", "Laboratory", "lab laboratory labor"),
        new("--operator", "Operator", "operator technician testedby prufer"),
        new("--material", "Material", "material werkstoff"),
        new("--conditions", "Conditions", "conditions condition testconditions environment bedingungen"),
        new("--date", "Date of test", "date testdate dateoftest datum"),
    ];

    public static Detail? Named(string heading) =>
        All.FirstOrDefault(detail => detail.Headings.Split(' ').Contains(ColumnName.Fold(heading)));
}
