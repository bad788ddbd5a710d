namespace DDFracture;

/// <summary>
/// ln(rate) against ln(drive): straight between its nodes, never falling, and level beyond its ends. Two nodes at one drive
/// make a step.
/// </summary>
internal sealed record RateCurve(double[] Drives, double[] Rates)
{
    /// <summary>Below a step, and then above it.</summary>
    public static IReadOnlyList<bool> BothSides { get; } = [false, true];

    public double First => Drives[0];

    public double Last => Drives[^1];

    public ValueRange Range => new(First, Last);

    public static RateCurve Through(IEnumerable<(double Drive, double Rate)> nodes)
    {
        var list = nodes.ToList();
        var (drives, rates) = (list.Column(node => node.Drive), list.Column(node => node.Rate));
        for (var i = 1; i < drives.Length; i++)
        {
            // Round-off must not make it fall.
            (drives[i], rates[i]) = (Math.Max(drives[i], drives[i - 1]), Math.Max(rates[i], rates[i - 1]));
        }

        return new(drives, rates);
    }

    public IEnumerable<(double Drive, double Rate)> Nodes => Drives.Zip(Rates);

    /// <summary>The curve with its end rates held out to any of these drives that lie beyond it.</summary>
    public RateCurve Reaching(IReadOnlyList<double> drives) =>
        Through([
            .. drives.Where(drive => drive < First).Order().Select(drive => (drive, Rates[0])),
            .. Nodes,
            .. drives.Where(drive => drive > Last).Order().Select(drive => (drive, Rates[^1])),
        ]);

    /// <summary>The curve moved by some ln(drive) and ln(rate).</summary>
    public RateCurve Shifted(double drive, double rate) =>
        new(Drives.Column(own => own + drive), Rates.Column(own => own + rate));

    /// <summary>The slower of two curves at each drive. Neither counts above its own last drive.</summary>
    public static RateCurve Slower(RateCurve one, RateCurve other)
    {
        var (shorter, longer) = one.Last <= other.Last ? (one, other) : (other, one);
        var nodes = new List<(double Drive, double Rate)>();
        (double Drive, double Lead)? last = null;
        foreach (var drive in one.Drives.Concat(other.Drives).Where(drive => drive <= shorter.Last).Distinct().Order())
        {
            var (oneBelow, otherBelow) = (one.At(drive, fromAbove: false), other.At(drive, fromAbove: false));
            var (oneAbove, otherAbove) = (one.At(drive), other.At(drive));
            var lead = oneBelow - otherBelow;
            if (last is var (lastDrive, lastLead) && lead * lastLead < 0)
            {
                var crossing = double.Lerp(lastDrive, drive, lastLead / (lastLead - lead));
                nodes.Add((crossing, one.At(crossing)));
            }

            nodes.Add((drive, Math.Min(oneBelow, otherBelow)));
            if (Math.Min(oneAbove, otherAbove) > nodes[^1].Rate)
            {
                nodes.Add((drive, Math.Min(oneAbove, otherAbove)));
            }

            last = (drive, oneAbove - otherAbove);
        }

        return Through([.. nodes, .. longer.Above(shorter.Last)]);
    }

    /// <summary>The fastest of some curves over the same drives, at each of their nodes.</summary>
    public static RateCurve Fastest(IReadOnlyList<RateCurve> curves) =>
        curves is [var only]
            ? only
            : Through(
                from drive in curves.SelectMany(curve => curve.Drives).Distinct().Order()
                from fromAbove in BothSides
                select (drive, curves.Max(curve => curve.At(drive, fromAbove)))
            );

    /// <summary>The curve, with a bound below its own drives and one above them.</summary>
    public RateCurve Within(RateCurve below, RateCurve above) =>
        Through([.. below.UpTo(First, Rates[0]), .. Nodes, .. above.Above(Last)]);

    /// <summary>The rate just above a drive, or just below it.</summary>
    public double At(double drive, bool fromAbove = true) => Polyline.Beside(Drives, Rates, drive, fromAbove);

    /// <summary>The greatest drive that has a rate, or the least.</summary>
    public double DriveAt(double rate, bool greatest) => Polyline.Beside(Rates, Drives, rate, greatest);

    /// <summary>The mean of rate^power while the drive's logarithm runs evenly from one value to another.</summary>
    public double Mean(double from, double to, double power)
    {
        (from, to) = (Math.Min(from, to), Math.Max(from, to));
        if (to - from < 1e-13)
        {
            return Math.Exp(power * At(from));
        }

        var (drive, rate, sum) = (from, At(from), 0.0);
        for (var next = Bisect.FirstAbove(Drives, from); drive < to; next++)
        {
            var (nextDrive, nextRate) =
                next < Drives.Length && Drives[next] < to ? (Drives[next], Rates[next]) : (to, At(to, fromAbove: false));
            sum += (nextDrive - drive) * MeanExponential(power * rate, power * nextRate);
            (drive, rate) = (nextDrive, nextRate);
        }

        return sum / (to - from);
    }

    /// <summary>The mean of e^y while y runs evenly between two values.</summary>
    public static double MeanExponential(double from, double to) =>
        Math.Abs(to - from) < 1e-6 ? Math.Exp(0.5 * (from + to)) : (Math.Exp(to) - Math.Exp(from)) / (to - from);

    /// <summary>The nodes up to a drive, with no rate above a greatest one.</summary>
    private List<(double Drive, double Rate)> UpTo(double drive, double greatest)
    {
        if (Rates[0] >= greatest)
        {
            return First < drive ? [(First, greatest)] : [];
        }

        // It holds until it reaches that rate, or ends.
        var end = Math.Min(drive, DriveAt(greatest, greatest: false));
        return [.. Nodes.TakeWhile(node => node.Drive < end), (end, At(end, fromAbove: false)), (end, greatest)];
    }

    /// <summary>The nodes from a drive on; none if the curve ends there.</summary>
    private IEnumerable<(double Drive, double Rate)> Above(double drive) =>
        Last > drive ? Nodes.Where(node => node.Drive > drive).Prepend((drive, At(drive))) : [];
}
