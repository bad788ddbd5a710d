namespace DDFracture;

/// <summary>The doubts that reading a table, a specimen sheet or a drawing raises. Their subject is the file.</summary>
internal static class FileDoubt
{
    public static DoubtKind ConstantContradicted { get; } =
        new("constant-contradicted", Risk.Either, "File")
        {
            Limit = 0.02,
            When =
                "A file or a specimen sheet states another kind of specimen, side grooves that were not given, a size that is "
                + "over {0:P0} from the one that was given, or a modulus or a strength that is over 15 % from it.",
            Why = "The given number is used, and the results scale with it.",
            Remedy = new("Check which is right."),
        };

    public static DoubtKind UnitAssumed { get; } =
        new("unit-assumed", Risk.Either, "File")
        {
            When = "A column that enters a result, or a drawing, states no unit.",
            Why = "It is read in N, mm and s. Results scale with the unit, often by a factor of 1,000.",
            Remedy = new(
                "State the unit.",
                InScript: "Use WithUnit, or the unit argument of DxfDrawing.Read.",
                InTool: "Give an option such as --load :kN."
            ),
        };

    public static DoubtKind UnitContradicted { get; } =
        new("unit-contradicted", Risk.Either, "File")
        {
            When =
                "A line above the table names another unit than the heading does, or a multiplier stands under the "
                + "heading, or a spectrum with a unit is given a scale.",
            Why = "The heading's unit is used, or the scale if one is given. Results scale with it.",
            Remedy = new("State the unit.", InScript: "Use WithUnit.", InTool: "Give an option such as --load :kN."),
        };

    public static DoubtKind UnitFromCapacity { get; } =
        new("unit-from-capacity", Risk.Either, "File")
        {
            When = "A heading such as 'Load cell 5 kN' holds a capacity and no unit.",
            Why =
                "The column is read in that unit only if its values fit under the capacity, which is a guess. Results scale "
                + "with it.",
            Remedy = new("State the unit.", InScript: "Use WithUnit.", InTool: "Give an option such as --load :kN."),
        };

    public static DoubtKind DecimalAssumed { get; } =
        new("decimal-assumed", Risk.Either, "File")
        {
            When = "Every number looks like 1.234, so that nothing shows whether the mark is a decimal or a thousands separator.",
            Why = "It is taken for a decimal mark. If it is not, every value is 1,000 times too small.",
            Remedy = new(
                "State the decimal mark.",
                InScript: "Give Table.Read a decimalMark, or a template the option --decimal.",
                InTool: "Give --decimal point or --decimal comma."
            ),
        };

    public static DoubtKind RowsMissing { get; } =
        new("rows-missing", Risk.Either, "File")
        {
            When = "Rows inside the data are empty, or start with a word in place of a number.",
            Why =
                "They are left out, and may have held the peak. Empty rows before or after the data lose nothing, and are "
                + "only noted.",
            Remedy = new("Fill in or correct those rows if they matter."),
        };

    public static DoubtKind BlockNotRead { get; } =
        new("block-not-read", Risk.Either, "File")
        {
            Limit = 5,
            When = "More than {0} rows in the table's own shape follow it under other names.",
            Why =
                "They are not read, but may be the rest of the test. A shorter block is taken for a summary, and is only "
                + "noted.",
            Remedy = new(
                "Check that the right block was read.",
                InScript: "Give Table.Read a headerLine.",
                InTool: "Give --header-line."
            ),
        };

    public static DoubtKind HiddenSheet { get; } =
        new("hidden-sheet", Risk.Either, "File")
        {
            When = "The only table in a workbook is on a hidden sheet.",
            Why = "A hidden sheet is often an outdated copy.",
            Remedy = new(
                "Check that it is the right sheet.",
                InScript: "If it is, name it as the sheet of Table.Read.",
                InTool: "If it is, name it with --sheet."
            ),
        };

    public static DoubtKind FormulaWithoutValue { get; } =
        new("formula-without-value", Risk.Either, "File")
        {
            When = "A workbook holds formulas that were saved without their values.",
            Why = "Formulas are not evaluated, so those cells count as empty.",
            Remedy = new("Open the workbook in Excel and save it, which stores the values."),
        };

    public static DoubtKind RivalColumn { get; } =
        new("rival-column", Risk.Either, "File")
        {
            When = "Another column could be meant for the crack or the resistance, as G_total beside G_II.",
            Why = "The closest name is taken, and results rest on that choice.",
            Remedy = new(
                "Say which column is meant.",
                InScript: "Use WithColumn.",
                InTool: "Give an option such as --resistance COLUMN."
            ),
        };

    public static DoubtKind StrayValue { get; } =
        new("stray-value", Risk.Either, "File")
        {
            When =
                "A load, an opening or a crack length stands far from its neighbours, in a way that no cracking specimen "
                + "could.",
            Why =
                "It is left out, since it would become the peak or hide later rows. If it was real, the peak or the R-curve "
                + "is wrong.",
            Remedy = new("If it is a glitch, empty the cell."),
        };

    public static DoubtKind ClocksDiffer { get; } =
        new("clocks-differ", Risk.Either, "File")
        {
            Limit = 0.005,
            When =
                "Crack readings have a clock of their own, which drifts from the machine's by over {0:P1} of the test's "
                + "duration.",
            Why = "Cracks and loads are paired by their rows, so a crack may be given the load of another moment.",
            Remedy = new(
                "Put the crack readings in a file of their own.",
                InScript: "Then match them by time, with AddCrackReadingsTo."
            ),
        };

    public static DoubtKind LoadingRows { get; } =
        new("loading-rows", Risk.Cautious, "File")
        {
            When = "In the first three or more rows of a resistance table, G at least doubles while the crack stays where it is.",
            Why = "Those rows are loading and not resistance. They lower the resistance at the initial crack.",
            Remedy = new(
                "Leave out the rows before the crack grows.",
                InScript: "Give ToResistanceData a length as past, or a template the option --past."
            ),
        };

    public static DoubtKind EntitiesSkipped { get; } =
        new("entities-skipped", Risk.Either, "File")
        {
            When = "A drawing holds entities that are neither annotations nor of a kind that is read.",
            Why = "If they are edges or holes, the part lacks them.",
            Remedy = new("Convert them to lines, arcs or splines."),
        };

    public static DoubtKind LooseLines { get; } =
        new("loose-lines", Risk.Either, "File")
        {
            When = "Lines of a drawing belong to no closed loop.",
            Why =
                "They are skipped. A centre line does no harm, but a line that was meant as a crack or a slit is missing from "
                + "the part.",
            Remedy = new("", InScript: "A crack is given with WithCrack. To leave out centre lines, read only the part's layer."),
        };

    public static DoubtKind ColumnUnused { get; } =
        new("column-unused", Risk.Either, "File")
        {
            When = "A column of a specimen sheet holds numbers that could be sizes or loads, but names no dimension.",
            Why =
                "Its values are not used. A plain 'thickness' is one of these, since it means one arm to some labs and both "
                + "to others.",
            Remedy = new(
                "Check that the results do not depend on it.",
                InTool: "For a dimension, name it as its option does, such as width or arm height; or total thickness."
            ),
        };

    public static DoubtKind GroupsPooled { get; } =
        new("groups-pooled", Risk.Unsafe, "File")
        {
            Limit = 1.3,
            When =
                "A column that was not used divides the rows into groups. Its heading names a condition of the test, or the "
                + "groups' results differ by a factor of over {0}.",
            Why = "Results of different conditions are pooled into one curve, which is too favourable for the worse of them.",
            Remedy = new(
                "Read each group by itself, or leave the column out if it does not matter.",
                InScript: "Use SplitBy or WithoutColumn.",
                InTool: "Give --without-column."
            ),
        };

    public static DoubtKind ScaledView { get; } =
        new("scaled-view", Risk.Either, "File")
        {
            When = "A drawing's dimensions are written with a factor, so its lines are not drawn at full size.",
            Why = "The lines are read as they are drawn. Every length, and with it K, depends on the scale.",
            Remedy = new(
                "State what one drawing unit is.",
                InScript: "Give a unit with a scale, as in unit: \"0.5mm\".",
                InTool: "Give a unit with a scale, as in --unit 0.5mm."
            ),
        };

    public static DoubtKind UnlikelySize { get; } =
        new("unlikely-size", Risk.Either, "File")
        {
            Limit = 20000,
            When = "By the unit that a drawing states, its part is over {0:N0} mm across, or under 1 mm.",
            Why = "Programs write a unit whether or not one was chosen. Every length depends on it.",
            Remedy = new("State the unit.", InScript: "Give unit: \"mm\", or whichever it is.", InTool: "Give --unit."),
        };

    public static DoubtKind FrameAssumed { get; } =
        new("frame-assumed", Risk.Either, "File")
        {
            When =
                "The outermost loop of a drawing has the size of a sheet and no round hole, or the loops in it have holes of "
                + "their own.",
            Why = "It is taken for the sheet's frame. It could be a plate, with the other loops for its holes.",
            Remedy = new(
                "Look at the drawing as it was understood.",
                InScript: "To say which is the part, take it from Parts, where the frame comes last."
            ),
        };

    public static DoubtKind SteppedHole { get; } =
        new("stepped-hole", Risk.Unsafe, "File")
        {
            When = "A hole in a drawing has another inside it, as a counterbore or a countersink has.",
            Why =
                "Only the inner one is taken to go through. A plane part has one thickness, so the stress around such a hole "
                + "is too low.",
            Remedy = new("If the crack is near it, try the larger hole too."),
        };

    public static DoubtKind MaybeFrame { get; } =
        new("maybe-frame", Risk.Either, "File")
        {
            Limit = 0.6,
            When =
                "A rectangle has one loop in it, which spans over {0:P0} of its length or, in a rectangle of the size of a "
                + "sheet, a quarter of its width.",
            Why = "It is taken for a plate with a hole. It could be a frame around a part.",
            Remedy = new("Look at the drawing as it was understood, and export the part without its frame."),
        };
}
