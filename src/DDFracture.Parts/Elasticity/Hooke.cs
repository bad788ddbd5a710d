namespace DDFracture.Parts;

/// <summary>∇u: how the displacement changes along x and along y.</summary>
internal readonly record struct Gradient(PlanePoint AlongX, PlanePoint AlongY)
{
    /// <summary>The same gradient in axes whose x is a given unit vector.</summary>
    public Gradient In(PlanePoint axis)
    {
        var (ahead, across) = (axis.X * AlongX + axis.Y * AlongY, axis.X * AlongY - axis.Y * AlongX);
        return new((axis.Dot(ahead), axis.Cross(ahead)), (axis.Dot(across), axis.Cross(across)));
    }
}

internal readonly record struct Stress(double Xx, double Yy, double Xy)
{
    /// <summary>The greater principal stress.</summary>
    public double Principal => 0.5 * (Xx + Yy) + double.Hypot(0.5 * (Xx - Yy), Xy);

    public PlanePoint Traction(PlanePoint normal) => (Xx * normal.X + Xy * normal.Y, Xy * normal.X + Yy * normal.Y);

    /// <summary>σ : ε.</summary>
    public double Work(Gradient gradient) => Traction((1, 0)).Dot(gradient.AlongX) + Traction((0, 1)).Dot(gradient.AlongY);
}

/// <summary>The symmetric D in σ = D·ε, by Voigt's indices.</summary>
internal readonly record struct Hooke(double D11, double D12, double D16, double D22, double D26, double D66)
{
    /// <summary>The gradient, without a turn, under one pressure from all sides.</summary>
    public Gradient UnderPressure(double pressure)
    {
        var stiffness = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.DenseOfRowArrays(
            [D11, D12, D16],
            [D12, D22, D26],
            [D16, D26, D66]
        );
        var strain = stiffness.Solve(MathNet.Numerics.LinearAlgebra.Vector<double>.Build.Dense([-pressure, -pressure, 0]));
        return new((strain[0], strain[2] / 2), (strain[2] / 2, strain[1]));
    }

    public Stress Of(Gradient gradient)
    {
        var (xx, yy, shear) = (gradient.AlongX.X, gradient.AlongY.Y, gradient.AlongX.Y + gradient.AlongY.X);
        return new(D11 * xx + D12 * yy + D16 * shear, D12 * xx + D22 * yy + D26 * shear, D16 * xx + D26 * yy + D66 * shear);
    }
}
