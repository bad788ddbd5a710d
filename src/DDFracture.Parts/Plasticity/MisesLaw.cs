namespace DDFracture.Parts;

/// <summary>What a material does at one strain.</summary>
/// <param name="Stress">In the plane.</param>
/// <param name="Tangent">Its change with the strain.</param>
/// <param name="Energy">W = ∫ σ : dε.</param>
/// <param name="PlasticStrain">The equivalent plastic strain.</param>
internal readonly record struct Response(Stress Stress, Hooke Tangent, double Energy, double PlasticStrain);

/// <summary>
/// Von Mises deformation plasticity, straight from a curve's points. With the strain's deviator e and ε = √(⅔ e : e), the
/// stress's deviator is ⅔ σ(ε)·e / ε, where ε = σ / 3G + the plastic strain at σ. The volume is elastic.
/// </summary>
internal sealed class MisesLaw
{
    // Poisson's ratio of 0.5 has no bulk modulus. This one is as good as incompressible.
    private const double MostBulkOverShear = 500;

    private readonly double shear;
    private readonly double bulk;
    private readonly bool isPlaneStrain;

    // The corners of σ(ε) from the origin on, the slope after each, and the energy up to each.
    private readonly double[] strains;
    private readonly double[] stresses;
    private readonly double[] slopes;
    private readonly double[] energies;

    public MisesLaw(Elasticity elasticity, Hardening hardening)
    {
        shear = elasticity.ShearModulus;
        var modulus = elasticity.Modulus;
        bulk = modulus * shear / Math.Max(3 * (3 * shear - modulus), modulus / MostBulkOverShear);
        isPlaneStrain = elasticity.IsPlaneStrain;

        stresses = [0, .. hardening.Stresses];
        strains = [0, .. hardening.Stresses.Zip(hardening.Strains, (stress, plastic) => stress / (3 * shear) + plastic)];
        slopes = new double[strains.Length];
        energies = new double[strains.Length];
        for (var i = 0; i + 1 < strains.Length; i++)
        {
            slopes[i] = (stresses[i + 1] - stresses[i]) / (strains[i + 1] - strains[i]);
            energies[i + 1] = energies[i] + 0.5 * (stresses[i] + stresses[i + 1]) * (strains[i + 1] - strains[i]);
        }

        slopes[^1] = 1 / (1 / hardening.LastSlope + 1 / (3 * shear));
    }

    public Response At(Gradient gradient)
    {
        var (xx, yy, xy) = (gradient.AlongX.X, gradient.AlongY.Y, 0.5 * (gradient.AlongX.Y + gradient.AlongY.X));
        var state = isPlaneStrain ? StateAt(xx, yy, xy, zz: 0) : WithFreeFaces(xx, yy, xy);
        var (secant, drop, pressure) = (state.Secant, state.Drop, bulk * state.Volume);

        // D = K·1⊗1 + secant·(the deviator) + drop·e⊗e.
        var (same, other) = (bulk + 2 * secant / 3, bulk - secant / 3);
        var tangent = new Hooke(
            same + drop * state.Xx * state.Xx,
            other + drop * state.Xx * state.Yy,
            drop * state.Xx * xy,
            same + drop * state.Yy * state.Yy,
            drop * state.Yy * xy,
            secant / 2 + drop * xy * xy
        );
        return new(
            new(pressure + secant * state.Xx, pressure + secant * state.Yy, secant * xy),
            isPlaneStrain ? tangent : Condensed(tangent, state, xy),
            0.5 * pressure * state.Volume + state.Energy,
            state.PlasticStrain
        );
    }

    private Hooke Condensed(Hooke d, Strained state, double xy)
    {
        var other = bulk - state.Secant / 3;
        var (x, y, s) = (
            other + state.Drop * state.Xx * state.Zz,
            other + state.Drop * state.Yy * state.Zz,
            state.Drop * xy * state.Zz
        );
        var z = Through(state);
        return new(
            d.D11 - x * x / z,
            d.D12 - x * y / z,
            d.D16 - x * s / z,
            d.D22 - y * y / z,
            d.D26 - y * s / z,
            d.D66 - s * s / z
        );
    }

    /// <summary>dσ_zz / dε_zz.</summary>
    private double Through(Strained state) => bulk + 2 * state.Secant / 3 + state.Drop * state.Zz * state.Zz;

    /// <summary>
    /// Newton's method for the ε_zz without stress, which lies between the elastic one and that of no change in volume.
    /// </summary>
    private Strained WithFreeFaces(double xx, double yy, double xy)
    {
        const double Accuracy = 1e-11;
        var elastic = -(xx + yy) * (3 * bulk - 2 * shear) / (3 * bulk + 4 * shear);
        var bounds = ValueRange.Between(elastic, -(xx + yy));
        var (low, high, zz) = (bounds.Min, bounds.Max, elastic);
        for (var iteration = 0; ; iteration++)
        {
            var state = StateAt(xx, yy, xy, zz);
            var stress = bulk * state.Volume + state.Secant * state.Zz;
            var step = stress / Through(state);
            if (state.PlasticStrain == 0 || Math.Abs(step) <= Accuracy * (Math.Abs(zz) + Math.Abs(xy)) || iteration == 60)
            {
                return state;
            }

            (low, high) = stress > 0 ? (low, zz) : (zz, high);
            zz = zz - step >= low && zz - step <= high ? zz - step : 0.5 * (low + high);
        }
    }

    private Strained StateAt(double xx, double yy, double xy, double zz)
    {
        var volume = xx + yy + zz;
        var (ex, ey, ez) = (xx - volume / 3, yy - volume / 3, zz - volume / 3);
        var squared = 2.0 / 3 * (ex * ex + ey * ey + ez * ez + 2 * xy * xy);
        if (squared <= strains[1] * strains[1])
        {
            return new(ex, ey, ez, volume, Secant: 2 * shear, Drop: 0, Energy: 1.5 * shear * squared, PlasticStrain: 0);
        }

        var strain = Math.Sqrt(squared);
        var corner = Bisect.FirstAtOrAbove(strains, strain) - 1;
        var stress = stresses[corner] + slopes[corner] * (strain - strains[corner]);
        return new(
            ex,
            ey,
            ez,
            volume,
            Secant: 2 * stress / (3 * strain),
            Drop: 4 * (slopes[corner] - stress / strain) / (9 * squared),
            Energy: energies[corner] + 0.5 * (stresses[corner] + stress) * (strain - strains[corner]),
            PlasticStrain: Math.Max(double.Epsilon, strain - stress / (3 * shear))
        );
    }

    /// <summary>The strain's deviator and volume, and the deviator's part of the stiffness and of the energy.</summary>
    private readonly record struct Strained(
        double Xx,
        double Yy,
        double Zz,
        double Volume,
        double Secant,
        double Drop,
        double Energy,
        double PlasticStrain
    );
}
