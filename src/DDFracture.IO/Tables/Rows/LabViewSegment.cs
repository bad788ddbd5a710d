namespace DDFracture.IO;

/// <summary>One segment of a LabVIEW measurement file: channels that each have a clock of their own.</summary>
internal sealed class LabViewSegment
{
    // Times in s that agree to this many decimals are the same.
    private const int TimeDigits = 7;

    private readonly string path;
    private readonly NumberFormat format;
    private readonly Channel[] channels;
    private readonly double? firstStamp;
    private readonly double? stamp;
    private readonly List<int> lines = [];
    private double end;

    /// <param name="path">The file's name.</param>
    /// <param name="header">The lines above the segment, by their first cell.</param>
    /// <param name="headings">Its row of names, with X_Value for each column of times.</param>
    /// <param name="before">The segment before it, if any.</param>
    public LabViewSegment(string path, Dictionary<string, string[]> header, string[] headings, LabViewSegment? before)
    {
        (this.path, end) = (path, before?.end ?? double.NegativeInfinity);
        string Stated(string key, int column = 1) => header.GetValueOrDefault(key)?.ElementAtOrDefault(column) ?? "";
        double Number(string key, int column) => format!.Read(Stated(key, column), out var value) == CellKind.Number ? value : 0;

        format = new(Stated("Decimal_Separator") == "," ? ',' : '.', IsStated: true);
        stamp = ClockText.Seconds($"{Stated("Date").Replace('/', '-')} {Stated("Time")}");
        firstStamp = before is null ? stamp : before.firstStamp;
        var width = Array.FindLastIndex(headings, name => name is not ("" or "Comment")) + 1;
        channels =
        [
            .. from column in Enumerable.Range(1, Math.Max(0, width - 1))
            where headings[column] != "X_Value"
            let clock = Array.LastIndexOf(headings, "X_Value", column)
            select new Channel(column, clock, Number("X0", column), Number("Delta_X", column)),
        ];

        // A name that holds a unit overrules the label, which a driver often leaves at volts.
        string Named(int column) =>
            headings[column] == "X_Value" ? ""
            : ColumnName.Parse(headings[column]).Unit == "" && Stated("Y_Unit_Label", column) is not "" and var unit
                ? $"{headings[column]} ({unit})"
            : headings[column];
        var first = Stated("X_Dimension") is "" or "Time" ? "X_Value (s)" : Stated("X_Dimension");
        Names = [first, .. Enumerable.Range(1, Math.Max(0, width - 1)).Select(Named)];
    }

    /// <summary>Each column keeps its place. Those of further clocks have no name, and stay empty.</summary>
    public string[] Names { get; }

    /// <summary>Takes a row's samples. A channel without a column of times counts them from its start and its step.</summary>
    public void Add(RowSource row)
    {
        double Number(int column) =>
            column >= row.Count ? double.NaN
            : format.Read(row.Cell(column), out var value) != CellKind.Text ? value
            : throw new TableException(path, row.Line, $"'{row.Cell(column).ToString()}' stands where a number belongs.");

        if (Array.TrueForAll(channels, channel => double.IsNaN(Number(channel.Column))))
        {
            return;
        }

        foreach (var channel in channels.Where(channel => channel.Column < row.Count && !row.Cell(channel.Column).IsEmpty))
        {
            var written = Number(channel.Clock);
            var time = double.IsNaN(written) ? channel.Start + lines.Count * channel.Step : written;
            channel.Times.Add(Math.Round(time, TimeDigits));
            channel.Values.Add(Number(channel.Column));
            channel.Rows.Add(lines.Count);
        }

        lines.Add(row.Line);
    }

    /// <summary>
    /// The rows, with the samples of one moment side by side, and the time carrying on from the segment before.
    /// </summary>
    public IEnumerable<(int Line, double[] Numbers)> OnOneClock()
    {
        if (lines.Count == 0)
        {
            yield break;
        }

        var start = channels.SelectMany(channel => channel.Times.Take(1)).Min();
        var byStamps = stamp - firstStamp ?? 0;
        var shift =
            start > end ? 0
            : start + byStamps > end ? byStamps
            : end + channels[0].Step - start;
        var longest = channels.MaxBy(channel => channel.Times.Count)!;
        var areAlike = channels.All(channel => channel.Times.SequenceEqual(channel.Rows.Select(longest.TimeOfRow)));
        foreach (var (row, time, values) in areAlike ? ByRow(longest) : ByTime())
        {
            var numbers = new double[Names.Length];
            Array.Fill(numbers, double.NaN);
            numbers[0] = end = time + shift;
            for (var i = 0; i < channels.Length; i++)
            {
                numbers[channels[i].Column] = values[i];
            }

            yield return (lines[row], numbers);
        }
    }

    private IEnumerable<(int Row, double Time, double[] Values)> ByRow(Channel longest) =>
        longest.Rows.Zip(longest.Times, (row, time) => (row, time, channels.Column(channel => channel.ValueOfRow(row))));

    /// <summary>
    /// A channel is interpolated to the moments of one that is no faster. A slower one, such as a crack, is not.
    /// </summary>
    private IEnumerable<(int Row, double Time, double[] Values)> ByTime()
    {
        if (channels.Any(channel => !channel.Times.SequenceEqual(channel.Times.Order().Distinct())))
        {
            throw new TableException(path, lines[0], "the channels from here on have different clocks, and one does not rise.");
        }

        var samples = channels.SelectMany(channel => channel.Times.Zip(channel.Rows, (time, row) => (time, row, channel)));
        return from sample in samples
               group sample by sample.time into moment
               orderby moment.Key
               let fewest = moment.Min(sample => sample.channel.Times.Count)
               let values = channels.Column(channel => channel.At(moment.Key, interpolates: channel.Times.Count >= fewest))
               select (moment.First().row, moment.Key, values);
    }

    /// <param name="Column">That of its values.</param>
    /// <param name="Clock">That of its times, which may be empty.</param>
    /// <param name="Start">Its first time.</param>
    /// <param name="Step">The time between its samples.</param>
    private sealed record Channel(int Column, int Clock, double Start, double Step)
    {
        public List<double> Times { get; } = [];

        public List<double> Values { get; } = [];

        /// <summary>The row of each sample in its segment.</summary>
        public List<int> Rows { get; } = [];

        public double TimeOfRow(int row) => OfRow(Times, row);

        public double ValueOfRow(int row) => OfRow(Values, row);

        public double At(double time, bool interpolates)
        {
            var place = Times.BinarySearch(time);
            return place >= 0 ? Values[place]
                : interpolates && ~place is > 0 and var next && next < Times.Count
                    ? Polyline.Between(Times[next - 1], Values[next - 1], Times[next], Values[next], time)
                : double.NaN;
        }

        private double OfRow(List<double> numbers, int row) =>
            row < Rows.Count && Rows[row] == row ? numbers[row]
            : Rows.BinarySearch(row) is >= 0 and var place ? numbers[place]
            : double.NaN;
    }
}
