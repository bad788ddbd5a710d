// Two materials that meet halfway, one five times as tough as the other.
#load "_comparison.csx"

// Weak, then tough. The crack crosses the interface from A to B, too soon, and waits there until C.
var stable = SolveLocally("bimaterial-stable", dcb, stableBimaterial, Sample(stableBimaterial), RampTo(30e-3));
var inTough = stable.Predicted.JumpsOver(0).Where(jump => jump.After.Crack > 0.5 * Length).ToList();
Save(stable.WholeRun(inTough[0].Step - 1, inTough[0].Step, inTough[1].Step - 1), "bimaterial-stable");

// Tough, then weak. The reference jumps twice; the search leaps over the tough material that should arrest it.
var unstable = SolveLocally("bimaterial-unstable", dcb, unstableBimaterial, Sample(unstableBimaterial), RampTo(14e-3));
Save(unstable.Search(unstable.JumpStep(beyond: 0.5 * Length)), "bimaterial-unstable");
