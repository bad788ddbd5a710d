namespace DDFracture;

/// <summary>The doubts that reading a table, a specimen sheet or a drawing raises. Their subject is the file.</summary>
internal static class FileDoubt
{
    public static DoubtKind ConstantContradicted { get; } =
        new("constant-contradicted", Risk.Either, "File")
        {
            Limit = 0.02,
            Remedy = new("Check which is right."),
        };

    public static DoubtKind UnitAssumed { get; } =
        new("unit-assumed", Risk.Either, "File")
        {
            Remedy = new(
                "State the unit.",
                InScript: "Use WithUnit.",
                InTool: "Give an option such as --load :kN."
            ),
        };

    public static DoubtKind UnitContradicted { get; } =
        new("unit-contradicted", Risk.Either, "File")
        {
            Remedy = new("State the unit.", InScript: "Use WithUnit.", InTool: "Give an option such as --load :kN."),
        };

    public static DoubtKind UnitFromCapacity { get; } =
        new("unit-from-capacity", Risk.Either, "File")
        {
            Remedy = new("State the unit.", InScript: "Use WithUnit.", InTool: "Give an option such as --load :kN."),
        };

    public static DoubtKind DecimalAssumed { get; } =
        new("decimal-assumed", Risk.Either, "File")
        {
            Remedy = new(
                "State the decimal mark.",
                InScript: "Give Table.Read a decimalMark, or a template the option --decimal.",
                InTool: "Give --decimal point or --decimal comma."
            ),
        };

    public static DoubtKind RowsMissing { get; } =
        new("rows-missing", Risk.Either, "File")
        {
            Remedy = new("Fill in or correct those rows if they matter."),
        };

    public static DoubtKind BlockNotRead { get; } =
        new("block-not-read", Risk.Either, "File")
        {
            Limit = 5,
            Remedy = new(
                "Check that the right block was read.",
                InScript: "Give Table.Read a headerLine.",
                InTool: "Give --header-line."
            ),
        };

    public static DoubtKind HiddenSheet { get; } =
        new("hidden-sheet", Risk.Either, "File")
        {
            Remedy = new(
                "Check that it is the right sheet.",
                InScript: "If it is, name it as the sheet of Table.Read.",
                InTool: "If it is, name it with --sheet."
            ),
        };

    public static DoubtKind FormulaWithoutValue { get; } =
        new("formula-without-value", Risk.Either, "File")
        {
            Remedy = new("Open the workbook in Excel and save it, which stores the values."),
        };

    public static DoubtKind RivalColumn { get; } =
        new("rival-column", Risk.Either, "File")
        {
            Remedy = new(
                "Say which column is meant.",
                InScript: "Use WithColumn.",
                InTool: "Give an option such as --resistance COLUMN."
            ),
        };

    public static DoubtKind StrayValue { get; } =
        new("stray-value", Risk.Either, "File")
        {
            Remedy = new("If it is a glitch, empty the cell."),
        };

    public static DoubtKind ClocksDiffer { get; } =
        new("clocks-differ", Risk.Either, "File")
        {
            Limit = 0.005,
            Remedy = new(
                "Put the crack readings in a file of their own.",
                InScript: "Then match them by time, with AddCrackReadingsTo."
            ),
        };

    public static DoubtKind LoadingRows { get; } =
        new("loading-rows", Risk.Cautious, "File")
        {
            Remedy = new(
                "Leave out the rows before the crack grows.",
                InScript: "Give ToResistanceData a length as past, or a template the option --past."
            ),
        };

    public static DoubtKind ColumnUnused { get; } =
        new("column-unused", Risk.Either, "File")
        {
            Remedy = new(
                "Check that the results do not depend on it.",
                InTool: "For a dimension, name it as its option does, such as width or arm height; or total thickness."
            ),
        };

    public static DoubtKind GroupsPooled { get; } =
        new("groups-pooled", Risk.Unsafe, "File")
        {
            Limit = 1.3,
            Remedy = new(
                "Read each group by itself, or leave the column out if it does not matter.",
                InScript: "Use SplitBy or WithoutColumn.",
                InTool: "Give --without-column."
            ),
        };

    public static DoubtKind SteppedHole { get; } =
        new("stepped-hole", Risk.Unsafe, "File")
        {
            Remedy = new("For a safe result, give the part the thickness that the step leaves."),
        };
}
