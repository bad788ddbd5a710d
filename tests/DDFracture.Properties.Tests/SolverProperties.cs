using DDFracture.Verification;
using FsCheck;
using FsCheck.Xunit;

namespace DDFracture.Properties.Tests;

/// <summary>What holds for every solver. Each solver's own class adds what holds for it.</summary>
public abstract class SolverProperties(Func<Trial, Solver> solver)
{
    [Property]
    public Property The_crack_never_shrinks() => Holds(Invariant.Irreversibility);

    [Property]
    public Property Specimen_and_machine_are_in_equilibrium() => Holds(Invariant.Equilibrium);

    [Property]
    public Property The_same_input_gives_the_same_output() => Holds(Invariant.Determinism);

    [Property]
    public Property Row_order_does_not_matter() => Holds(Invariant.RowOrder);

    [Property]
    public Property Units_do_not_matter() => Holds(Invariant.Units);

    [Property]
    public Property Resuming_gives_the_same_rest_of_the_run() => Holds(Invariant.Resumption);

    [Fact]
    public void All_that_it_promises_holds_on_cases_that_grow_jump_and_end_early()
    {
        var report = Verifier.Check(Trials.Any(), solver, cases: 100, seed: 2);

        Assert.True(report.Passed, report.ToString());
        Assert.All(report.Results, result =>
            Assert.True(result is { Grew: > 30, Jumped: > 20, EndedEarly: > 15 and < 90 }, report.ToString())
        );
    }

    protected Property Holds(Invariant invariant) => invariant.ToProperty(Trials.Any(), solver);
}

public class GlobalMinimumProperties() : SolverProperties(trial => Solver.GlobalMinimum(trial.Data))
{
    [Property]
    public Property The_crack_is_at_a_data_point() => Holds(Invariant.OnDataPoints);

    [Property]
    public Property No_point_has_less_free_energy() => Holds(Invariant.LeastFreeEnergy);

    [Property]
    public Property No_growth_on_unloading() => Holds(Invariant.NoGrowthOnUnloading);
}

public class ConsistencyProperties() : SolverProperties(trial => Solver.Consistency(trial.Data))
{
    [Property]
    public Property The_crack_is_at_a_data_point() => Holds(Invariant.OnDataPoints);

    [Property]
    public Property The_chosen_point_resists_the_crack() => Holds(Invariant.NoOverload);

    [Property]
    public Property No_point_has_a_smaller_product() => Holds(Invariant.LeastProduct);

    [Property]
    public Property No_growth_on_unloading() => Holds(Invariant.NoGrowthOnUnloading);
}

public class ClosestPointProperties() : SolverProperties(trial => Solver.ClosestPoint(trial.Data))
{
    [Property]
    public Property The_crack_is_at_a_data_point() => Holds(Invariant.OnDataPoints);

    [Property]
    public Property No_growth_below_the_resistance() => Holds(Invariant.NoGrowthBelowResistance);

    [Property]
    public Property No_point_is_nearer() => Holds(Invariant.NearestPoint);
}

public class GlobalReferenceProperties() : SolverProperties(trial => Solver.GlobalReference(trial.Material))
{
    [Property]
    public Property No_crack_length_has_less_free_energy() => Holds(Invariant.LeastFreeEnergy);

    [Property]
    public Property No_growth_on_unloading() => Holds(Invariant.NoGrowthOnUnloading);
}

/// <summary>What holds for the solvers that stop at the first arrest.</summary>
public abstract class ArrestProperties(Func<Trial, Solver> solver, Invariant balance) : SolverProperties(solver)
{
    [Property]
    public Property G_is_in_balance_with_the_resistance() => Holds(balance);

    [Property]
    public Property No_growth_below_the_onset() => Holds(Invariant.NoGrowthBelowResistance);

    [Property]
    public Property No_growth_on_unloading_or_reloading() => Holds(Invariant.NoGrowthOnReloading);

    [Property]
    public Property No_arrest_is_passed_over() => Holds(Invariant.FirstArrest);

    [Property]
    public Property The_step_size_does_not_matter() => Holds(Invariant.StepSize);
}

public class LocalReferenceProperties() : ArrestProperties(trial => Solver.LocalReference(trial.Material), Invariant.KuhnTucker);

public class FirstArrestProperties() : ArrestProperties(trial => Solver.FirstArrest(trial.Data), Invariant.KuhnTucker);

public class RawFirstArrestProperties() : ArrestProperties(trial => Solver.RawFirstArrest(trial.Data), Invariant.NoOverload)
{
    [Property]
    public Property The_crack_is_at_a_data_point() => Holds(Invariant.OnDataPoints);
}
