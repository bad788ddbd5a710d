using FsCheck.Xunit;

// Seeded, so that a run is the same everywhere.
[assembly: Properties(Replay = "1,1", MaxTest = 200)]
