using System.Text.RegularExpressions;

namespace DDFracture.IO;

/// <summary>The columns that give one specimen's crack.</summary>
/// <param name="Parts">Those whose mean is used.</param>
/// <param name="Share">The share of it that is the crack of one tip: a half for 2a.</param>
/// <param name="Tips">Those of single tips or faces, against which it is checked.</param>
internal sealed partial record CrackColumns(ColumnRole[] Parts, double Share, ColumnRole[] Tips)
{
    private static readonly string[] TipWords =
        "tip front back rear left right top bottom upper lower near far lhs rhs vorne hinten links rechts".Split(' ');
    private static readonly string[] MeanWords = "mean avg ave average averaged mittel mittelwert half".Split(' ');
    private static readonly string[] MethodWords = "compliance optical visual potential drop dcpd acpd pd".Split(' ');
    private static readonly string[] TotalWords = "2a total overall gesamt".Split(' ');
    private static readonly string[] PlainWords = "a crack cracks length size riss risslange of side face surface".Split(' ');

    /// <summary>Whether the headings or the user leave no doubt about the share.</summary>
    public bool IsSettled { get; private init; } = true;

    private enum Place
    {
        Plain,
        Mean,
        Total,
        Tip,
    }

    /// <summary>One for each specimen that stands in the table.</summary>
    public static List<CrackColumns> Of(Conversion table, Specimen specimen)
    {
        var choices = table.Choices;
        if (choices.Chosen.TryGetValue(Quantity.TotalCrack, out var total))
        {
            return [new([total], Share: 0.5, Tips: [])];
        }

        var headings = choices.Chosen.ContainsKey(Quantity.Crack) ? [] : Headings(table, specimen);
        if (
            headings.Exists(heading => heading.Place is Place.Tip or Place.Total)
            || (headings.Count > 0 && !choices.Has(Quantity.Crack))
        )
        {
            return [.. headings.GroupBy(heading => heading.Specimen).Select(own => OfOne(table, specimen, [.. own]))];
        }

        CrackColumns Plain(ColumnRole role) =>
            new([role], Share: 1, Tips: [])
            {
                IsSettled = choices.Chosen.ContainsKey(Quantity.Crack) || role.Column.Name.HasWord(["half"]),
            };

        return [.. SideBySide.ColumnsOf(table, Quantity.Crack).Select(Plain)];
    }

    /// <summary>The crack in each row of the table; NaN where a part lacks a reading.</summary>
    public double[] Read(Conversion table)
    {
        var cracks = Mean(table, Parts).Column(crack => Share * crack);
        if (Tips.Length > 1)
        {
            Check(table, cracks);
        }

        return cracks;
    }

    private static double[] Mean(Conversion table, ColumnRole[] roles)
    {
        var columns = table.Columns(roles);
        foreach (var (role, values) in roles.Zip(columns))
        {
            table.Require(role, values, Enumerable.Range(0, values.Length), value => !(value <= 0), "positive");
        }

        return columns is [var only]
            ? only
            : [.. Enumerable.Range(0, table.RowCount).Select(row => columns.Average(column => column[row]))];
    }

    private static CrackColumns OfOne(Conversion table, Specimen specimen, List<Heading> headings)
    {
        var garbled = headings.Select(heading => heading.Role.Column.Name.Text).Where(LostLetters.IsGarbled);
        if (garbled.GroupBy(text => text).FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            throw GarbledLines.Refusal(table.Content.Path, twins.Key);
        }

        ColumnRole[] tips = [.. headings.Where(heading => heading.Place == Place.Tip).Select(heading => heading.Role)];
        var best = headings.MinBy(heading => (heading.Place, -heading.Role.Column.Values.Count(double.IsFinite)))!;
        if (best.Place == Place.Tip)
        {
            var labels = string.Join(" and ", tips.Select(tip => tip.Column.Label));
            table.Note($"The crack is the mean of {labels}, as readings of one specimen.");
            return new(tips, Share: 1, tips);
        }

        var isSure = best.Place != Place.Total || tips.Length > 1 || (best.SaysTwice && specimen.Traits.CrackFronts == 2);
        if (best.Place == Place.Total && isSure)
        {
            table.Note($"{best.Role.Column.Label} was taken for the length from tip to tip, and halved.");
        }

        // The two faces may each give 2a.
        var alike = headings.Where(heading => heading.Place == best.Place && (best.Place == Place.Total || heading == best));
        return new([.. alike.Select(heading => heading.Role)], best.Place == Place.Total ? 0.5 : 1, tips) { IsSettled = isSure };
    }

    /// <summary>The columns of lengths whose headings speak of a crack, or only of where one was read.</summary>
    private static List<Heading> Headings(Conversion table, Specimen specimen)
    {
        var crack = QuantityInfo.Of(Quantity.Crack);
        var lengths = table.Content.Columns.Where(column =>
            column.HasNumbers
            && (UnitSet.Length.Factor(column.Name.Unit) is not null || !UnitSet.IsAnyUnit(column.Name.Unit))
            && table.Choices.Chosen.Values.All(role => role.Column != column)
        );
        var headings = lengths.Select(column => Heading.Of(ColumnUnits.RoleOf(table.Content, column, crack), specimen)).ToList();

        // Other words name a specimen if they stand with several tips, or beside the word for one. Else they name another
        // quantity.
        bool IsCrack(Heading heading) =>
            heading.Specimen == ""
                ? heading.IsNamed
                    && (heading.Role.Unit != "" || heading.Role.Column.Name.Mentions(crack) || heading.Place != Place.Mean)
                : heading.SaysTwice
                    || (heading.Place == Place.Total && Specimens.IsNamedAsOne(heading.Role.Column))
                    || (
                        headings.Count(other => other.Specimen == heading.Specimen && other.Place == Place.Tip) > 1
                        && !NamesAnotherQuantity(heading.Role.Column)
                    );
        var found = headings.FindAll(IsCrack);

        // A plain "Length" is the specimen's own if any heading says more.
        return found.Count > 1
            ? found.FindAll(heading =>
                heading.Place != Place.Plain || heading.Role.Column.Name.Mentions(crack) || heading.Specimen != ""
            )
            : found;
    }

    private static bool NamesAnotherQuantity(Column column) =>
        QuantityInfo.All.Any(info => info.Quantity != Quantity.Crack && column.Name.HasWord(info.Words));

    private void Check(Conversion table, double[] cracks)
    {
        var limit = RateDoubt.TipsDisagree.Limit;
        var tips = table.Columns(Tips);
        var mean = Mean(table, Tips);
        bool IsOff(int row) =>
            Math.Abs(mean[row] / cracks[row] - 1) > limit / 3 || tips.Any(tip => Math.Abs(tip[row] / mean[row] - 1) > limit);

        foreach (var row in Enumerable.Range(0, cracks.Length).Where(IsOff).Take(1))
        {
            var readings = string.Join(" and ", tips.Select(tip => Invariant($"{tip[row]:G4}")));
            var finding =
                Invariant($"On line {table.Content.Lines[row]} the tips or faces read {readings} mm, and ")
                + Invariant($"{cracks[row]:G4} mm was used. K may be off.");
            table.Warn(RateDoubt.TipsDisagree.Raise(finding));
        }
    }

    // "Tip 2" and "side B" name a place, and not a specimen.
    [GeneratedRegex(@"(?<!\p{L})(tip|side|face|surface|seite)[ _#-]*[a-d1-4](?![\p{L}0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex NumberedTip();

    [GeneratedRegex(@"(?<![0-9])2[ *·]?a(?!\p{L})|tip[ _-]to[ _-]tip", RegexOptions.IgnoreCase)]
    private static partial Regex Twice();

    [GeneratedRegex(@"2a|\p{Lu}?[\p{Ll}\uFFFD]+|\p{Lu}+(?!\p{Ll})|[0-9]+")]
    private static partial Regex Words();

    /// <param name="Role">The column.</param>
    /// <param name="Place">What of the crack it holds.</param>
    /// <param name="Specimen">Its words that say nothing about a crack.</param>
    /// <param name="IsNamed">Whether it has any words.</param>
    /// <param name="SaysTwice">Whether it says 2a.</param>
    private sealed record Heading(ColumnRole Role, Place Place, string Specimen, bool IsNamed, bool SaysTwice)
    {
        public static Heading Of(ColumnRole role, Specimen specimen)
        {
            var text = NumberedTip().Replace(Twice().Replace(role.Column.Name.Stem, " 2a "), " tip ");
            string[] words = [.. Words().Matches(text).Select(word => ColumnName.Fold(word.Value))];
            var saysTwice = words.Contains("2a");

            // On a specimen with one tip, a total length is the notch and the crack together.
            var isTotal = saysTwice || (words.Intersect(TotalWords).Any() && specimen.Traits.CrackFronts == 2);
            var place = Place.Plain;
            place = words.Intersect(MeanWords).Any() ? Place.Mean : place;
            place = isTotal ? Place.Total : place;
            place = words.Intersect(TipWords).Any() && !saysTwice ? Place.Tip : place;

            var rest = words
                .Except([.. TipWords, .. MeanWords, .. TotalWords, .. PlainWords, .. MethodWords])
                .Where(word => char.IsDigit(word[0]) || !ColumnName.IsFiller(word));
            return new(role, place, string.Join(' ', rest), words.Length > 0, saysTwice);
        }
    }
}
