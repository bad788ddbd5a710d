// Seeded, so that a run is the same everywhere.
[assembly: Seeded(MaxTest = 200)]
