using FsCheck.Xunit;

namespace DDFracture.Testing;

/// <summary>
/// One seed for every property, so that a run is the same everywhere. DDFRACTURE_SEED, such as 977,31, sets another.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class)]
internal sealed class SeededAttribute : PropertiesAttribute
{
    public SeededAttribute() => Replay = Environment.GetEnvironmentVariable("DDFRACTURE_SEED") ?? "1,1";
}
