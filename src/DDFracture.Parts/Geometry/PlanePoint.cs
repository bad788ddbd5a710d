namespace DDFracture.Parts;

/// <summary>
/// A point or a vector in the plane of a part. In C# a pair such as (10, 4) converts to one. Equality is by value.
/// </summary>
/// <param name="X">In mm, for a point.</param>
/// <param name="Y">In mm, for a point.</param>
public readonly record struct PlanePoint(double X, double Y)
{
    internal double Length => Math.Sqrt(Dot(this));

    internal PlanePoint Unit => 1 / Length * this;

    /// <summary>The vector turned a quarter turn to the left.</summary>
    internal PlanePoint Left => new(-Y, X);

    internal double Angle => Math.Atan2(Y, X);

    /// <summary>The point with a pair's coordinates.</summary>
    public static implicit operator PlanePoint((double X, double Y) pair) => new(pair.X, pair.Y);

    /// <summary>The sum.</summary>
    public static PlanePoint operator +(PlanePoint left, PlanePoint right) => new(left.X + right.X, left.Y + right.Y);

    /// <summary>The difference.</summary>
    public static PlanePoint operator -(PlanePoint left, PlanePoint right) => new(left.X - right.X, left.Y - right.Y);

    /// <summary>The multiple.</summary>
    public static PlanePoint operator *(double factor, PlanePoint vector) => new(factor * vector.X, factor * vector.Y);

    /// <summary>The distance to another point.</summary>
    public double DistanceTo(PlanePoint other) => (other - this).Length;

    /// <summary>The two coordinates.</summary>
    public override string ToString() => Invariant($"({X + 0:G6}, {Y + 0:G6})");

    /// <summary>The point in a summary, with a fact for each coordinate.</summary>
    internal Sentence Stated(string key, string name) =>
        new(ToString(), new Fact($"{key}_x_mm", $"{name}, x", X, "mm"), new Fact($"{key}_y_mm", $"{name}, y", Y, "mm"));

    internal static PlanePoint Polar(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    internal static PlanePoint Lerp(PlanePoint from, PlanePoint to, double share) => from + share * (to - from);

    internal double Dot(PlanePoint other) => X * other.X + Y * other.Y;

    internal double Cross(PlanePoint other) => X * other.Y - Y * other.X;

    /// <summary>The angle, to the left, from this direction to another; within half a turn.</summary>
    internal double TurnTo(PlanePoint other) => Math.Atan2(Cross(other), Dot(other));

    internal PlanePoint Turned(double angle) => Math.Cos(angle) * this + Math.Sin(angle) * Left;

    internal PlanePoint Checked(string name) => new(Guard.Finite(X, name), Guard.Finite(Y, name));
}
