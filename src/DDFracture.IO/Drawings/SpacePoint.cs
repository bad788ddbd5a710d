namespace DDFracture.IO;

/// <summary>A point or a vector in the space of a drawing.</summary>
internal readonly record struct SpacePoint(double X, double Y, double Z)
{
    public static SpacePoint AlongX { get; } = new(1, 0, 0);

    public static SpacePoint AlongY { get; } = new(0, 1, 0);

    public static SpacePoint AlongZ { get; } = new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public SpacePoint Unit => 1 / Length * this;

    public static SpacePoint operator +(SpacePoint one, SpacePoint other) =>
        new(one.X + other.X, one.Y + other.Y, one.Z + other.Z);

    public static SpacePoint operator -(SpacePoint one, SpacePoint other) =>
        new(one.X - other.X, one.Y - other.Y, one.Z - other.Z);

    public static SpacePoint operator *(double factor, SpacePoint vector) =>
        new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    public double Dot(SpacePoint other) => X * other.X + Y * other.Y + Z * other.Z;

    public SpacePoint Cross(SpacePoint other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}

/// <summary>A smooth piece of a drawn curve, from a share of 0 to one of 1.</summary>
internal sealed record Stroke(Func<double, SpacePoint> At)
{
    public SpacePoint[] Samples => [At(0), At(0.5), At(1)];

    public static Stroke Line(SpacePoint from, SpacePoint to) => new(share => share == 1 ? to : from + share * (to - from));

    /// <summary>A curve of a parameter, in one stroke between each two of some values.</summary>
    public static IEnumerable<Stroke> Between(IReadOnlyList<double> breaks, Func<double, SpacePoint> curve) =>
        breaks.Zip(breaks.Skip(1), (from, to) => new Stroke(share => curve(double.Lerp(from, to, share))));

    public Stroke Mapped(Func<SpacePoint, SpacePoint> map) => new(share => map(At(share)));
}
