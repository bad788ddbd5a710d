using MathNet.Numerics;
using MathNet.Numerics.LinearRegression;

namespace DDFracture;

/// <summary>
/// rate = C·[drive·(1 − R)^(γ − 1)]ⁿ, fitted to the points' logarithms. It is a baseline, to show what a law would cost.
/// Equality is by value.
/// </summary>
/// <param name="Axis">What the drive is.</param>
/// <param name="Coefficient">C, for a rate in mm and a drive in MPa·√mm or N/mm.</param>
/// <param name="Exponent">n.</param>
/// <param name="RatioExponent">γ; 1 for Paris.</param>
public sealed record RateLaw(RateAxis Axis, double Coefficient, double Exponent, double RatioExponent) : IResult
{
    // The R² of ln(drive) on ln(1 − R) from which a fit to both has no single solution.
    private const double Collinear = 1 - 1e-9;

    /// <summary>The doubts of the rates that it was fitted to.</summary>
    public IReadOnlyList<Doubt> Doubts { get; private init; } = DoubtList.None;

    /// <inheritdoc/>
    public Summary Summary
    {
        get
        {
            var axis = new Fact("axis", "Drive", Axis);
            var c = new Fact("coefficient", "C", Coefficient);
            var n = new Fact("exponent", "n", Exponent);
            var gamma = new Fact("ratio_exponent", "γ", RatioExponent);
            Sentence text = $"RateLaw {{ Axis = {axis}, Coefficient = {c}, Exponent = {n}, RatioExponent = {gamma} }}";
            return new(this, "Rate law", [text])
            {
                Legend = ["rate = C·[drive·(1 − R)^(γ − 1)]ⁿ, for a rate in mm and a drive in MPa·√mm or N/mm."],
            };
        }
    }

    /// <summary>Paris' law, through the points of all ratios alike.</summary>
    /// <exception cref="ArgumentException">All points have one drive.</exception>
    public static RateLaw Paris(RateData data)
    {
        var line = LineFit.Through([
            .. Guard.NotNull(data).Points.Select(point => (Math.Log(point.Drive), Math.Log(point.Rate))),
        ]);
        return double.IsFinite(line.Slope)
            ? new(data.Axis, Math.Exp(line.Intercept), line.Slope, 1) { Doubts = data.Doubts }
            : throw new ArgumentException("A law needs rates at two drives or more.", nameof(data));
    }

    /// <summary>Walker's law.</summary>
    /// <exception cref="ArgumentException">The data have only one ratio, or only one drive at each of two.</exception>
    public static RateLaw Walker(RateData data)
    {
        var points =
            Guard.NotNull(data).Ratios.Count > 1 && data.Points.Count > 2
                ? data.Points
                : throw new ArgumentException("Walker's law needs three rates or more, at two ratios or more.", nameof(data));
        double[][] logarithms = [.. points.Select(point => new[] { Math.Log(point.Drive), Math.Log(1 - point.Ratio) })];
        if (LineFit.Through(logarithms.Select(point => (point[1], point[0]))).RSquared is not < Collinear)
        {
            throw new ArgumentException(
                "Walker's law cannot tell the drive's effect from the ratio's in these rates. Give a ratio rates at two drives.",
                nameof(data)
            );
        }

        var fit = Fit.MultiDim(
            logarithms,
            points.Column(point => Math.Log(point.Rate)),
            intercept: true,
            DirectRegressionMethod.QR
        );
        return new(data.Axis, Math.Exp(fit[0]), fit[1], 1 + fit[2] / fit[1]) { Doubts = data.Doubts };
    }

    /// <summary>The law's rate at a drive and a ratio.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The drive is not positive, or the ratio is not below 1.</exception>
    public double Rate(double range, double ratio = 0) =>
        Coefficient * Math.Pow(Guard.Positive(range) * Math.Pow(1 - Cycling.CheckedRatio(ratio), RatioExponent - 1), Exponent);

    /// <summary>The law as data for a life, at the ratios of other data and over their whole range of drives.</summary>
    public RateData Over(RateData data)
    {
        double[] ends =
        [
            Math.Exp(Guard.NotNull(data).Levels.Min(level => level.Range.Min)),
            Math.Exp(data.Levels.Max(level => level.Range.Max)),
        ];
        var rates = Axis.IsPerSecond()
            ? RateData.FromSpeeds(ends, ends.Select(drive => Rate(drive)), Axis)
            : RateData.Merge(
                data.Ratios.Select(ratio => RateData.FromPoints(ends, ends.Select(drive => Rate(drive, ratio)), ratio, Axis))
            );
        return rates.WithFacts(_ => data.SharedFacts).WithDoubts(DoubtList.Of(this, data));
    }

    /// <summary>The axis and the three constants, with any warnings.</summary>
    public override string ToString() => Summary.ToString();
}
