namespace DDFracture.Cli;

/// <summary>
/// What OmniSharp, the language server behind most editors' .csx support, needs to see a script as the tool does.
/// </summary>
internal static class EditorFiles
{
    private const string ResponseFile = "ddfracture.rsp";

    public static (string Name, string Text)[] All() =>
        [
            (
                "omnisharp.json",
                $$"""
                {
                  "script": {
                    "enabled": true,
                    "defaultTargetFramework": "net{{Environment.Version.Major}}.0",
                    "enableScriptNuGetReferences": true,
                    "rspFilePath": "{{ResponseFile}}"
                  }
                }

                """
            ),
            (
                ResponseFile,
                string.Concat(
                    ScriptEnvironment
                        .Libraries()
                        .Select(path => $"/r:\"{path}\"\n")
                        .Concat(ScriptEnvironment.Imports.Select(name => $"/u:{name}\n"))
                )
            ),
        ];
}
