using System.Text.RegularExpressions;

namespace DDFracture.Cli;

/// <summary>One-line hints for the errors that come from writing a .csx as if it were a .cs file, Python or MATLAB.</summary>
internal static class DialectHints
{
    // The first entry whose code and pattern both fit applies. An empty code fits any error.
    private static readonly (string Code, string Pattern, string Hint)[] Entries =
    [
        ("", @"^\s*#r\s+""nuget:", "NuGet references are not supported; #r takes the path of a DLL, relative to the script."),
        (
            "",
            @"^\s*(await\s+)?using\s+(var|\w+)\s+\w+\s*=",
            "'using var' cannot stand at the top level of a script; write using (var x = ...) { ... }."
        ),
        ("CS7021", "", "A script has no namespace; remove the declaration."),
        ("CS1109", "", "In a script, an extension method stands at the top level, with no class around it."),
        ("CS8098", "", "Move #load to the top of the script, above all code and 'using' lines."),
        ("CS7009", "", "Move #r to the top of the script, above all code and 'using' lines."),
        ("CS1529", "", "Move 'using' lines to the top of the script, below any #r and #load."),
        ("CS1504", "", "The path in #load is relative to the script that holds it."),
        ("CS0006", "", "The path in #r is relative to the script that holds it."),
        ("CS1024", "", "A comment starts with //, not #."),
        ("CS1040", "", "A comment starts with //, not #."),
        ("", @"^\s*%", "A comment starts with //, not %."),
        ("CS1012", "", "Text goes in double quotes: \"like this\"."),
        ("CS1009", "", "Write a Windows path with forward slashes, or as @\"C:\\data\\file.csv\"."),
        ("CS0103", @"\b[Aa]rgs\b", "The arguments after '--' are Script.Args."),
        ("CS0103", @"\b(print|disp)\s*\(", "Print with Console.WriteLine(...)."),
        ("CS0103", @"[(,]\s*\w+\s*=[^=>]", "Name an argument with a colon, as in width: 25."),
        ("CS0103", @"^\s*\w+\s*=[^=]", "Declare a new variable with var, as in var x = 1;"),
        ("CS0019", @"\^", "A power is Math.Pow(x, y)."),
        ("CS0193", @"\*\*", "A power is Math.Pow(x, y)."),
        ("CS0428", "", "That is a method, so it needs its brackets: ()."),
        ("CS0102", "", "A name is declared once; to change its value, leave out 'var'."),
        ("CS9176", "", "Give a list its type, as in double[] x = [1, 2];"),
        ("CS1002", "", "Each statement ends in a semicolon."),
        ("CS1003", @"^\s*var\s.*[^;,]\s*$", "Each statement ends in a semicolon."),
    ];

    public static string? For(string code, string line) =>
        Entries
            .Where(entry => (entry.Code == "" || entry.Code == code) && Regex.IsMatch(line, entry.Pattern))
            .Select(entry => entry.Hint)
            .FirstOrDefault();
}
