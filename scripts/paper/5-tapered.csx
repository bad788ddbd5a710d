// Three tapered DCBs of one Griffith material, from 100 noisy points.
#load "_comparison.csx"

var data = Sample(griffith, count: 100);

var thickening = SolveLocally(
    "taper-1",
    Tapered(endHeight: 0.15, taperStart: 0.5, taperLength: 0.1),
    griffith,
    data,
    RampTo(10e-3)
);
var thinning = SolveLocally(
    "taper-2",
    Tapered(endHeight: 0.05, taperStart: 0.45, taperLength: 0.3),
    griffith,
    data,
    RampTo(35e-3)
);
Save(
    Figure.Grid(columns: 2, thickening.Response.WithTitle("(a) Case 1"), thinning.Response.WithTitle("(b) Case 2")),
    "taper-1-and-2"
);

// The steep taper has a second jump, which the search takes too soon.
var steep = SolveLocally("taper-3", taper3, griffith, data, RampTo(10e-3));
Save(steep.Search(steep.JumpStep(beyond: 0.5 * Length)), "taper-3");
