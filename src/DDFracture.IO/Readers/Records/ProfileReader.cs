using System.Text.RegularExpressions;
using static DDFracture.IO.Conversion;

namespace DDFracture.IO;

/// <summary>Turns a table of stress against depth into a profile.</summary>
internal static partial class ProfileReader
{
    public static StressProfile Read(Conversion table)
    {
        ColumnRole[] roles = [table.Choices.Single(Quantity.Depth), table.Choices.Single(Quantity.Stress)];
        var columns = table.Columns(roles);
        var rows = table.CompleteRows(roles, columns);
        table.Require(roles[0], columns[0], rows, depth => depth >= 0, "zero or positive");

        RequireNoRival(table, roles[1]);

        // Under such a heading, either sign may stand for compression.
        var heading = roles[1].Column.Name.Text;
        if (SaysCompression().IsMatch(heading) && !table.Choices.Chosen.ContainsKey(Quantity.Stress))
        {
            throw table.Fault(
                rows[0],
                $"'{heading}' leaves open which sign is tension. Give the unit as MPa if tension is positive, and as -MPa if "
                    + $"compression is: {roles[1].Info.Remedy}."
            );
        }

        // Depths that turn back are a second profile, which would be shuffled into the first.
        var depths = At(rows, columns[0]);
        var way = Math.Sign(depths[^1] - depths[0]);
        var turn = Enumerable.Range(1, depths.Length - 1).FirstOrDefault(row => way * (depths[row] - depths[row - 1]) < 0);
        if (turn > 0 || way == 0)
        {
            throw table.Fault(
                rows[turn],
                "the depths have to run one way. If the file holds several profiles, give each its own, or use SplitBy."
            );
        }

        table.NameUnused();
        return new(depths, At(rows, columns[1]), table.Doubts);
    }

    /// <summary>
    /// A profile may be measured in several directions, or be corrected, and only one of those opens the crack.
    /// </summary>
    private static void RequireNoRival(Conversion table, ColumnRole stress)
    {
        var rival = table.Unused.FirstOrDefault(column =>
            column.HasNumbers && column.Name.Mentions(stress.Info) && !SaysUncertainty().IsMatch(column.Name.Text)
        );
        if (rival is not null && !table.Choices.Chosen.ContainsKey(Quantity.Stress))
        {
            throw table.Fault(
                $"{stress.Column.Label} and {rival.Label} could each be the stress across the crack. "
                    + $"Choose one with {stress.Info.Remedy}."
            );
        }
    }

    [GeneratedRegex(@"err|uncert|std|\bsd\b|dev|±|\+/-|fehler|abw", RegexOptions.IgnoreCase)]
    private static partial Regex SaysUncertainty();

    [GeneratedRegex("compress|druck", RegexOptions.IgnoreCase)]
    private static partial Regex SaysCompression();
}
