// Griffith fracture without noise, by each of the three solvers. The search is shown at the crack jump.
#load "_griffith.csx"

GriffithFigures("griffith", noise: 0, solved => solved.JumpStep());
