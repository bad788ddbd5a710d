using System.Text.Json.Serialization;

namespace DDFracture.Cli;

/// <summary>The tool's own JSON files. Their code is generated, since reflection would slow the start-up.</summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(CacheEntry))]
internal sealed partial class ToolJson : JsonSerializerContext;
