// The same crack lengths with ±2.5 % noise. The search is shown at step 100, as in the paper.
#load "_griffith.csx"

GriffithFigures("griffith-noisy", Noise, _ => 100);
